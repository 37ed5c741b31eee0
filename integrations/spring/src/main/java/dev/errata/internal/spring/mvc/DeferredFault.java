package dev.errata.internal.spring.mvc;

import static java.util.Objects.requireNonNullElse;

import dev.errata.Errors;
import dev.errata.internal.edge.Decision.Fault;
import dev.errata.internal.spring.Settings;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * A fault whose exception is on its way out through the filters, any of which may still answer it. They clear the
 * thread's context as it passes, so this keeps what the log and the customizers would have seen.
 */
record DeferredFault(Fault fault, @Nullable Map<String, String> logContext) {
    private static final boolean SLF4J = Settings.has("org.slf4j.MDC");

    DeferredFault(Fault fault) {
        this(fault, SLF4J ? MDC.getCopyOfContextMap() : null);
    }

    boolean isFor(Throwable thrown) {
        return fault.failure().equals(Errors.from(thrown));
    }

    boolean send(ServletExchange exchange) {
        RequestAttributes outerRequest = RequestContextHolder.getRequestAttributes();
        Map<String, String> outerLog = logContext == null ? null : MDC.getCopyOfContextMap();
        try {
            RequestContextHolder.setRequestAttributes(
                    new ServletRequestAttributes(exchange.request(), exchange.response()));
            setLogContext(logContext);
            return exchange.send(Optional.of(fault));
        } finally {
            RequestContextHolder.setRequestAttributes(outerRequest);
            setLogContext(outerLog);
        }
    }

    private void setLogContext(@Nullable Map<String, String> values) {
        if (logContext != null) {
            MDC.setContextMap(requireNonNullElse(values, Map.of()));
        }
    }
}
