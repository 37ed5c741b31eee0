package dev.errata.internal.spring.mvc;

import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A response on which {@code sendError} writes a problem, in place of the container's error page. */
class RefusingResponse extends HttpServletResponseWrapper {
    private final ServletExchange exchange;
    private final @Nullable Throwable cause;

    /** The cause is the exception for which a status is being sought, if there is one. */
    RefusingResponse(ServletExchange exchange, @Nullable Throwable cause) {
        super(exchange.response());
        this.exchange = exchange;
        this.cause = cause;
    }

    @Override
    public void sendError(int status) throws IOException {
        if (!refuse(status, null)) {
            super.sendError(status);
        }
    }

    @Override
    public void sendError(int status, @Nullable String reason) throws IOException {
        if (!refuse(status, reason)) {
            super.sendError(status, reason);
        }
    }

    final boolean refuse(int status, @Nullable String reason) throws IOException {
        boolean refused = exchange.refuse(status, reason, cause);
        if (refused) {
            getOutputStream().close(); // The caller counts on the response being over.
        }
        return refused;
    }
}
