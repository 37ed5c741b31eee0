package dev.errata.processor.fails;

import static dev.errata.processor.source.Semantics.around;

import com.sun.source.util.TreePath;
import dev.errata.processor.library.Role;
import dev.errata.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Does with errors what a library method's role says. A stream is taken to run at once. */
final class LibraryCalls {
    private final Body body;
    private final Call call;
    private final Value elements;
    private final Value first;

    LibraryCalls(Body body, Call call) {
        this.body = body;
        this.call = call;
        this.elements = call.receiver().contents();
        this.first = call.argument(0);
    }

    Value evaluate(Role role) {
        Value value = elements.held();
        Value failure = elements.pending();
        return switch (role) {
            case CREATES -> {
                Value container = body.activation.cellAt(call.path());
                Cell.addTo(container, data());
                yield container;
            }
            case PASSES -> elements.or(aggregate());
            case PASSES_IF_PRESENT -> {
                // From here on the container is what gets tested, in more ways than we follow.
                body.variables = body.variables.narrowed(first.withAggregated(false), known -> Value.UNKNOWN);
                yield data().withAggregated(true);
            }
            case RETURNS_ARGUMENT -> first;
            case STORES -> {
                Value given = aggregate();
                Cell.addTo(call.receiver(), given);
                yield elements.or(given);
            }
            case REMOVES, MATCHES -> {
                results();
                body.activation.forget(elements);
                Cell.loseTrackOf(role == Role.REMOVES ? call.receiver() : Value.NONE);
                yield Value.UNKNOWN;
            }
            case VISITS -> {
                results();
                yield elements.or(data());
            }
            case MAPS -> results().contents().withAggregated(true);
            case FILTERS -> filtered(value).or(failure.deferred());
            case REDUCES -> elements.or(data()).or(results()).joined();
            case COLLECTS -> collected();
            case COMPOSES -> composed();
            case UNWRAPS -> data().equals(Value.NONE) ? call.receiver() : elements.or(data());
            case UNWRAPS_OR_THROWS -> {
                body.raise(results());
                yield call.receiver();
            }
            case IS_EMPTY, IS_PRESENT, IS_NULL, IS_NOT_NULL, MEASURES, PRINTS -> Value.NONE;
            case GIVES_CAUSE ->
                call.receiver()
                        .filter(lead ->
                                lead.thrownAs() != null && !lead.thrownAs().equals(lead.adoptedAs()))
                        .inside(null)
                        .withAggregated(true)
                        .orUnknown();
            case STARTS -> call.arguments().isEmpty() ? Value.NONE : futureOf(0);
            case STARTS_FAILED -> (isFunction(0) ? Closure.apply(first).returned() : first).deferred();
            case COMPLETES, COMPLETES_FAILED -> {
                Cell.addTo(call.receiver(), role == Role.COMPLETES ? first : first.deferred());
                yield Value.NONE;
            }
            case FORWARDS -> elements;
            case SELECTS_FAILURES -> call.arguments().isEmpty() ? elements : elements.orUnknown();
            case OBSERVES -> elements.or(thrownLater());
            case AWAITS -> elements.or(later(first, Value.UNKNOWN).pending().deferred());
            case CHAINS -> failure.deferred().or(later(first, value));
            case COMBINES -> combined();
            case DROPS_VALUE -> failure.deferred().or(call.arguments().isEmpty() ? Value.NONE : futureOf(0));
            case DEFAULTS -> elements.or(first);
            case HANDLES -> later(first, value, failure);
            case RESCUES -> value.or(later(first, failure));
            case RECOVERS, REPLACES_FAILURE -> {
                Split split = chosen(failure);
                Value next = call.arguments().isEmpty()
                        ? Value.NONE
                        : futureOf(call.arguments().size() - 1, split.matching());
                yield value.or(split.rest().deferred()).or(role == Role.RECOVERS ? next : next.deferred());
            }
            case BLOCKS -> waited(null);
            case JOINS -> waited(CompletionException.class);
            case GETS -> waited(ExecutionException.class);
        };
    }

    private boolean isFunction(int position) {
        return body.inference.types.isFunction(call.parameterType(position))
                && !body.inference.types.isFuture(call.parameterType(position));
    }

