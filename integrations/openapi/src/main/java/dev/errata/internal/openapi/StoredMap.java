package dev.errata.internal.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;
import static java.util.Comparator.nullsLast;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A failure map as it is stored. It is always sorted and has no line numbers, so that it diffs well. */
public record StoredMap(List<Endpoint> endpoints) {
    /** Where an application's jar holds its map. */
    public static final String RESOURCE = "META-INF/errata-map.json";

    private static final int FORMAT_VERSION = 1;
    private static final int MAX_MEGABYTES = 64;

    /** What JSON must escape, and what a terminal would obey or hide. */
    private static final Pattern ESCAPED = Pattern.compile("[\"\\\\\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    public StoredMap {
        endpoints = endpoints.stream().distinct().sorted(Endpoint.ORDER).toList();
    }

    /**
     * One HTTP method on one path.
     *
     * @param method in capitals, or {@code ANY} if the mapping names none
     * @param handler as in {@code shop.OrderController#place}
     */
    public record Endpoint(String method, String path, String handler, List<Failure> failures) {
        /** Overloads have one handler's name, so only their failures can order them. */
        private static final Comparator<Endpoint> ORDER = comparing(Endpoint::path)
                .thenComparing(Endpoint::method)
                .thenComparing(Endpoint::handler)
                .thenComparing(endpoint -> endpoint.failures().toString());

        public Endpoint {
            failures = failures.stream().distinct().sorted(Failure.ORDER).toList();
        }
    }

    /**
     * One way in which an endpoint can fail.
     *
     * @param status null if it cannot be told from the class files
     * @param exception the binary name of its class
     * @param domain null, as is the code, unless it is a declared error
     */
    public record Failure(
            @Nullable Integer status,
            String exception,
            @Nullable String domain,
            @Nullable String code) {
        private static final Comparator<Failure> ORDER = comparing(Failure::status, nullsLast(naturalOrder()))
                .thenComparing(Failure::exception)
                .thenComparing(Failure::domain, nullsFirst(naturalOrder()))
                .thenComparing(Failure::code, nullsFirst(naturalOrder()));
    }

    /**
     * Reads a map, passing over members that it does not know. It leaves the stream open.
     *
     * @throws IOException with the reason why it is not a map, to which the caller adds the file's name
     */
    public static StoredMap read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes((MAX_MEGABYTES << 20) + 1);
        if (bytes.length > MAX_MEGABYTES << 20) {
            throw new IOException("it is over the limit of " + MAX_MEGABYTES + " MB");
        }
        try {
            String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return new StoredMap(StoredObject.rootOf(text, FORMAT_VERSION).objects("endpoints", StoredMap::endpointOf));
        } catch (CharacterCodingException e) {
            throw new IOException("it is not saved as UTF-8", e);
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static Endpoint endpointOf(StoredObject endpoint) {
        return new Endpoint(
                endpoint.text("method"),
                endpoint.text("path"),
                endpoint.text("handler"),
                endpoint.objects("failures", StoredMap::failureOf));
    }

    private static Failure failureOf(StoredObject failure) {
        return new Failure(
                failure.nullable("status", Integer.class),
                failure.text("exception"),
                failure.nullable("domain", String.class),
                failure.nullable("code", String.class));
    }

    /** Returns the JSON, with each failure on a line of its own. */
    public String write() {
        return "{\n  \"formatVersion\": " + FORMAT_VERSION + ",\n  \"endpoints\": "
                + array(endpoints.stream().map(StoredMap::jsonOf), "  ") + "\n}\n";
    }

    private static String jsonOf(Endpoint endpoint) {
        return "{\n      \"method\": " + quoted(endpoint.method())
                + ",\n      \"path\": " + quoted(endpoint.path())
                + ",\n      \"handler\": " + quoted(endpoint.handler())
                + ",\n      \"failures\": " + array(endpoint.failures().stream().map(StoredMap::jsonOf), "      ")
                + "\n    }";
    }

    private static String jsonOf(Failure failure) {
        return "{\"status\": " + failure.status() + ", \"exception\": " + quoted(failure.exception())
                + (failure.domain() == null ? "" : ", \"domain\": " + quoted(failure.domain()))
                + (failure.code() == null ? "" : ", \"code\": " + quoted(failure.code())) + "}";
    }

    private static String array(Stream<String> elements, String indent) {
        String lines = elements.map(element -> indent + "  " + element).collect(joining(",\n"));
        return lines.isEmpty() ? "[]" : "[\n" + lines + "\n" + indent + "]";
    }

    /** Half of a surrogate pair becomes a question mark, since a strict reader refuses it even as an escape. */
    private static String quoted(String text) {
        String escaped = ESCAPED.matcher(new String(text.getBytes(UTF_8), UTF_8))
                .replaceAll(found -> Matcher.quoteReplacement(escapeOf(found.group())));
        return '"' + escaped + '"';
    }

    private static String escapeOf(String character) {
        if (character.equals("\"") || character.equals("\\")) {
            return "\\" + character;
        }
        return character
                .chars()
                .mapToObj(unit -> "\\u" + HexFormat.of().toHexDigits((char) unit))
                .collect(joining());
    }
}
