package dev.errata.processor.library;

import static dev.errata.processor.library.Role.*;

import dev.errata.processor.source.Semantics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The table of what library methods do. Nothing is assumed of a method that is not here.
 *
 * <p>An entry holds for every overload and, within the JDK, for every subtype. An entry under {@code added} is new since
 * 0.2.0. What only such entries reveal is a warning, so that a program that compiled then still does.
 */
public final class LibraryModels {
    /** The role of the methods with one name. A constructor's name is {@code <init>}. */
    public record Model(String type, String method, Role role, boolean isNew) {}

    /** Puts a {@code void} method on another thread, where its failure stays. */
    public static final String ASYNC = "org.springframework.scheduling.annotation.Async";

    public static final String ENTITY = "org.springframework.http.HttpEntity";

    private static final String UTIL = "java.util.";
    private static final String CONCURRENT = "java.util.concurrent.";
    private static final String MONO = "reactor.core.publisher.Mono";
    private static final String FLUX = "reactor.core.publisher.Flux";
    private static final String UNI = "io.smallrye.mutiny.Uni";
    private static final String MULTI = "io.smallrye.mutiny.Multi";
    private static final String GROUPS = "io.smallrye.mutiny.groups.";

    private static final List<String> FUTURES =
            List.of(CONCURRENT + "Future", CONCURRENT + "CompletionStage", "org.reactivestreams.Publisher");
    private static final List<String> ADDED_FUTURES = List.of(
            UNI,
            MULTI,
            GROUPS + "UniOnItem",
            GROUPS + "UniOnFailure",
            GROUPS + "UniAwait",
            GROUPS + "MultiOnItem",
            GROUPS + "MultiOnFailure",
            GROUPS + "MultiCollect");

    private static final List<Model> MODELS = Stream.of(
                    collections(), streams(), futures(), reactor(), mutiny(), others())
            .flatMap(List::stream)
            .flatMap(rows -> rows.models.stream())
            .toList();

    public static final LibraryModels ALL = new LibraryModels(
            MODELS, Stream.concat(FUTURES.stream(), ADDED_FUTURES.stream()).toList());

    /** What release 0.2.0 knew. */
    public static final LibraryModels ESTABLISHED =
            new LibraryModels(MODELS.stream().filter(model -> !model.isNew()).toList(), FUTURES);

    private static List<Rows> collections() {
        return List.of(
                of("java.lang.Iterable").has(PASSES, "iterator spliterator").has(VISITS, "forEach"),
                of(UTIL + "Iterator")
                        .has(PASSES, "next hasNext")
                        .has(VISITS, "forEachRemaining")
                        .has(REMOVES, "remove"),
                of(UTIL + "Collection")
                        .has(PASSES, "stream parallelStream toArray")
                        .has(STORES, "add addAll")
                        .has(REMOVES, "remove removeAll removeIf retainAll clear")
                        .has(IS_EMPTY, "isEmpty")
                        .has(MEASURES, "size contains containsAll"),
                of(UTIL + "SequencedCollection")
                        .has(PASSES, "getFirst getLast reversed")
                        .has(STORES, "addFirst addLast")
                        .has(REMOVES, "removeFirst removeLast"),
                of(UTIL + "List")
                        .has(PASSES, "of copyOf get subList listIterator")
                        .has(STORES, "set")
                        .has(REMOVES, "replaceAll")
                        .has(VISITS, "sort"),
                of(UTIL + "Set").has(PASSES, "of copyOf"),
                of(UTIL + "Queue").has(PASSES, "peek poll element").has(STORES, "offer"),
                of(UTIL + "Deque")
                        .has(PASSES, "getFirst getLast peekFirst peekLast pollFirst pollLast pop")
                        .has(STORES, "addFirst addLast offerFirst offerLast push")
                        .has(REMOVES, "removeFirst removeLast"),
                of(CONCURRENT + "BlockingQueue").has(PASSES, "take").has(STORES, "put"),
                of(UTIL + "Map")
                        .has(PASSES, "of ofEntries copyOf entry get getOrDefault values keySet entrySet")
                        .has(STORES, "put putAll putIfAbsent compute computeIfAbsent computeIfPresent merge")
                        .has(REMOVES, "remove clear replace replaceAll")
                        .has(VISITS, "forEach")
                        .has(IS_EMPTY, "isEmpty")
                        .has(MEASURES, "size containsKey containsValue"),
                of(UTIL + "Map.Entry")
                        .has(PASSES, "getKey getValue")
                        .added(COMPOSES, "comparingByKey comparingByValue"),
                of(UTIL + "AbstractCollection").has(CREATES, "<init>"),
                of(UTIL + "AbstractMap").has(CREATES, "<init>"),
                of(CONCURRENT + "CopyOnWriteArrayList").has(CREATES, "<init>"),
                of(CONCURRENT + "atomic.AtomicReference")
                        .has(CREATES, "<init>")
                        .has(PASSES, "get getAndSet updateAndGet accumulateAndGet")
                        .has(STORES, "set compareAndSet"),
                of(UTIL + "Arrays").has(PASSES, "asList stream copyOf").added(VISITS, "sort"),
                of(UTIL + "Collections")
                        .has(PASSES, "emptyList singleton singletonList nCopies synchronizedList")
                        .has(PASSES, "unmodifiableCollection unmodifiableList unmodifiableMap unmodifiableSet")
                        .added(VISITS, "sort min max"),
                of(UTIL + "Comparator")
                        .added(
                                COMPOSES,
                                "comparing comparingInt comparingLong comparingDouble reversed nullsFirst nullsLast")
                        .added(COMPOSES, "thenComparing thenComparingInt thenComparingLong thenComparingDouble"));
    }

