package dev.errata.grpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.Any;
import com.google.rpc.ErrorInfo;
import com.google.rpc.Help;
import com.google.rpc.RequestInfo;
import com.google.rpc.RetryInfo;
import dev.errata.Problem;
import io.grpc.Metadata;
import io.grpc.Status;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes a problem as a {@code google.rpc.Status}. An {@code ErrorInfo} holds what any client can read, and a {@code
 * Struct} the members of the problem's body that have no place there.
 */
final class StatusWriter {
    static final Metadata.Key<byte[]> DETAILS =
            Metadata.Key.of("grpc-status-details-bin", Metadata.BINARY_BYTE_MARSHALLER);

    /** By default a client drops a response whose metadata is over 8 KB. The rest is for gRPC's own. */
    private static final int BUDGET = 7_500;

    /** What HTTP/2 counts for a header beside its name and value. */
    private static final int HEADER_OVERHEAD = 32;

    private static final int SHORT_DETAIL = 200;

    /** The most that a protobuf duration may hold, which is 10,000 years. */
    static final long LONGEST_DELAY_SECONDS = 315_576_000_000L;

    private final Problem problem;
    private final Map<String, @Nullable Object> fields;
    private String detail;
    private @Nullable String hint;
    private List<Problem> members;
    private List<Problem.Identity> ancestors;

    private StatusWriter(Problem problem) {
        this.problem = problem;
        this.fields = new LinkedHashMap<>(problem.fields());
        // HTTP/2 forbids space at either end of a header, and grpc-js drops such a description.
        this.detail = Objects.requireNonNullElse(problem.detail(), "").strip();
        this.hint = problem.hint();
        this.members = problem.errors();
        this.ancestors = problem.ancestors();
    }

    /** Returns the status, and puts its details in the trailers, trimmed to fit beside what is there. */
    static Status write(Problem problem, Metadata trailers) {
        trailers.discardAll(DETAILS);
        int room = BUDGET - sizeOf(trailers);
        StatusWriter writer = new StatusWriter(problem);
        byte[] details = writer.details();
        while (base64(details.length) + writer.descriptionSize() > room && writer.trim()) {
            details = writer.details();
        }
        trailers.put(DETAILS, details);
        return Status.fromCodeValue(problem.kind().grpcCode())
                .withDescription(writer.detail.isEmpty() ? null : writer.detail);
    }

    /** Gives up the least useful thing that is left, or returns false. The code and the domain always stay. */
    private boolean trim() {
        if (!members.isEmpty()) {
            members = members.subList(0, members.size() * 3 / 4);
        } else if (hint != null && hint.length() > SHORT_DETAIL) {
            hint = null; // Half of a command could do harm.
        } else if (detail.length() > SHORT_DETAIL) {
            int end = detail.offsetByCodePoints(0, SHORT_DETAIL / 2 - 3);
            detail = detail.substring(0, end) + "...";
        } else if (!fields.isEmpty()) {
            // A field goes whole, since half a value would rebuild a wrong record.
            fields.remove(Collections.max(
                    fields.keySet(),
                    Comparator.comparingInt(name -> textOf(fields.get(name)).length())));
        } else if (!ancestors.isEmpty()) {
            ancestors = ancestors.subList(0, ancestors.size() - 1);
        } else {
            return false;
        }
        return true;
    }

    private byte[] details() {
        com.google.rpc.Status.Builder status = com.google.rpc.Status.newBuilder()
                .setCode(problem.kind().grpcCode())
                .setMessage(detail);
        String code = problem.code();
        String domain = problem.domain();
        if (code != null && domain != null) {
            ErrorInfo.Builder info = ErrorInfo.newBuilder().setReason(code).setDomain(domain);
            Map<String, @Nullable Object> typed = new LinkedHashMap<>(fields);
            typed.values().removeIf(String.class::isInstance);
            fields.forEach((name, value) -> {
                if (value != null) {
                    info.putMetadata(name, textOf(value));
                }
            });
            int omitted = problem.omittedErrors() + problem.errors().size() - members.size();
            Map<String, Object> rest = new LinkedHashMap<>();
            rest.put("status", problem.status());
            rest.put("fields", typed);
            rest.put(
                    "ancestors",
                    ancestors.stream()
                            .map(one -> Map.of("domain", one.domain(), "code", one.code()))
                            .toList());
            rest.put("errors", members.stream().map(Problem::toMap).toList());
            rest.put("omittedErrors", omitted);
            if (hint != null) {
                rest.put("hint", hint);
            }
            status.addDetails(Any.pack(info.build())).addDetails(Any.pack(Structs.from(Map.of(Structs.KEY, rest))));
        }
        problem.retryAfter().ifPresent(delay -> status.addDetails(Any.pack(retryInfo(delay))));
        if (!problem.type().equals("about:blank")) {
            status.addDetails(Any.pack(Help.newBuilder()
                    .addLinks(Help.Link.newBuilder().setUrl(problem.type()))
                    .build()));
        }
        String id = problem.instance();
        if (id != null) {
            status.addDetails(Any.pack(RequestInfo.newBuilder().setRequestId(id).build()));
        }
        return status.build().toByteArray();
    }

    private static RetryInfo retryInfo(Duration delay) {
        return RetryInfo.newBuilder()
                .setRetryDelay(com.google.protobuf.Duration.newBuilder()
                        .setSeconds(Math.min(delay.getSeconds(), LONGEST_DELAY_SECONDS))
                        .setNanos(delay.getNano()))
                .build();
    }

    private static String textOf(@Nullable Object value) {
        return value instanceof List<?> list
                ? list.stream().map(StatusWriter::textOf).collect(Collectors.joining(","))
                : String.valueOf(value);
    }

    /** The description is a header too, in which a byte that is not plain ASCII takes three. */
    private int descriptionSize() {
        int size = 0;
        for (byte b : detail.getBytes(UTF_8)) {
            size += b < ' ' || b >= '~' || b == '%' ? 3 : 1;
        }
        return size;
    }

    private static int sizeOf(Metadata trailers) {
        int size = 0;
        for (String name : trailers.keys()) {
            Iterable<?> values = name.endsWith(Metadata.BINARY_HEADER_SUFFIX)
                    ? trailers.getAll(Metadata.Key.of(name, Metadata.BINARY_BYTE_MARSHALLER))
                    : trailers.getAll(Metadata.Key.of(name, Metadata.ASCII_STRING_MARSHALLER));
            for (Object value : values == null ? List.of() : values) {
                size += HEADER_OVERHEAD
                        + name.length()
                        + (value instanceof byte[] bytes
                                ? base64(bytes.length)
                                : value.toString().length());
            }
        }
        return size;
    }

    private static int base64(int bytes) {
        return (bytes + 2) / 3 * 4;
    }
}
