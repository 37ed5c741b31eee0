package dev.errata.spi;

import dev.errata.Declaration;
import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.internal.adopt.AdoptedClasses;
import dev.errata.internal.grammar.QuotedText;
import dev.errata.internal.model.DataDefinition;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.model.Exposure;
import dev.errata.internal.model.FieldDefinition;
import dev.errata.internal.model.FrozenList;
import dev.errata.internal.model.FrozenMap;
import dev.errata.internal.model.FrozenSet;
import dev.errata.internal.model.Guidance;
import dev.errata.internal.model.SubclassArguments;
import dev.errata.internal.search.FirstMatch;
import dev.errata.internal.text.DeclaredMessage;
import dev.errata.internal.wire.RecordSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One declared error, and the work that its record, exception and helpers hand to the runtime. A parameter named {@code
 * err} of type {@code Object} is an {@link Err}, a {@link Throwable} or null.
 *
 * <p>A type is given as classes, with each container or {@code @ErrorData} record followed by its type arguments:
 * {@code Map.class, String.class, List.class, Long.class}.
 *
 * @param <E> the record
 */
public final class Descriptor<E extends Declared> extends Declaration {
    private final E prototype;

    private Descriptor(ErrorDefinition definition, E prototype) {
        super(definition);
        this.prototype = prototype;
        ClassLoader loader = prototype.getClass().getClassLoader();
        if (loader != null && loader != Descriptor.class.getClassLoader()) {
            AdoptedClasses.notice(loader);
        }
    }

    /** Returns a sentinel's constant. */
    public E constant() {
        return prototype;
    }

    /** Implements {@code isXxx}. */
    public boolean isIn(@Nullable Object err) {
        return FirstMatch.declared(err, ErrorDefinition.heldBy(this)) != null;
    }

    /** Implements {@code asXxx}. */
    @SuppressWarnings("unchecked") // Only E's records have this descriptor.
    public Optional<E> findIn(@Nullable Object err) {
        // A cast of the record itself would be a slow test against an interface.
        return (Optional<E>) (Optional<?>) Optional.ofNullable(RecordSearch.first(err, ErrorDefinition.heldBy(this)));
    }

    /** Implements the helper of a domain's sealed family. The members are asked for only when they are needed. */
    public static <F extends Err> Optional<F> findIn(
            @Nullable Object err, Class<F> family, String domain, Supplier<Descriptor<?>[]> members) {
        return RecordSearch.firstOfFamily(err, family, domain, members);
    }

    /** Implements an exception's {@code error()}. */
    @SuppressWarnings("unchecked") // Only E's records have this descriptor.
    public E carriedBy(ErrException carrier) {
        return (E) RecordSearch.leadOf(carrier, ErrorDefinition.heldBy(this));
    }

    /** Returns what a hand-written subclass of a sentinel's exception passes to {@link ErrException}. */
    public Err adopt(@Nullable String message, @Nullable Throwable cause) {
        return new SubclassArguments(prototype, message, cause);
    }

    /** Returns a constructor's {@code Throwable} cause as a link, or null for null. */
    public @Nullable Err link(@Nullable Throwable cause) {
        return cause == null ? null : Errors.from(cause);
    }

    /** Implements a record's {@code equals}. */
    public boolean equal(E error, @Nullable Object other) {
        return error == other
                || (other != null
                        && other.getClass() == error.getClass()
                        && Arrays.equals(error.$values(), ((Declared) other).$values()));
    }

    /** Implements a record's {@code hashCode}. */
    public int hash(E error) {
        return 31 * error.getClass().getName().hashCode() + Arrays.hashCode(error.$values());
    }

    String render(Declared error) {
        return DeclaredMessage.of(error, ErrorDefinition.heldBy(this));
    }

    /** Returns an unmodifiable copy in the same order. Null, as the list or in it, is kept. */
    public static <T> List<T> copyOf(List<T> list) {
        return list == null ? list : FrozenList.copyOf(list);
    }

    /** Returns an unmodifiable copy in the same order. Null, as the set or in it, is kept. */
    public static <T> Set<T> copyOf(Set<T> set) {
        return set == null ? set : FrozenSet.copyOf(set);
    }

