package dev.errata.internal.spring.mvc;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** The response that {@link ProblemFilter} hands on. Its presence tells the resolvers that the filter is there. */
final class FilteredResponse extends RefusingResponse {
    private final HttpServletRequest request;
    private boolean hasBody;
    private @Nullable DeferredFault deferred;

    FilteredResponse(ServletExchange exchange) {
        super(exchange, null);
        this.request = exchange.request();
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        hasBody = true;
        return super.getOutputStream();
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        hasBody = true;
        return super.getWriter();
    }

    /** Some of Security's entry points only set the status. */
    void fillEmptyRefusal() throws IOException {
        if (!hasBody
                && (getStatus() == 401 || getStatus() == 403)
                && getContentType() == null
                && !request.isAsyncStarted()) {
            refuse(getStatus(), null);
        }
    }

    void defer(DeferredFault fault) {
        deferred = fault;
    }

    /** Returns the fault, if this is still the exception that it was decided for and it can still be answered. */
    @Nullable
    DeferredFault deferredFor(Throwable thrown) {
        return deferred != null && deferred.isFor(thrown) && !isCommitted() ? deferred : null;
    }
}
