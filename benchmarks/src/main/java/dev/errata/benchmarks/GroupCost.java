package dev.errata.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import dev.errata.Err;
import dev.errata.ErrorGroup;
import dev.errata.annotations.SuppressErrata;
import java.lang.management.ManagementFactory;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The processor time that many threads take to submit one task each through a group, beside a {@link Semaphore}. */
final class GroupCost {
    private static final int SUBMITTERS = 20_000;
    private static final int LIMIT = 8;
    private static final int ROUNDS = 5;

    private GroupCost() {}

    /** Adds nothing before JDK 21, since so many threads must be virtual. */
    static void addTo(Table table) throws InterruptedException {
        if (Runtime.version().feature() < 21) {
            return;
        }
        double group = Double.MAX_VALUE;
        double semaphore = Double.MAX_VALUE;
        for (int i = 0; i < ROUNDS; i++) {
            group = Math.min(group, millis(GroupCost::throughGroup));
            semaphore = Math.min(semaphore, millis(GroupCost::throughSemaphore));
        }
        table.multiple("20,000 threads submit to an `ErrorGroup`, against a `Semaphore`", group, semaphore, "ms");
    }

    @SuppressErrata("ignored-error") // The tasks never fail, and only their cost is of interest.
    private static Consumer<Callable<@Nullable Err>> throughGroup(ExecutorService pool) {
        return ErrorGroup.collecting(pool, LIMIT)::go;
    }

    private static Consumer<Callable<@Nullable Err>> throughSemaphore(ExecutorService pool) {
        Semaphore slots = new Semaphore(LIMIT);
        return work -> {
            slots.acquireUninterruptibly();
            var unused = pool.submit(() -> {
                try {
                    return work.call();
                } finally {
                    slots.release();
                }
            });
        };
    }

    private static double millis(Function<ExecutorService, Consumer<Callable<@Nullable Err>>> way)
            throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(LIMIT);
        ExecutorService submitters = virtualThreads();
        Consumer<Callable<@Nullable Err>> submit = way.apply(pool);
        CountDownLatch arrived = new CountDownLatch(SUBMITTERS);
        CountDownLatch done = new CountDownLatch(SUBMITTERS);
        Callable<@Nullable Err> work = () -> {
            arrived.await(); // No task ends before every submitter has come.
            Thread.sleep(1);
            done.countDown();
            return null;
        };
        OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        long start = system.getProcessCpuTime();
        for (int i = 0; i < SUBMITTERS; i++) {
            submitters.execute(() -> {
                arrived.countDown();
                submit.accept(work);
            });
        }
        done.await();
        pool.shutdown();
        return (system.getProcessCpuTime() - start) / 1e6;
    }

    /** By reflection, because this module is compiled for JDK 17. */
    private static ExecutorService virtualThreads() {
        try {
            return (ExecutorService)
                    Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this JDK has no virtual threads", e);
        }
    }
}
