package dev.errata.jakarta.rest;

import dev.errata.Problem;
import dev.errata.http.ErrorFormat;
import dev.errata.http.ProblemReader;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientResponseContext;
import jakarta.ws.rs.client.ClientResponseFilter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.jspecify.annotations.Nullable;

/** Fails a call whose status is 400 or more, and leaves its body to be read again. */
final class ReceivingFilter implements ClientResponseFilter {
    private final @Nullable ErrorFormat<?> format;

    ReceivingFilter(@Nullable ErrorFormat<?> format) {
        this.format = format;
    }

    @Override
    public void filter(ClientRequestContext request, ClientResponseContext response) throws IOException {
        if (response.getStatus() >= 400) {
            Problem problem =
                    ProblemReader.read(response.getStatus(), response::getHeaderString, peek(response), format);
            // A client turns an IOException, and no other, into an exception that holds the response.
            throw new IOException(
                    "HTTP " + response.getStatus(), problem.toErr().toException());
        }
    }

    private static byte[] peek(ClientResponseContext response) {
        InputStream body = response.getEntityStream();
        try {
            byte[] start = body == null ? new byte[0] : body.readNBytes(ProblemReader.BODY_LIMIT + 1);
            if (body != null && start.length > ProblemReader.BODY_LIMIT) {
                response.setEntityStream(new SequenceInputStream(new ByteArrayInputStream(start), body));
            } else if (body != null) {
                body.close(); // The connection is free even if the caller never reads the response.
                response.setEntityStream(new ByteArrayInputStream(start));
            }
            return start;
        } catch (IOException brokenOff) {
            return new byte[0];
        }
    }
}
