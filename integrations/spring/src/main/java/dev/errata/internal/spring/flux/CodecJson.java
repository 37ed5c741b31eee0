package dev.errata.internal.spring.flux;

import dev.errata.internal.spring.answer.ApplicationJson;
import java.io.IOException;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.Encoder;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.http.codec.EncoderHttpMessageWriter;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.codec.ServerCodecConfigurer;

/** Writes a value with the first of the application's codecs that can. */
record CodecJson(Supplier<ServerCodecConfigurer> codecs) implements ApplicationJson {
    @Override
    @SuppressWarnings("unchecked") // The encoder has said that it writes this class.
    public byte[] write(Object value, MediaType type) throws IOException {
        ResolvableType valueType = ResolvableType.forInstance(value);
        for (HttpMessageWriter<?> writer : codecs.get().getWriters()) {
            if (writer instanceof EncoderHttpMessageWriter<?> encoding && writer.canWrite(valueType, type)) {
                return ((Encoder<Object>) encoding.getEncoder())
                        .encodeValue(value, DefaultDataBufferFactory.sharedInstance, valueType, type, Map.of())
                        .asInputStream()
                        .readAllBytes();
            }
        }
        throw new IOException("no codec writes " + value.getClass().getName() + " as " + type);
    }
}
