package dev.errata.internal.spring.mvc;

import dev.errata.internal.spring.answer.ApplicationJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;

/** Writes a value with the first of the application's message converters that can. */
record ConverterJson(Supplier<List<HttpMessageConverter<?>>> converters) implements ApplicationJson {
    @Override
    @SuppressWarnings("unchecked") // The converter has said that it writes this class.
    public byte[] write(Object value, MediaType type) throws IOException {
        for (HttpMessageConverter<?> converter : converters.get()) {
            if (converter.canWrite(value.getClass(), type)) {
                InMemory message = new InMemory(new HttpHeaders(), new ByteArrayOutputStream());
                ((HttpMessageConverter<Object>) converter).write(value, type, message);
                return message.getBody().toByteArray();
            }
        }
        throw new IOException(
                "no HttpMessageConverter writes " + value.getClass().getName() + " as " + type);
    }

    private record InMemory(HttpHeaders getHeaders, ByteArrayOutputStream getBody) implements HttpOutputMessage {}
}
