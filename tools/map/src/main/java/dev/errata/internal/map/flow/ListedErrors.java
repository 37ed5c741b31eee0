package dev.errata.internal.map.flow;

import dev.errata.internal.map.code.Annotations;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.code.MethodInfo;
import dev.errata.internal.openapi.CataloguedError;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/** Reads what a method's {@code @Fails} promises, from its class file. */
record ListedErrors(Classes classes, Declarations declarations) {
    private static final String FAILS = "dev/errata/annotations/Fails";
    private static final Predicate<String> REQUEST = Pattern.compile(
                    "org/springframework/web/(bind|service)/annotation/\\w+(Mapping|Exchange)"
                            + "|jakarta/ws/rs/(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)|feign/RequestLine")
            .asMatchPredicate();
    private static final Predicate<String> CONTROLLER =
            Pattern.compile("org/springframework/.*Controller").asMatchPredicate();
    private static final String FEIGN_CLIENT = "org/springframework/cloud/openfeign/FeignClient";

    /** Whether the list is of another service's errors: the method is a client's, or that of a Feign client's fallback. */
    boolean areReceivedBy(MethodInfo method) {
        Annotations annotations = new Annotations(classes);
        String owner = method.owner().name();
        return annotations.onMethod(owner, method, REQUEST).isPresent()
                && (method.is(Opcodes.ACC_ABSTRACT)
                        || (annotations.onType(owner, FEIGN_CLIENT::equals).isPresent()
                                && annotations.onType(owner, CONTROLLER).isEmpty()));
    }

    /** Returns the errors of the method's own or nearest inherited list, with its type's. No list is not an empty one. */
    Optional<List<CataloguedError>> of(MethodInfo method) {
        if (method.is(Opcodes.ACC_SYNTHETIC)) {
            return Optional.empty();
        }
        Annotations annotations = new Annotations(classes);
        boolean inherits = !method.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC)
                && !method.name().startsWith("<");
        Set<String> listed = new HashSet<>();
        boolean found = false;
        for (MethodInfo declared :
                inherits ? classes.declarationsOf(method.owner().name(), method) : List.of(method)) {
            Optional<Annotations.Found> own = annotations.find(declared.annotations(), FAILS);
            Optional<Annotations.Found> shared =
                    declared.is(Opcodes.ACC_PRIVATE) || declared.name().startsWith("<")
                            ? Optional.empty()
                            : annotations.find(declared.owner().annotations(), FAILS);
            Stream.concat(own.stream(), shared.stream()).forEach(list -> listed.addAll(list.values("value")));
            found |= own.isPresent() || shared.isPresent();
            if (own.isPresent()) {
                break;
            }
        }
        return found ? Optional.of(declarations.coveredBy(listed)) : Optional.empty();
    }
}
