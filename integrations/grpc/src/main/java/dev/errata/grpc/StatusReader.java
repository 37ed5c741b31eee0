package dev.errata.grpc;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Struct;
import com.google.rpc.ErrorInfo;
import com.google.rpc.Help;
import com.google.rpc.RequestInfo;
import com.google.rpc.RetryInfo;
import dev.errata.Kind;
import dev.errata.Problem;
import io.grpc.Metadata;
import io.grpc.Status;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a failed status from any server as a problem. */
final class StatusReader {
    private StatusReader() {}

    static Problem read(Status status, Metadata trailers) {
        Kind kind = Kind.valueOf(status.getCode().name());
        Map<Object, @Nullable Object> body = new HashMap<>(Map.of("status", kind.httpStatus()));
        Duration retryAfter = null;
        try {
            List<Any> details = detailsOf(status, trailers);
            addDetails(details, body);
            retryAfter = delayIn(details);
        } catch (InvalidProtocolBufferException ignored) {
            // The code and the description still say what happened.
        }
        body.put("kind", kind.name());
        body.put("detail", status.getDescription());
        return Problem.fromMap(body).withRetryAfter(retryAfter);
    }

    /** Details with another code describe another failure, such as a supplier's whose trailers were passed on. */
    private static List<Any> detailsOf(Status status, Metadata trailers) throws InvalidProtocolBufferException {
        byte[] bytes = trailers.get(StatusWriter.DETAILS);
        if (bytes == null) {
            return List.of();
        }
        com.google.rpc.Status details = com.google.rpc.Status.parseFrom(bytes);
        return details.getCode() == status.getCode().value() ? details.getDetailsList() : List.of();
    }

    private static @Nullable Duration delayIn(List<Any> details) throws InvalidProtocolBufferException {
        for (Any detail : details) {
            if (detail.is(RetryInfo.class) && detail.unpack(RetryInfo.class).hasRetryDelay()) {
                com.google.protobuf.Duration delay =
                        detail.unpack(RetryInfo.class).getRetryDelay();
                long seconds = Math.max(-1, Math.min(delay.getSeconds(), StatusWriter.LONGEST_DELAY_SECONDS));
                return Duration.ofSeconds(seconds, delay.getNanos());
            }
        }
        return null;
    }

    private static void addDetails(List<Any> details, Map<Object, @Nullable Object> body)
            throws InvalidProtocolBufferException {
        Map<Object, @Nullable Object> fields = new LinkedHashMap<>();
        for (Any detail : details) {
            if (detail.is(ErrorInfo.class) && !body.containsKey("code")) {
                ErrorInfo info = detail.unpack(ErrorInfo.class);
                body.put("domain", info.getDomain());
                body.put("code", info.getReason());
                fields.putAll(info.getMetadataMap());
            } else if (detail.is(Help.class)) {
                detail.unpack(Help.class).getLinksList().forEach(link -> body.putIfAbsent("type", link.getUrl()));
            } else if (detail.is(RequestInfo.class)) {
                body.put("instance", detail.unpack(RequestInfo.class).getRequestId());
            } else if (detail.is(Struct.class)
                    && Structs.toMap(detail.unpack(Struct.class)).get(Structs.KEY) instanceof Map<?, ?> rest) {
                body.putAll(rest);
            }
        }
        if (body.get("fields") instanceof Map<?, ?> typed) {
            fields.putAll(typed);
        }
        body.put("fields", fields);
    }
}