    private static List<Rows> streams() {
        List<Rows> rows = new ArrayList<>();
        for (String stream : List.of("Stream", "IntStream", "LongStream", "DoubleStream")) {
            rows.add(of(UTIL + "stream." + stream)
                    .has(PASSES, "of empty concat iterate distinct limit skip findFirst findAny toArray")
                    .has(VISITS, "forEach forEachOrdered peek sorted min max")
                    .has(MAPS, "map flatMap generate")
                    .has(FILTERS, "filter takeWhile")
                    .has(MATCHES, "allMatch anyMatch noneMatch")
                    .has(MEASURES, "count")
                    .has(REDUCES, "reduce")
                    .has(COLLECTS, "collect"));
        }
        rows.addAll(List.of(
                of(UTIL + "stream.BaseStream").has(PASSES, "iterator parallel sequential unordered"),
                of(UTIL + "stream.Stream")
                        .has(PASSES, "toList")
                        .has(PASSES_IF_PRESENT, "ofNullable")
                        .has(MAPS, "mapToInt mapToLong mapToDouble flatMapToInt flatMapToLong flatMapToDouble"),
                of(UTIL + "stream.IntStream").has(PASSES, "boxed").has(MAPS, "mapToObj mapToLong mapToDouble"),
                of(UTIL + "stream.LongStream").has(PASSES, "boxed").has(MAPS, "mapToObj mapToInt mapToDouble"),
                of(UTIL + "stream.DoubleStream").has(PASSES, "boxed").has(MAPS, "mapToObj mapToInt mapToLong"),
                of(UTIL + "stream.Collectors")
                        .has(PASSES, "toList toSet toUnmodifiableList toUnmodifiableSet counting joining")
                        .added(PASSES, "toCollection")
                        .added(COMPOSES, "toMap toConcurrentMap toUnmodifiableMap mapping flatMapping minBy maxBy")
                        .added(COMPOSES, "groupingBy groupingByConcurrent partitioningBy filtering collectingAndThen")
                        .added(COMPOSES, "reducing teeing summingInt summingLong summingDouble")
                        .added(COMPOSES, "averagingInt averagingLong averagingDouble")
                        .added(COMPOSES, "summarizingInt summarizingLong summarizingDouble"),
                of(UTIL + "Optional")
                        .has(PASSES, "of empty or orElseGet stream")
                        .has(PASSES_IF_PRESENT, "ofNullable")
                        .has(VISITS, "ifPresent ifPresentOrElse")
                        .has(MAPS, "map flatMap")
                        .has(FILTERS, "filter")
                        .has(UNWRAPS, "get orElse")
                        .has(UNWRAPS_OR_THROWS, "orElseThrow")
                        .has(IS_EMPTY, "isEmpty")
                        .has(IS_PRESENT, "isPresent")));
        return rows;
    }

    private static List<Rows> futures() {
        return List.of(
                of(CONCURRENT + "ExecutorService").has(STARTS, "submit"),
                of(CONCURRENT + "AbstractExecutorService").added(STARTS, "submit"),
                of(CONCURRENT + "ScheduledThreadPoolExecutor").added(STARTS, "submit"),
                of(CONCURRENT + "ForkJoinPool").added(STARTS, "submit"),
                of(CONCURRENT + "ScheduledExecutorService").added(STARTS, "schedule"),
                of(CONCURRENT + "Future").has(GETS, "get"),
                of(CONCURRENT + "CompletionStage")
                        .has(FORWARDS, "toCompletableFuture")
                        .has(OBSERVES, "whenComplete whenCompleteAsync")
                        .has(CHAINS, "thenApply thenApplyAsync thenCompose thenComposeAsync")
                        .has(CHAINS, "thenAccept thenAcceptAsync thenRun thenRunAsync")
                        .has(COMBINES, "thenCombine thenCombineAsync")
                        .added(COMBINES, "thenAcceptBoth thenAcceptBothAsync runAfterBoth runAfterBothAsync")
                        .has(HANDLES, "handle handleAsync")
                        .has(
                                RESCUES,
                                "exceptionally exceptionallyAsync exceptionallyCompose exceptionallyComposeAsync"),
                of(CONCURRENT + "CompletableFuture")
                        .has(CREATES, "<init>")
                        .has(STARTS, "completedFuture completedStage supplyAsync runAsync")
                        .has(STARTS_FAILED, "failedFuture failedStage")
                        .has(COMPLETES, "complete")
                        .has(COMPLETES_FAILED, "completeExceptionally")
                        .has(FORWARDS, "copy orTimeout")
                        .added(FORWARDS, "completeOnTimeout minimalCompletionStage")
                        .has(COMBINES, "allOf")
                        .has(JOINS, "join"));
    }

