package dev.errata.internal.spring.flux;

import dev.errata.internal.edge.Decision.Refusal;
import dev.errata.internal.spring.Settings;
import dev.errata.internal.spring.answer.Answers;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.web.error.ErrorAttributeOptions;
import org.springframework.util.ClassUtils;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.server.ServerWebExchange;

/**
 * Asks for the status that Spring Boot would give an exception on WebFlux. That comes from the bean {@code
 * ErrorAttributes}, which an application may replace. The interface moved in Boot 4, so it goes by name.
 */
public final class BootStatus {
    public static final List<String> ERROR_ATTRIBUTES = List.of(
            "org.springframework.boot.web.reactive.error.ErrorAttributes",
            "org.springframework.boot.webflux.error.ErrorAttributes");

    private final Class<?> type;
    private final @Nullable Object attributes;

    BootStatus(BeanFactory beans) {
        type = ERROR_ATTRIBUTES.stream()
                .filter(Settings::has)
                .<Class<?>>map(name -> ClassUtils.resolveClassName(name, BootStatus.class.getClassLoader()))
                .findFirst()
                .orElse(Void.class);
        attributes = beans.getBeanProvider(type).getIfUnique();
    }

    /** Returns null if there is nobody to ask, or the application's attributes fail or have no status. */
    @Nullable
    Refusal refusalOf(Throwable exception, ServerWebExchange exchange) {
        if (attributes == null) {
            return null;
        }
        try {
            type.getMethod("storeErrorInformation", Throwable.class, ServerWebExchange.class)
                    .invoke(attributes, exception, exchange);
            Object all = type.getMethod("getErrorAttributes", ServerRequest.class, ErrorAttributeOptions.class)
                    .invoke(attributes, ServerRequest.create(exchange, List.of()), ErrorAttributeOptions.defaults());
            return all instanceof Map<?, ?> map && map.get("status") instanceof Integer status
                    ? new Refusal(status, Map.of())
                    : null;
        } catch (ReflectiveOperationException broken) {
            Answers.LOG.warn("The bean ErrorAttributes failed, and was passed over", broken);
            return null;
        }
    }
}
