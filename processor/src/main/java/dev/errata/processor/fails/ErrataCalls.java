package dev.errata.processor.fails;

import static dev.errata.processor.source.Semantics.around;

import com.sun.source.util.TreePath;
import dev.errata.internal.grammar.FormatSyntax;
import dev.errata.processor.source.Semantics;
import dev.errata.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What the methods of the runtime, and those that are generated, do with errors. */
final class ErrataCalls {
    private final Body body;

    ErrataCalls(Body body) {
        this.body = body;
    }

    /** Returns null for a method that is not one of ours. */
    @Nullable
    Value evaluate(Call call) {
        return switch (call.owner()) {
            case Semantics.ERRORS -> ofErrors(call);
            case Semantics.ERR, Semantics.CARRIER -> ofErr(call);
            case Semantics.RESULT -> ofResult(call);
            case Semantics.RESULT + ".Failure", Semantics.RESULT + ".Partition", "dev.errata.ErrorGroup.Handle" ->
                call.creates() ? call.lastArgument() : call.receiver();
            case Semantics.RESULT + ".Ok" -> Value.UNKNOWN;
            case Semantics.STEPS -> ofSteps(call);
            case "dev.errata.ErrorGroup" -> ofGroup(call);
            default -> ofGenerated(call);
        };
    }

    private @Nullable Value ofGenerated(Call call) {
        if (body.inference.errors.isHelper(call.method())) {
            TypeElement target = body.inference.errors.targetOf(call.method());
            return (target == null ? call.argument(0) : found(call, target)).map(Entry::asRecord);
        }
        if (!DeclaredErrors.isGenerated(around(call.method()).getEnclosingElement())) {
            return null;
        }
        return call.name().equals("error") && body.code.is(around(call.method()).asType(), Semantics.CARRIER)
                ? call.receiver().map(Entry::asRecord)
                : Value.UNKNOWN;
    }

    /** What {@code asXxx} finds is that error, even if another was the lead. */
    private Value found(Call call, TypeElement target) {
        Value matching =
                body.tests.of(call).orElseThrow().split(call.argument(0)).matching();
        return matching.map(lead -> body.inference.errors.isFault(target) ? null : lead.narrowedTo(target))
                .identifiedBy(null);
    }

    private Value ofErrors(Call call) {
        return switch (call.name()) {
            case "of", "opaque" -> Value.NO_LEAD;
            case "from", "wrap", "withStack", "with", "withFormat" -> call.argument(0);
            case "join" -> Value.anyOf(call.arguments()).joined();
            case "split", "lead" -> call.argument(0).contents();
            case "errorf" -> formatted(call);
            default -> Value.UNKNOWN;
        };
    }

    private Value formatted(Call call) {
        List<TreePath> arguments = Syntax.arguments(call.path());
        String format = arguments.isEmpty() ? null : Syntax.constant(arguments.get(0), body.code.trees);
        if (format == null) {
            return Value.UNKNOWN;
        }
        List<Value> wrapped = new ArrayList<>();
        for (FormatSyntax.Piece piece : FormatSyntax.parse(format)) {
            if (piece instanceof FormatSyntax.Specifier specifier && specifier.wraps()) {
                wrapped.add(call.argument(specifier.argument() + 1));
            }
        }
        // A %w of null wraps nothing.
        return (wrapped.size() == 1 ? wrapped.get(0) : Value.anyOf(wrapped).joined()).or(Value.NO_LEAD);
    }

    private Value ofErr(Call call) {
        Value error = call.receiver();
        return switch (call.name()) {
            case "wrap", "err" -> error;
            case "toException" -> error.inside(null);
            case "causedBy" ->
                error.chainedWith(call.argument(0))
                        .or(error.mayLackLead() ? call.argument(0).chainedWith(error) : Value.NONE)
                        .withMayLackLead(error.mayLackLead() && call.argument(0).mayLackLead());
            default -> Value.UNKNOWN;
        };
    }

    private Value ofResult(Call call) {
        Value failure = call.receiver();
        return switch (call.name()) {
            case "ok" -> Value.NONE;
            case "failure", "fromErr" -> call.argument(0);
            case "of" -> Closure.apply(call.argument(0)).thrown().or(Value.NO_LEAD);
            case "run" -> {
                Value steps = body.activation.cellAt(call.path());
                yield Closure.apply(call.lastArgument(), steps)
                        .thrown()
                        .or(steps.contents())
                        .or(Value.NO_LEAD);
            }
            case "fromOptional" -> body.apply(call.argument(1));
            case "all", "partition" -> call.argument(0).joined();
            case "err", "wrap" -> failure;
            case "map" -> {
                body.apply(call.argument(0), Value.UNKNOWN);
                yield failure;
            }
            case "onFailure" -> {
                body.apply(call.argument(0), failure);
                yield failure;
            }
            case "flatMap" -> failure.or(body.apply(call.argument(0), Value.UNKNOWN));
            case "filter" -> {
                body.apply(call.argument(0), Value.UNKNOWN);
                yield failure.or(body.apply(call.argument(1), Value.UNKNOWN));
            }
            case "mapErr", "orElseGet" -> body.apply(call.argument(0), failure);
            case "recover", "recoverWith" -> {
                Split split = Closure.split(call.argument(0), failure);
                Value replacement = body.apply(call.argument(1), split.matching());
                yield split.rest().identifiedBy(null).or(call.name().equals("recover") ? Value.NONE : replacement);
            }
            case "fold" -> body.apply(call.argument(0), Value.UNKNOWN).or(body.apply(call.argument(1), failure));
            case "orElse" -> call.argument(0).orUnknown();
            case "orElseThrow" -> {
                body.raise(failure.inside(null));
                yield Value.UNKNOWN;
            }
            default -> Value.UNKNOWN;
        };
    }

    /** No {@code catch} can undo a step's leaving, so its error goes straight to the block's result. */
    private Value ofSteps(Call call) {
        Cell.addTo(
                call.receiver(),
                call.name().equals("checkAll") ? Value.anyOf(call.arguments()).joined() : call.argument(0));
        return Value.UNKNOWN;
    }

    private Value ofGroup(Call call) {
        return switch (call.name()) {
            case "failFast", "collecting" -> body.activation.cellAt(call.path());
            case "go", "fork" -> {
                Outcome task = Closure.apply(call.argument(0));
                Value failure = task.returned().or(task.thrown());
                Cell.addTo(call.receiver(), failure);
                yield failure;
            }
            case "await" -> call.receiver().joined();
            default -> Value.NONE;
        };
    }
}
