package dev.errata.internal.map.code;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The frameworks' exceptions that applications throw, for when the frameworks' jars are not in sight. */
public final class KnownExceptions {
    public static final String CARRIER = "dev/errata/ErrException";
    public static final String SPRING = "org/springframework/web/ErrorResponseException";
    public static final String JAKARTA = "jakarta/ws/rs/WebApplicationException";

    private static final String UNCHECKED = "java/lang/RuntimeException";
    private static final String SERVER = "org/springframework/web/server/";
    private static final String REST = "jakarta/ws/rs/";

    /** A status of 0 means that it is given to the constructor, or that there is none. */
    private record Known(String superclass, int status) {}

    private static final Map<String, Known> ALL = Map.ofEntries(
            known(CARRIER, UNCHECKED, 0),
            known("org/springframework/core/NestedRuntimeException", UNCHECKED, 0),
            known(SPRING, "org/springframework/core/NestedRuntimeException", 0),
            known(SERVER + "ResponseStatusException", SPRING, 0),
            known(SERVER + "ServerWebInputException", SERVER + "ResponseStatusException", 400),
            known(SERVER + "MethodNotAllowedException", SERVER + "ResponseStatusException", 405),
            known(SERVER + "NotAcceptableStatusException", SERVER + "ResponseStatusException", 406),
            known(SERVER + "UnsupportedMediaTypeStatusException", SERVER + "ResponseStatusException", 415),
            known(SERVER + "ServerErrorException", SERVER + "ResponseStatusException", 500),
            known(JAKARTA, UNCHECKED, 0),
            known(REST + "RedirectionException", JAKARTA, 0),
            known(REST + "ClientErrorException", JAKARTA, 0),
            known(REST + "ServerErrorException", JAKARTA, 0),
            known(REST + "BadRequestException", REST + "ClientErrorException", 400),
            known(REST + "NotAuthorizedException", REST + "ClientErrorException", 401),
            known(REST + "ForbiddenException", REST + "ClientErrorException", 403),
            known(REST + "NotFoundException", REST + "ClientErrorException", 404),
            known(REST + "NotAllowedException", REST + "ClientErrorException", 405),
            known(REST + "NotAcceptableException", REST + "ClientErrorException", 406),
            known(REST + "NotSupportedException", REST + "ClientErrorException", 415),
            known(REST + "InternalServerErrorException", REST + "ServerErrorException", 500),
            known(REST + "ServiceUnavailableException", REST + "ServerErrorException", 503));

    private KnownExceptions() {}

    private static Map.Entry<String, Known> known(String name, String superclass, int status) {
        return Map.entry(name, new Known(superclass, status));
    }

    public static boolean has(String name) {
        return ALL.containsKey(name);
    }

    static @Nullable String superclassOf(String name) {
        Known known = ALL.get(name);
        return known == null ? null : known.superclass();
    }

    /** Returns the status that every instance of exactly this class has. */
    public static Optional<Integer> statusOf(String name) {
        return Optional.ofNullable(ALL.get(name)).map(Known::status).filter(status -> status != 0);
    }
}