    private static List<Rows> reactor() {
        return List.of(
                publisher(MONO)
                        .has(
                                STARTS,
                                "justOrEmpty fromCallable fromSupplier fromRunnable fromFuture fromCompletionStage")
                        .has(FORWARDS, "toFuture flux delayElement")
                        .has(OBSERVES, "doOnSuccess")
                        .has(CHAINS, "flatMapMany")
                        .added(CHAINS, "flatMapIterable")
                        .has(COMBINES, "when")
                        .added(COMBINES, "and")
                        .has(DROPS_VALUE, "thenReturn")
                        .has(BLOCKS, "block")
                        .added(BLOCKS, "blockOptional"),
                publisher(FLUX)
                        .has(FORWARDS, "next collectList delayElements")
                        .added(FORWARDS, "last singleOrEmpty distinct onBackpressureBuffer limitRate")
                        .has(OBSERVES, "doOnComplete")
                        .has(CHAINS, "concatMap")
                        .added(CHAINS, "flatMapSequential flatMapIterable switchMap")
                        .added(COMBINES, "concat concatWith merge mergeWith")
                        .added(BLOCKS, "blockFirst blockLast"));
    }

    private static Rows publisher(String type) {
        return of(type).has(STARTS, "just empty from defer")
                .added(STARTS, "deferContextual")
                .has(STARTS_FAILED, "error")
                .has(FORWARDS, "timeout cache log cast subscribeOn publishOn retry single contextWrite")
                .has(FORWARDS, "delaySubscription delayUntil")
                .added(FORWARDS, "checkpoint name tag hide share cancelOn onTerminateDetach")
                .has(
                        OBSERVES,
                        "doOnNext doOnError doOnEach doOnSubscribe doOnRequest doOnCancel doOnTerminate doFinally")
                .added(OBSERVES, "doFirst doAfterTerminate")
                .has(FILTERS, "filter")
                .has(CHAINS, "map flatMap")
                .added(CHAINS, "mapNotNull")
                .added(COMBINES, "zip zipWith")
                .has(DROPS_VALUE, "then thenMany")
                .added(DROPS_VALUE, "thenEmpty")
                .has(DEFAULTS, "switchIfEmpty defaultIfEmpty")
                .has(RECOVERS, "onErrorResume onErrorReturn")
                .has(REPLACES_FAILURE, "onErrorMap");
    }

    private static List<Rows> mutiny() {
        return List.of(
                of(GROUPS + "UniCreate")
                        .added(STARTS, "item nullItem voidItem deferred completionStage")
                        .added(STARTS_FAILED, "failure"),
                of(UNI).added(FORWARDS, "onItem await toMulti emitOn runSubscriptionOn log subscribeAsCompletionStage")
                        .added(OBSERVES, "invoke")
                        .added(AWAITS, "call eventually")
                        .added(CHAINS, "map flatMap chain")
                        .added(DROPS_VALUE, "replaceWith replaceWithVoid replaceWithNull")
                        .added(SELECTS_FAILURES, "onFailure"),
                of(GROUPS + "UniOnItem")
                        .added(OBSERVES, "invoke")
                        .added(AWAITS, "call")
                        .added(CHAINS, "transform transformToUni transformToMulti"),
                of(GROUPS + "UniOnFailure")
                        .added(OBSERVES, "invoke")
                        .added(AWAITS, "call")
                        .added(RECOVERS, "recoverWithItem recoverWithUni recoverWithNull")
                        .added(REPLACES_FAILURE, "transform"),
                of(GROUPS + "UniAwait").added(BLOCKS, "indefinitely atMost"),
                of(GROUPS + "MultiCreate").added(STARTS, "item empty deferred").added(STARTS_FAILED, "failure"),
                of(MULTI)
                        .added(FORWARDS, "onItem collect toUni emitOn runSubscriptionOn log")
                        .added(OBSERVES, "invoke")
                        .added(AWAITS, "call")
                        .added(FILTERS, "filter")
                        .added(CHAINS, "map flatMap concatMap")
                        .added(SELECTS_FAILURES, "onFailure"),
                of(GROUPS + "MultiOnItem")
                        .added(OBSERVES, "invoke")
                        .added(AWAITS, "call")
                        .added(CHAINS, "transform transformToUniAndMerge transformToUniAndConcatenate"),
                of(GROUPS + "MultiOnFailure")
                        .added(OBSERVES, "invoke")
                        .added(AWAITS, "call")
                        .added(RECOVERS, "recoverWithItem recoverWithMulti recoverWithCompletion")
                        .added(REPLACES_FAILURE, "transform"),
                of(GROUPS + "MultiCollect").added(FORWARDS, "asList first last"));
    }

