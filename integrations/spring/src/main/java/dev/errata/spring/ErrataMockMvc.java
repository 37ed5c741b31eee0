package dev.errata.spring;

import dev.errata.http.ErrorFormat;
import dev.errata.http.ErrorMapper;
import dev.errata.http.ProblemCustomizer;
import dev.errata.internal.spring.mvc.MvcPostProcessor;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.test.web.servlet.setup.ConfigurableMockMvcBuilder;
import org.springframework.test.web.servlet.setup.MockMvcConfigurer;
import org.springframework.web.context.WebApplicationContext;

/**
 * Adds Errata to a {@code MockMvc} that has no application context. The settings are the defaults, or come from system
 * properties.
 *
 * <pre>{@code
 * MockMvc mvc = MockMvcBuilders.standaloneSetup(controller).apply(ErrataMockMvc.errata()).build();
 * }</pre>
 */
public final class ErrataMockMvc {
    private ErrataMockMvc() {}

    /**
     * Returns the configurer for a {@code standaloneSetup}.
     *
     * @param beans any {@link ErrorMapper}s, {@link ProblemCustomizer}s, {@link ErrorFormat}, {@link MessageSource} and Jackson mapper
     */
    public static MockMvcConfigurer errata(Object... beans) {
        return new MockMvcConfigurer() {
            @Override
            public @Nullable RequestPostProcessor beforeMockMvcCreated(
                    ConfigurableMockMvcBuilder<?> builder, WebApplicationContext standalone) {
                GenericApplicationContext context = new GenericApplicationContext();
                for (int i = 0; i < beans.length; i++) {
                    context.getBeanFactory()
                            .registerSingleton(
                                    beans[i] instanceof MessageSource ? "messageSource" : "bean" + i, beans[i]);
                }
                context.refresh();
                builder.addFilter(MvcPostProcessor.addTo(standalone, context));
                return null;
            }
        };
    }
}
