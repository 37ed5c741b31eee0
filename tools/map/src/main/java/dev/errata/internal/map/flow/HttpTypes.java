package dev.errata.internal.map.flow;

import dev.errata.Problem;
import dev.errata.internal.map.code.Call;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** How Spring and Jakarta REST spell a status. */
public final class HttpTypes {
    private static final Pattern STATUS = Pattern.compile(
            "org/springframework/http/HttpStatus(Code)?|jakarta/ws/rs/core/Response\\$Status(Type)?|org/jboss/resteasy/reactive/RestResponse\\$Status");
    private static final Pattern RESPONSE = Pattern.compile(
            "org/springframework/(http/(ResponseEntity.*|ProblemDetail)|web/ErrorResponse(\\$Builder)?)|jakarta/ws/rs/core/Response.*|org/jboss/resteasy/reactive/RestResponse.*");
    private static final Pattern TAKES_NUMBER =
            Pattern.compile("<init>|status|valueOf|resolve|forStatus|fromStatusCode|setStatus|sendError");

    /** The names that the two frameworks use beside those of the registered phrases. */
    private static final Map<String, Integer> OTHER_NAMES = Map.ofEntries(
            Map.entry("OK", 200),
            Map.entry("CREATED", 201),
            Map.entry("ACCEPTED", 202),
            Map.entry("NO_CONTENT", 204),
            Map.entry("MOVED_PERMANENTLY", 301),
            Map.entry("FOUND", 302),
            Map.entry("SEE_OTHER", 303),
            Map.entry("NOT_MODIFIED", 304),
            Map.entry("TEMPORARY_REDIRECT", 307),
            Map.entry("PERMANENT_REDIRECT", 308),
            Map.entry("PAYLOAD_TOO_LARGE", 413),
            Map.entry("REQUEST_ENTITY_TOO_LARGE", 413),
            Map.entry("REQUEST_URI_TOO_LONG", 414),
            Map.entry("REQUESTED_RANGE_NOT_SATISFIABLE", 416),
            Map.entry("I_AM_A_TEAPOT", 418),
            Map.entry("UNPROCESSABLE_ENTITY", 422),
            Map.entry("BANDWIDTH_LIMIT_EXCEEDED", 509),
            Map.entry("NOT_EXTENDED", 510));

    private static final Map<String, Integer> FACTORIES = Map.of(
            "ok", 200,
            "accepted", 202,
            "noContent", 204,
            "badRequest", 400,
            "notFound", 404,
            "notAcceptable", 406,
            "unprocessableEntity", 422,
            "unprocessableContent", 422,
            "internalServerError", 500,
            "serverError", 500);

    private static final Map<String, Integer> BY_NAME = new HashMap<>(OTHER_NAMES);

    static {
        for (int status = 400; status <= 599; status++) {
            if (Problem.ofStatus(status).toMap().get("title") instanceof String phrase) {
                BY_NAME.put(phrase.toUpperCase(Locale.ROOT).replace(' ', '_'), status);
            }
        }
    }

    private HttpTypes() {}

    public static Optional<Integer> statusNamed(String constant) {
        return Optional.ofNullable(BY_NAME.get(constant));
    }

    static boolean isStatus(String type) {
        return STATUS.matcher(type).matches();
    }

    /** Whether the type is a status, a response or a response's builder. */
    public static boolean holdsStatus(String type) {
        return isStatus(type) || RESPONSE.matcher(type).matches();
    }

    static Optional<Integer> statusOfFactory(Call call) {
        return Optional.ofNullable(call.isStatic() ? FACTORIES.get(call.name()) : null);
    }

    /** Whether an argument is what gives the call's result its status. A body does not, though it may have one. */
    static boolean givesStatus(Call call, int argument) {
        String type = call.typeOf(argument);
        if (type.equals("I")) {
            return TAKES_NUMBER.matcher(call.name()).matches();
        }
        return holdsStatus(type) || call.name().equals("just");
    }
}
