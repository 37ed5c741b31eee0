package dev.errata.processor.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The type of a field. It prints as Java source, with canonical names. */
public sealed interface TypeRef {
    /** Returns every class that the type mentions. */
    Stream<ClassId> classes();

    /** Whether this is the class with the given canonical name, whatever its type arguments. */
    default boolean is(String canonicalName) {
        return this instanceof Named named && named.id().toString().equals(canonicalName);
    }

    /** A primitive type, or {@code void}. */
    record Primitive(String keyword) implements TypeRef {
        @Override
        public Stream<ClassId> classes() {
            return Stream.of();
        }

        @Override
        public String toString() {
            return keyword;
        }
    }

    /** A class or interface. Only an inner class of a parameterized type has an owner. */
    record Named(
            ClassId id, List<TypeRef> arguments, @Nullable Named owner) implements TypeRef {
        public static final Named OBJECT = new Named(ClassId.of("java.lang", "Object"));

        public Named(ClassId id) {
            this(id, List.of(), null);
        }

        @Override
        public Stream<ClassId> classes() {
            Stream<TypeRef> parts = Stream.concat(arguments.stream(), Stream.ofNullable(owner));
            return Stream.concat(Stream.of(id), parts.flatMap(TypeRef::classes));
        }

        @Override
        public String toString() {
            String name = owner == null ? id.toString() : owner + "." + id.simpleName();
            return arguments.isEmpty()
                    ? name
                    : arguments.stream().map(TypeRef::toString).collect(Collectors.joining(", ", name + "<", ">"));
        }
    }

    record Array(TypeRef component) implements TypeRef {
        @Override
        public Stream<ClassId> classes() {
            return component.classes();
        }

        @Override
        public String toString() {
            return component + "[]";
        }
    }

    /** {@code ? extends bound} if upper, else {@code ? super bound}. */
    record Wildcard(TypeRef bound, boolean upper) implements TypeRef {
        public static final Wildcard ANY = new Wildcard(Named.OBJECT, true);

        @Override
        public Stream<ClassId> classes() {
            return bound.classes();
        }

        @Override
        public String toString() {
            return equals(ANY) ? "?" : (upper ? "? extends " : "? super ") + bound;
        }
    }
}
