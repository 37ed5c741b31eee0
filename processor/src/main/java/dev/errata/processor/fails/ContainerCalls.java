package dev.errata.processor.fails;

import static dev.errata.processor.source.Semantics.around;

import dev.errata.processor.source.Semantics;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What the JDK's collections, streams and optionals do with the errors in them. A stream is taken to run at once. */
final class ContainerCalls {
    private static final List<String> CONTAINERS = List.of(
            "java.lang.Iterable",
            "java.util.Iterator",
            "java.util.Map",
            "java.util.Map.Entry",
            "java.util.Optional",
            "java.util.stream.BaseStream",
            "java.util.concurrent.atomic.AtomicReference");
    private static final Set<String> FACTORIES =
            Set.of("java.util.Arrays", "java.util.Collections", "java.util.Objects", "java.util.stream.Collectors");
    private static final Pattern STORES = Pattern.compile("(add|put|set|offer|push|compute|merge|compareAndSet).*");
    private static final Pattern REMOVES = Pattern.compile("(remove|retain|clear|replace).*");
    private static final Pattern TRANSFORMS = Pattern.compile("map(?!Multi).*|flatMap.*|generate");

    private final Body body;

    ContainerCalls(Body body) {
        this.body = body;
    }

    static boolean isContainer(Call call, Semantics code) {
        TypeMirror owner = around(call.method()).asType();
        return call.isJdks() && CONTAINERS.stream().anyMatch(name -> code.is(owner, name));
    }

    /** Returns null for a method of anything else. */
    @Nullable
    Value evaluate(Call call) {
        if (call.owner().startsWith("org.springframework.http.ResponseEntity")
                || call.owner().equals(ValueTypes.ENTITY)) {
            return call.receiver().or(Value.anyOf(call.arguments()));
        }
        if (call.owner().equals(Semantics.THROWABLE) && call.name().equals("getCause")) {
            return call.receiver()
                    .filter(lead -> lead.thrownAs() != null && !lead.thrownAs().equals(lead.adoptedAs()))
                    .inside(null)
                    .orUnknown();
        }
        if (FACTORIES.contains(call.owner())) {
            return ofFactory(call);
        }
        if (!isContainer(call, body.code)) {
            return null;
        }
        if (call.creates()) {
            Value container = body.activation.cellAt(call.path());
            call.arguments().forEach(argument -> Cell.addTo(container, argument));
            return container;
        }
        return ofContainer(call);
    }

    /** A collector that has a function may sort errors in ways that we do not follow. */
    private Value ofFactory(Call call) {
        if (call.name().equals("requireNonNull")) {
            return call.argument(0);
        }
        if (IntStream.range(0, call.arguments().size()).anyMatch(i -> isFunction(call, i))) {
            body.raise(Value.UNKNOWN);
            return Value.UNKNOWN;
        }
        return Value.anyOf(call.arguments()).contents();
    }

    private Value ofContainer(Call call) {
        String name = call.name();
        Value elements = call.receiver().contents();
        Value given = Value.NONE;
        for (int i = 0; i < call.arguments().size(); i++) {
            given = given.or(
                    isFunction(call, i)
                            ? body.apply(call.argument(i), elements.or(given))
                            : call.argument(i).contents());
        }
        if (name.endsWith("Match")) {
            body.activation.forget(elements);
        } else if (STORES.matcher(name).matches()) {
            Cell.addTo(call.receiver(), given);
        } else if (REMOVES.matcher(name).matches()) {
            Cell.loseTrackOf(call.receiver());
            body.variables = body.variables.knowing(call.receiver(), value -> Value.UNKNOWN);
        }
        if (call.owner().equals("java.util.Optional")
                && Set.of("get", "orElseThrow", "orElse").contains(name)) {
            boolean throwing = name.equals("orElseThrow");
            body.raise(throwing ? given : Value.NONE);
            return throwing || given.equals(Value.NONE) ? call.receiver() : elements.or(given);
        }
        if (name.equals("filter") || name.equals("takeWhile")) {
            return Closure.split(call.argument(0), elements).matching().contents();
        }
        if (name.equals("dropWhile") || name.startsWith("mapMulti") || (name.equals("collect") && given.unknown())) {
            return Value.UNKNOWN;
        }
        if (name.equals("reduce")) {
            return given.or(elements).joined();
        }
        return TRANSFORMS.matcher(name).matches() ? given.contents() : elements.or(given);
    }

    private boolean isFunction(Call call, int position) {
        return body.inference.types.isFunction(call.parameterType(position));
    }
}