    /** Returns an unmodifiable copy in the same order. Null, as the map or in it, is kept. */
    public static <K, V> Map<K, V> copyOf(Map<K, V> map) {
        return map == null ? map : FrozenMap.copyOf(map);
    }

    /**
     * Collects what a declaration said.
     *
     * <p>Generated code starts each text with an apostrophe, which keeps it from a tool that relocates packages.
     */
    public static final class Builder {
        private final String domainAsWritten;
        private final String code;
        private final String template;
        private final List<Declared> parents = new ArrayList<>();
        private final List<Class<?>> matches = new ArrayList<>();
        private final List<FieldDefinition> fields = new ArrayList<>();
        private final List<DataDefinition> data = new ArrayList<>();
        private Kind kind = Kind.UNKNOWN;
        private int httpStatus = kind.httpStatus();
        private @Nullable String docs;
        private @Nullable String hint;
        private @Nullable String retryAfterField;

        /** Starts with the error's identity and its message template. */
        public Builder(String domain, String code, String template) {
            this.domainAsWritten = domain;
            this.code = unquoted(code);
            this.template = unquoted(template);
        }

        String unquoted(String text) {
            return QuotedText.unquote(text, domainAsWritten);
        }

        /** Sets the kind and status. The kind goes by name, as a field could hide the enum from generated code. */
        public Builder status(String kind, int httpStatus) {
            this.kind = Kind.valueOf(unquoted(kind));
            this.httpStatus = httpStatus;
            return this;
        }

        /** Sets the address of the error's page. */
        public Builder docs(String address) {
            docs = unquoted(address);
            return this;
        }

        /** Sets the template that tells a person what to do. */
        public Builder hint(String template) {
            hint = unquoted(template);
            return this;
        }

        /** Names the field that says how long a client should wait. */
        public Builder retryAfter(String field) {
            retryAfterField = unquoted(field);
            return this;
        }

        /** Adds a sentinel that the error extends directly. */
        public Builder parent(Declared sentinel) {
            parents.add(sentinel);
            return this;
        }

        /** Adds an exception class that counts as the sentinel. */
        public Builder matches(Class<? extends Throwable> type) {
            matches.add(type);
            return this;
        }

        /** Adds a field. */
        public Builder field(String name, Class<?>... type) {
            // Release 0.1.0 generated this call for a field that holds errors too.
            Exposure exposure = Exposure.SHOWN;
            for (Class<?> part : type) {
                exposure = exposure.and(Exposure.ofClass(part));
            }
            return add(name, type, exposure);
        }

        /** Adds a field whose type can hold an error, and so is printed but never sent. */
        public Builder withheldField(String name, Class<?>... type) {
            return add(name, type, Exposure.WITHHELD);
        }

        /** Adds a field whose value is never printed or sent. */
        public Builder sensitiveField(String name, Class<?>... type) {
            return add(name, type, Exposure.SENSITIVE);
        }

        /** Starts to describe an {@code @ErrorData} record that a field's type mentions. */
        public <D> DataBuilder<D> data(Class<D> record, Class<?>... typeArguments) {
            return new DataBuilder<>(this, record, typeArguments);
        }

        /** Describes a sentinel, given its constant. */
        public <E extends Declared> Descriptor<E> sentinel(E constant) {
            return build(constant, true);
        }

        /**
         * Describes a typed error, given a blank record to make others from. A lambda would do, but starting one takes
         * milliseconds and dozens of classes.
         */
        public <E extends Declared> Descriptor<E> errorType(E blank) {
            return build(blank, false);
        }

        Builder add(DataDefinition record) {
            data.add(record);
            return this;
        }

        private Builder add(String name, Class<?>[] type, Exposure exposure) {
            fields.add(new FieldDefinition(unquoted(name), List.of(type), exposure));
            return this;
        }

        private <E extends Declared> Descriptor<E> build(E prototype, boolean sentinel) {
            return new Descriptor<>(
                    new ErrorDefinition(
                            unquoted(domainAsWritten),
                            code,
                            template,
                            kind,
                            httpStatus,
                            parents,
                            matches,
                            fields,
                            data,
                            // Most errors have none, and then need not load the class.
                            docs == null && hint == null && retryAfterField == null
                                    ? null
                                    : new Guidance(docs, hint, retryAfterField),
                            prototype,
                            sentinel),
                    prototype);
        }
    }
}
