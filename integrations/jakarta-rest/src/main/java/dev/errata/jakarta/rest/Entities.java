package dev.errata.jakarta.rest;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Providers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.annotation.Annotation;

/** Writes an entity ahead of the response, while another can still take its place if that fails. */
final class Entities {
    private Entities() {}

    @SuppressWarnings("unchecked") // The class is the entity's own.
    static <T> byte[] bytesOf(T entity, MediaType mediaType, Providers providers) throws IOException {
        Class<T> type = (Class<T>) entity.getClass();
        Annotation[] none = {};
        MessageBodyWriter<T> writer = providers.getMessageBodyWriter(type, type, none, mediaType);
        if (writer == null) {
            throw new IOException("no MessageBodyWriter writes " + type.getName() + " as " + mediaType);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writer.writeTo(entity, type, type, none, mediaType, new MultivaluedHashMap<>(), bytes);
        return bytes.toByteArray();
    }
}
