package dev.errata.jackson;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Set;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;

/** Each line of Jackson behind one face, so that one test holds both to the same answers. */
enum Json {
    TWO("com.fasterxml.jackson.databind") {
        @Override
        Mapper mapper(Setup setup) {
            var builder =
                    com.fasterxml.jackson.databind.json.JsonMapper.builder().findAndAddModules();
            switch (setup) {
                case PLAIN -> {}
                case OWN_DOMAIN -> builder.addModule(new dev.errata.jackson2.ErrataModule(Set.of("shop")));
                case HOUSE_STYLE ->
                    builder.propertyNamingStrategy(
                                    com.fasterxml.jackson.databind.PropertyNamingStrategies.UPPER_SNAKE_CASE)
                            .defaultPropertyInclusion(NON_EMPTY);
                case CLASS_NAMES ->
                    builder.activateDefaultTyping(
                            com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator.builder()
                                    .allowIfSubType("dev.errata.")
                                    .allowIfSubType("java.util.")
                                    .build(),
                            ObjectMapper.DefaultTyping.NON_FINAL,
                            JsonTypeInfo.As.PROPERTY);
            }
            ObjectMapper mapper = builder.build();
            return new Mapper(
                    mapper::writeValueAsString, (json, type) -> mapper.readValue(json, mapper.constructType(type)));
        }
    },
    THREE("tools.jackson.databind") {
        @Override
        Mapper mapper(Setup setup) {
            var builder = JsonMapper.builder().findAndAddModules();
            switch (setup) {
                case PLAIN -> {}
                case OWN_DOMAIN -> builder.addModule(new ErrataModule(Set.of("shop")));
                case HOUSE_STYLE ->
                    builder.propertyNamingStrategy(PropertyNamingStrategies.UPPER_SNAKE_CASE)
                            .changeDefaultPropertyInclusion(usual -> NON_EMPTY);
                case CLASS_NAMES ->
                    builder.activateDefaultTyping(
                            BasicPolymorphicTypeValidator.builder()
                                    .allowIfSubType("dev.errata.")
                                    .allowIfSubType("java.util.")
                                    .build(),
                            DefaultTyping.NON_FINAL,
                            JsonTypeInfo.As.PROPERTY);
            }
            JsonMapper mapper = builder.build();
            return new Mapper(
                    mapper::writeValueAsString, (json, type) -> mapper.readValue(json, mapper.constructType(type)));
        }
    };

    private static final JsonInclude.Value NON_EMPTY =
            JsonInclude.Value.construct(JsonInclude.Include.NON_EMPTY, JsonInclude.Include.NON_EMPTY);

    enum Setup {
        PLAIN,
        OWN_DOMAIN,
        HOUSE_STYLE,
        /** As a cache has it, which stores any object. */
        CLASS_NAMES
    }

    interface Writer {
        String write(Object value) throws IOException;
    }

    interface Reader {
        Object read(String json, Type type) throws IOException;
    }

    record Mapper(Writer writer, Reader reader) {
        String write(Object value) throws IOException {
            return writer.write(value);
        }

        <T> T read(String json, Class<T> type) throws IOException {
            return type.cast(reader.read(json, type));
        }

        <T> T copy(Object value, Class<T> type) throws IOException {
            return read(write(value), type);
        }
    }

    final String databindPackage;

    Json(String databindPackage) {
        this.databindPackage = databindPackage;
    }

    abstract Mapper mapper(Setup setup);
}
