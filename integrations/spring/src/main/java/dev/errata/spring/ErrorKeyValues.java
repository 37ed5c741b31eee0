package dev.errata.spring;

import dev.errata.Errors;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationFilter;
import java.util.List;
import java.util.Map;
import org.springframework.http.server.observation.ServerRequestObservationContext;
import org.springframework.web.servlet.DispatcherServlet;

/** Adds the error's code and kind to the observation of every request, since Prometheus needs one set of keys. */
final class ErrorKeyValues implements ObservationFilter {
    @Override
    public Observation.Context map(Observation.Context context) {
        if (context instanceof ServerRequestObservationContext server && server.getCarrier() != null) {
            // An exception that was handled is no longer the observation's error.
            if (context.getError() == null
                    && server.getCarrier().getAttribute(DispatcherServlet.EXCEPTION_ATTRIBUTE)
                            instanceof Throwable handled) {
                return with(Errors.attributes(handled), context);
            }
            return with(Errors.attributes(context.getError()), context);
        }
        return context;
    }

    private static Observation.Context with(Map<String, String> attributes, Observation.Context context) {
        for (String key : List.of("error.code", "error.kind")) {
            context.addLowCardinalityKeyValue(KeyValue.of(key, attributes.getOrDefault(key, KeyValue.NONE_VALUE)));
        }
        return context;
    }
}