    private List<Value> arguments(boolean functions) {
        List<Value> chosen = new ArrayList<>();
        for (int i = 0; i < call.arguments().size(); i++) {
            if (isFunction(i) == functions) {
                chosen.add(call.argument(i));
            }
        }
        return chosen;
    }

    /** Returns what the arguments hold, apart from the functions. */
    private Value data() {
        return Value.anyOf(arguments(false)).contents();
    }

    /** Runs the functions on the elements, and returns what they give. */
    private Value results() {
        return Value.anyOf(arguments(true).stream()
                .map(function -> body.apply(function, elements.or(data())))
                .toList());
    }

    /** Returns what goes into a container. A later test of an argument also tells of what is in there. */
    private Value aggregate() {
        for (Value argument : call.arguments()) {
            if (!argument.leads().isEmpty()) {
                body.variables = body.variables.narrowed(argument, known -> known.withAggregated(true));
            }
        }
        return data().or(results()).withAggregated(true);
    }

    private Value filtered(Value value) {
        Split split = Closure.split(first, value);
        // If an error may be either kept or left out, a test of what was kept says nothing of it.
        boolean decided = split.matching().without(split.rest().occurrences()).equals(split.matching());
        Value kept = split.matching().contents().withAggregated(decided && value.aggregated());
        return body.inference.types.isFuture(around(call.method()).asType()) ? kept.or(thrownLater()) : kept;
    }

    /** A collector or a comparator is the functions in it. We do not know what a collector inside another is given. */
    private Value composed() {
        Value functions = elements.or(Value.anyOf(call.arguments()).contents());
        return data().referents().isEmpty() ? functions : functions.orUnknown();
    }

    private Value collected() {
        if (call.arguments().size() > 1) {
            results();
            return Value.UNKNOWN;
        }
        if (first.unknown()) {
            body.apply(first, Value.UNKNOWN);
            return Value.UNKNOWN;
        }
        return first.referents().isEmpty()
                ? elements
                : body.apply(first, elements).contents().withAggregated(true).orUnknown();
    }

    /** Returns an argument as a future, whether it is one, is a value, or is a function that gives either. */
    private Value futureOf(int position, Value... given) {
        Value argument = call.argument(position);
        return isFunction(position) ? later(argument, given) : argument.contents();
    }

    /** Returns the future of a function's outcome. If the function gives a future, the two become one. */
    private static Value later(Value function, Value... arguments) {
        Outcome outcome = Closure.apply(function, arguments);
        return outcome.returned().contents().or(outcome.thrown().deferred());
    }

    private Value thrownLater() {
        return Closure.apply(call.lastArgument(), Value.UNKNOWN).thrown().deferred();
    }

    private Value combined() {
        List<Value> futures = arguments(false);
        if (!call.method().getModifiers().contains(Modifier.STATIC)) {
            futures.add(0, elements);
        }
        Value all = Value.anyOf(futures).contents();
        Value[] values =
                futures.stream().map(future -> future.contents().held()).toArray(Value[]::new);
        Value failure = all.pending().deferred();
        if (arguments(true).isEmpty()) {
            return all.held().leads().isEmpty() ? failure : failure.orUnknown();
        }
        return failure.or(later(arguments(true).get(0), values));
    }

    /** A class or a predicate chooses failures, as the first of two arguments or in the call before. */
    private Split chosen(Value failure) {
        TreePath before = Syntax.receiver(call.path());
        if (before != null && body.inference.roleOf(body.code.methodOf(before)) == Role.SELECTS_FAILURES) {
            Call selection = body.expressions.call(before, Value.NONE);
            return selection.arguments().isEmpty()
                    ? ErrorTest.ALWAYS.split(failure)
                    : new LibraryCalls(body, selection).splitByFirstArgument(failure);
        }
        return call.arguments().size() > 1 ? splitByFirstArgument(failure) : ErrorTest.ALWAYS.split(failure);
    }

    private Split splitByFirstArgument(Value failure) {
        return isFunction(0)
                ? Closure.split(first, failure)
                : body.tests.ofException(call.classArgument(0, body.code)).split(failure);
    }

    private Value waited(@Nullable Class<? extends Exception> wrapper) {
        body.raise(elements.pending()
                .inside(wrapper == null ? null : body.code.elements.getTypeElement(wrapper.getName())));
        return elements.held().withAggregated(true);
    }
}
