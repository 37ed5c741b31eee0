package dev.errata.internal.spring.answer;

import dev.errata.http.ErrorFormat;
import java.io.IOException;
import java.util.function.Supplier;
import org.springframework.http.MediaType;

/** Writes a value as the application's own controllers would. */
@FunctionalInterface
public interface ApplicationJson {
    byte[] write(Object value, MediaType type) throws IOException;

    static ErrorFormat.Writer<Object> writerOf(ErrorFormat<?> format, Supplier<ApplicationJson> json) {
        MediaType type = MediaType.parseMediaType(format.mediaType());
        return body -> json.get().write(body, type);
    }
}
