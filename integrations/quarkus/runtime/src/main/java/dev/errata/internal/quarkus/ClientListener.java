package dev.errata.internal.quarkus;

import dev.errata.internal.client.ClientMethod;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.eclipse.microprofile.rest.client.spi.RestClientListener;
import org.jboss.resteasy.reactive.ClientWebApplicationException;
import org.jboss.resteasy.reactive.client.impl.ClientRequestContextImpl;
import org.jboss.resteasy.reactive.client.impl.RestClientRequestContext;

/** Joins each REST client, whether it is injected or built. Only an application that has the client loads this. */
public final class ClientListener implements RestClientListener {
    @Override
    public void onNewClient(Class<?> service, RestClientBuilder builder) {
        boolean typed = ConfigProvider.getConfig()
                .getOptionalValue("errata.clients.typed", Boolean.class)
                .orElse(false);
        // It is the first filter, so that it also sees what the others throw.
        builder.register(new Calls(typed), 0);
    }

    private static final class Calls implements ClientRequestFilter {
        private final Map<Method, ClientMethod> methods = new ConcurrentHashMap<>();
        private final boolean typed;

        Calls(boolean typed) {
            this.typed = typed;
        }

        @Override
        public void filter(ClientRequestContext request) {
            RestClientRequestContext call = ((ClientRequestContextImpl) request).getRestClientRequestContext();
            ClientMethod method = methods.computeIfAbsent(
                    call.getInvokedMethod(),
                    invoked -> new ClientMethod(invoked, typed, ClientWebApplicationException.class::isInstance));
            CallEnding.install(call, method);
        }
    }
}
