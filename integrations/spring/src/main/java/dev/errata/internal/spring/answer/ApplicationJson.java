package dev.errata.internal.spring.answer;

import java.io.IOException;
import org.springframework.http.MediaType;

/** Writes a value as the application's own controllers would. */
@FunctionalInterface
public interface ApplicationJson {
    byte[] write(Object value, MediaType type) throws IOException;
}
