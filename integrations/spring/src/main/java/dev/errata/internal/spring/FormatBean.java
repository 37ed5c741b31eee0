package dev.errata.internal.spring;

import dev.errata.http.ErrorFormat;
import java.util.Optional;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;

/** Finds the application's {@link ErrorFormat}. */
public final class FormatBean {
    private FormatBean() {}

    public static Optional<ErrorFormat<?>> in(BeanFactory beans) {
        try {
            return Optional.ofNullable(beans.getBeanProvider(ErrorFormat.class).getIfAvailable());
        } catch (NoUniqueBeanDefinitionException several) {
            throw new IllegalStateException("an application has one ErrorFormat, but this one has "
                    + several.getBeanNamesFound() + ": keep one, and let it choose by request.path()");
        }
    }
}
