package dev.errata.spring.edge;

import static org.awaitility.Awaitility.await;

import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/** Counts the requests that a servlet container is still working on. It may log after the client has its answer. */
final class OpenRequests implements ServletRequestListener {
    private final AtomicInteger open = new AtomicInteger();

    @Override
    public void requestInitialized(ServletRequestEvent event) {
        open.incrementAndGet();
    }

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
        open.decrementAndGet();
    }

    void awaitNone() {
        await().pollInSameThread().pollInterval(Duration.ofMillis(1)).until(() -> open.get() == 0);
    }
}
