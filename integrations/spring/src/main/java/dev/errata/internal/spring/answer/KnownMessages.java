package dev.errata.internal.spring.answer;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.support.DelegatingMessageSource;

/** The application's messages. A source may be set to give the key for a missing one, which no client should see. */
final class KnownMessages extends DelegatingMessageSource {
    KnownMessages(MessageSource source) {
        setParentMessageSource(source);
    }

    @Override
    public @Nullable String getMessage(
            String key, Object @Nullable [] arguments, @Nullable String otherwise, Locale locale) {
        String text = super.getMessage(key, arguments, otherwise, locale);
        return key.equals(text) ? otherwise : text;
    }
}
