package dev.errata.internal.spring;

import dev.errata.http.ErrorFormat;
import dev.errata.http.ProblemResponder;
import dev.errata.internal.edge.BodyFormat;
import dev.errata.internal.edge.Edge;
import java.util.Optional;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;

/** Finds the application's {@link ErrorFormat}. */
public final class FormatBean {
    private FormatBean() {}

    /** Returns the format of the application's responder, or else its bean. */
    public static Optional<ErrorFormat<?>> inUse(BeanFactory beans) {
        return Optional.ofNullable(beans.getBeanProvider(ProblemResponder.class).getIfUnique())
                .map(responder -> Edge.of(responder).renderer().format())
                .<ErrorFormat<?>>map(BodyFormat::format)
                .or(() -> in(beans));
    }

    public static Optional<ErrorFormat<?>> in(BeanFactory beans) {
        try {
            return Optional.ofNullable(beans.getBeanProvider(ErrorFormat.class).getIfAvailable());
        } catch (NoUniqueBeanDefinitionException several) {
            throw new IllegalStateException("an application has one ErrorFormat, but this one has "
                    + several.getBeanNamesFound() + ": keep one, and let it choose by request.path()");
        }
    }
}
