package dev.errata.grpc;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Struct;
import com.google.rpc.ErrorInfo;
import com.google.rpc.RequestInfo;
import dev.errata.Kind;
import dev.errata.Problem;
import io.grpc.Metadata;
import io.grpc.Status;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a failed status from any server as a problem. */
final class StatusReader {
    private StatusReader() {}

    static Problem read(Status status, Metadata trailers) {
        Kind kind = Kind.valueOf(status.getCode().name());
        Map<Object, @Nullable Object> body = new HashMap<>(Map.of("status", kind.httpStatus()));
        try {
            byte[] details = trailers.get(StatusWriter.DETAILS);
            if (details != null) {
                addDetails(com.google.rpc.Status.parseFrom(details), body);
            }
        } catch (InvalidProtocolBufferException ignored) {
            // The code and the description still say what happened.
        }
        body.put("kind", kind.name());
        body.put("detail", status.getDescription());
        return Problem.fromMap(body);
    }

    private static void addDetails(com.google.rpc.Status details, Map<Object, @Nullable Object> body)
            throws InvalidProtocolBufferException {
        Map<Object, @Nullable Object> fields = new LinkedHashMap<>();
        for (Any detail : details.getDetailsList()) {
            if (detail.is(ErrorInfo.class) && !body.containsKey("code")) {
                ErrorInfo info = detail.unpack(ErrorInfo.class);
                body.put("domain", info.getDomain());
                body.put("code", info.getReason());
                fields.putAll(info.getMetadataMap());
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
