package dev.errata.internal.quarkus.deployment;

import static java.util.stream.Collectors.joining;
import static org.jboss.resteasy.reactive.common.processor.ResteasyReactiveDotNames.COMPLETABLE_FUTURE;
import static org.jboss.resteasy.reactive.common.processor.ResteasyReactiveDotNames.COMPLETION_STAGE;
import static org.jboss.resteasy.reactive.common.processor.ResteasyReactiveDotNames.REST_RESPONSE;
import static org.jboss.resteasy.reactive.common.processor.ResteasyReactiveDotNames.UNI;

import dev.errata.Result;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.jandex.DotName;
import org.jboss.jandex.ParameterizedType;
import org.jboss.jandex.Type;
import org.jboss.jandex.WildcardType;

/** Looks inside the containers in which a resource method can return its value. */
final class ReturnTypes {
    static final DotName RESULT = DotName.createSimple(Result.class);

    private static final Set<DotName> CONTAINERS =
            Set.of(UNI, COMPLETION_STAGE, COMPLETABLE_FUTURE, REST_RESPONSE, RESULT);

    /** The start of the containers around a {@code Result}, and then its value and their ends. Each has one argument. */
    private static final Pattern RESULT_SIGNATURE = Pattern.compile(CONTAINERS.stream()
                    .map(name -> Pattern.quote(name.toString('/')))
                    .collect(joining("|", "((?:L(?:", ")<)*)"))
            + "L" + RESULT.toString('/') + "<\\+?(.+)>;");

    private ReturnTypes() {}

    /** Returns the signature of {@code Uni<T>} for that of {@code Uni<Result<T>>}, and so on. */
    static String withoutResults(String signature) {
        Matcher result = RESULT_SIGNATURE.matcher(signature);
        return result.matches()
                ? withoutResults(result.group(1) + result.group(2).replaceFirst("^\\*", "Ljava/lang/Object;"))
                : signature;
    }

    static Type valueIn(Type type) {
        if (type instanceof WildcardType wildcard) {
            return valueIn(wildcard.extendsBound());
        }
        return type instanceof ParameterizedType generic && CONTAINERS.contains(type.name())
                ? valueIn(generic.arguments().get(0))
                : type;
    }
}