    private static List<Rows> others() {
        return List.of(
                of("java.lang.Throwable").has(GIVES_CAUSE, "getCause"),
                of(UTIL + "Objects")
                        .has(RETURNS_ARGUMENT, "requireNonNull")
                        .has(PASSES, "requireNonNullElse")
                        .has(IS_NULL, "isNull")
                        .has(IS_NOT_NULL, "nonNull"),
                of(ENTITY).has(PASSES, "<init> getBody"),
                of("org.springframework.http.ResponseEntity").has(PASSES, "<init> ok of ofNullable"),
                of("org.springframework.http.ResponseEntity.BodyBuilder").has(PASSES, "body"),
                of(UTIL + "Arrays").has(PRINTS, "toString"),
                of("java.lang.Object").has(PRINTS, "toString"),
                of("java.lang.String").added(PRINTS, "valueOf format formatted"),
                of("java.lang.StringBuilder").added(PRINTS, "append"),
                of("java.io.PrintStream").added(PRINTS, "print println printf format"),
                of("java.io.PrintWriter").added(PRINTS, "print println printf format"),
                of("java.lang.System.Logger").added(PRINTS, "log"),
                of(UTIL + "logging.Logger").added(PRINTS, "log"),
                of("org.slf4j.Logger").added(PRINTS, "trace debug info warn error"));
    }

    private final List<Model> models;
    private final List<String> futureTypes;
    private final Map<String, Map<String, Role>> rolesByName = new HashMap<>();

    private LibraryModels(List<Model> models, List<String> futureTypes) {
        this.models = models;
        this.futureTypes = futureTypes;
        models.forEach(model -> rolesByName
                .computeIfAbsent(model.method(), name -> new HashMap<>())
                .put(model.type(), model.role()));
    }

    public List<Model> models() {
        return models;
    }

    /** Returns the types whose values fail later, and not when they are made. */
    public List<String> futureTypes() {
        return futureTypes;
    }

    /** Returns what a method does, or null if that is not known. */
    public @Nullable Role roleOf(ExecutableElement method, Semantics code) {
        Map<String, Role> byType = rolesByName.get(method.getSimpleName().toString());
        if (byType == null || !(method.getEnclosingElement() instanceof TypeElement owner)) {
            return null;
        }
        String name = owner.getQualifiedName().toString();
        // An entry that is new must not be stood in for by an older one of a supertype.
        if (!Semantics.belongsToJdk(owner)
                || ALL.rolesByName
                        .getOrDefault(method.getSimpleName().toString(), Map.of())
                        .containsKey(name)) {
            return byType.get(name);
        }
        return code.supertypesOf(owner).stream()
                .map(byType::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    public boolean isFuture(@Nullable TypeMirror type, Semantics code) {
        return futureTypes.stream().anyMatch(name -> code.is(type, name));
    }

    /** Whether a call returns at once, and never learns how the method ended. */
    public static boolean runsDetached(ExecutableElement method, Semantics code) {
        return method.getReturnType().getKind() == TypeKind.VOID
                && !Semantics.belongsToJdk(method)
                && code.interceptingAnnotations(method).stream()
                        .anyMatch(annotation -> code.is(annotation.getAnnotationType(), ASYNC));
    }

    private static Rows of(String type) {
        return new Rows(type);
    }

    /** The entries of one type. The names of methods are parted by spaces. */
    private static final class Rows {
        private final String type;
        private final List<Model> models = new ArrayList<>();

        Rows(String type) {
            this.type = type;
        }

        Rows has(Role role, String methods) {
            return with(role, methods, false);
        }

        Rows added(Role role, String methods) {
            return with(role, methods, true);
        }

        private Rows with(Role role, String methods, boolean isNew) {
            Stream.of(methods.split(" ", -1)).forEach(method -> models.add(new Model(type, method, role, isNew)));
            return this;
        }
    }
}
