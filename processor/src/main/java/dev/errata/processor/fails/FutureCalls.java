package dev.errata.processor.fails;

import static dev.errata.processor.source.Semantics.around;

import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What the JDK's futures, and Reactor's {@code Mono} and {@code Flux}, do with the errors that they hold or will throw. */
final class FutureCalls {
    private static final Pattern UNCHANGED = Pattern.compile(
            "toCompletableFuture|toFuture|copy|orTimeout|timeout|cache|log|cast|subscribeOn|publishOn|delay.*|retry|flux|next|single|collectList|contextWrite");
    private static final Pattern OBSERVES = Pattern.compile("doOn.*|doFinally|whenComplete|filter");
    private static final Pattern ASYNC_SUFFIX = Pattern.compile("Async$");

    private final Body body;

    FutureCalls(Body body) {
        this.body = body;
    }

    /** Returns null for a method of anything else. */
    @Nullable
    Value evaluate(Call call) {
        boolean submits = call.owner().equals("java.util.concurrent.ExecutorService")
                && call.name().equals("submit");
        boolean library = call.isJdks() || call.owner().startsWith("reactor.core.publisher.");
        if (!submits
                && !(library
                        && body.inference.types.isFuture(around(call.method()).asType()))) {
            return null;
        }
        if (call.creates()) {
            return body.activation.cellAt(call.path());
        }
        Value future = call.receiver().contents();
        Value value = future.held();
        Value failure = future.pending();
        Value first = call.argument(0);
        String name = ASYNC_SUFFIX.matcher(call.name()).replaceFirst("");
        return switch (name) {
            case "completedFuture",
                    "completedStage",
                    "just",
                    "justOrEmpty",
                    "fromFuture",
                    "fromCompletionStage",
                    "from" -> isFunction(call) ? later(first) : first.contents();
            case "empty" -> Value.NONE;
            case "failedFuture", "failedStage", "error" ->
                (isFunction(call) ? Closure.apply(first).returned() : first).deferred();
            case "supply", "run", "submit", "fromCallable", "fromSupplier", "fromRunnable", "defer" -> later(first);
            case "allOf", "when" ->
                Value.anyOf(call.arguments()).contents().pending().deferred();
            case "complete", "completeExceptionally" -> {
                Cell.addTo(call.receiver(), name.equals("complete") ? first : first.deferred());
                yield Value.NONE;
            }
            case "thenApply", "thenAccept", "thenRun", "thenCompose", "map", "flatMap", "flatMapMany", "concatMap" ->
                failure.deferred().or(later(first, value));
            case "thenCombine" ->
                failure.or(first.contents().pending())
                        .deferred()
                        .or(later(call.argument(1), value, first.contents().held()));
            case "then", "thenReturn", "thenMany" -> failure.deferred().or(Value.anyOf(call.arguments()));
            case "switchIfEmpty", "defaultIfEmpty" -> future.or(first);
            case "exceptionally", "exceptionallyCompose" -> value.or(later(first, failure));
            case "onErrorResume", "onErrorMap", "onErrorReturn" -> value.or(recovered(call, failure));
            case "join", "get", "block" -> {
                body.raise(failure.inside(wrapperOf(name)));
                yield value;
            }
            default -> {
                if (name.equals("handle") && call.isJdks()) {
                    yield later(first, value, failure);
                }
                if (OBSERVES.matcher(name).matches()) {
                    yield future.or(Closure.apply(call.lastArgument(), Value.UNKNOWN)
                            .thrown()
                            .deferred());
                }
                yield UNCHANGED.matcher(name).matches() ? future : Value.UNKNOWN;
            }
        };
    }

    /** Returns the future of a function's outcome. If the function gives a future, the two become one. */
    private static Value later(Value function, Value... arguments) {
        Outcome outcome = Closure.apply(function, arguments);
        return outcome.returned().contents().or(outcome.thrown().deferred());
    }

    /** Reactor's methods take a class or a predicate first, or else handle every error. */
    private Value recovered(Call call, Value failure) {
        Split split = new Split(failure, Value.NONE);
        if (call.arguments().size() > 1) {
            split = isFunction(call)
                    ? Closure.split(call.argument(0), failure)
                    : body.tests.ofException(call.classArgument(0, body.code)).split(failure);
        }
        Value replacement = call.name().equals("onErrorReturn")
                ? call.lastArgument()
                : later(call.lastArgument(), split.matching());
        return split.rest().deferred().or(call.name().equals("onErrorMap") ? replacement.deferred() : replacement);
    }

    private @Nullable TypeElement wrapperOf(String waiting) {
        return waiting.equals("block")
                ? null
                : body.code.elements.getTypeElement("java.util.concurrent."
                        + (waiting.equals("join") ? "CompletionException" : "ExecutionException"));
    }

    private boolean isFunction(Call call) {
        return !body.inference.types.isFuture(call.parameterType(0))
                && body.inference.types.isFunction(call.parameterType(0));
    }
}
