package dev.errata.internal.model;

import dev.errata.Kind;
import dev.errata.internal.safe.Substitute;
import dev.errata.spi.Declared;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What the declaration of one error said. There is one for each generated record, so they compare by identity. */
public final class ErrorDefinition {
    /** Hands out the bits in turn. A race gives two errors one bit, which is harmless and happens anyway after 32. */
    private static int count;

    private final int bit = 1 << count++;
    private final int bitsWithAncestors;

    private final String domain;
    private final String code;
    private final String template;
    private final Kind kind;
    private final int httpStatus;
    private final ErrorDefinition[] ancestors;
    private final Class<?>[] matches;
    private final List<FieldDefinition> fields;
    private final List<DataDefinition> data;
    private final @Nullable Guidance guidance;
    private final Declared prototype;
    private final boolean sentinel;
    private @Nullable Template parsed;
    private @Nullable AdoptedBound adoptedBound;

    public ErrorDefinition(
            String domain,
            String code,
            String template,
            Kind kind,
            int httpStatus,
            List<Declared> parents,
            List<Class<?>> matches,
            List<FieldDefinition> fields,
            List<DataDefinition> data,
            @Nullable Guidance guidance,
            Declared prototype,
            boolean sentinel) {
        this.domain = domain;
        this.code = code;
        this.template = template;
        this.kind = kind;
        this.httpStatus = httpStatus;
        this.ancestors = ancestorsOf(parents);
        this.matches = matches.toArray(new Class<?>[0]);
        this.fields = List.copyOf(fields);
        this.data = List.copyOf(data);
        this.guidance = guidance;
        this.prototype = prototype;
        this.sentinel = sentinel;
        int bits = bit;
        for (ErrorDefinition ancestor : ancestors) {
            bits |= ancestor.bit;
        }
        this.bitsWithAncestors = bits;
    }

    public static ErrorDefinition of(Declared error) {
        return heldBy(error.$descriptor());
    }

    public static ErrorDefinition heldBy(DefinitionHolder descriptor) {
        return descriptor.definition;
    }

    private static ErrorDefinition[] ancestorsOf(List<Declared> parents) {
        Set<ErrorDefinition> all = new LinkedHashSet<>();
        for (Declared parent : parents) {
            all.add(of(parent));
            all.addAll(of(parent).ancestors());
        }
        return all.toArray(new ErrorDefinition[0]);
    }

    public ErrorId id() {
        return new ErrorId(domain, code);
    }

    public Kind kind() {
        return kind;
    }

    public int httpStatus() {
        return httpStatus;
    }

    /** Returns every sentinel that this error extends, each parent before its own ancestors. */
    public List<ErrorDefinition> ancestors() {
        return List.of(ancestors);
    }

    public List<FieldDefinition> fields() {
        return fields;
    }

    /** Returns the {@code @ErrorData} records that the fields' types mention. */
    public List<DataDefinition> data() {
        return data;
    }

    public Guidance guidance() {
        return guidance == null ? new Guidance(null, null, null) : guidance;
    }

    /** Returns a sentinel's constant, or a typed error's record with blank fields. */
    public Declared prototype() {
        return prototype;
    }

    public boolean isSentinel() {
        return sentinel;
    }

    public Template template() {
        // A race only parses twice, since a Template is immutable.
        Template known = parsed;
        if (known == null) {
            known = new Template(template, fields);
            parsed = known;
        }
        return known;
    }

    public @Nullable Template hint() {
        String hint = guidance().hint();
        return hint == null ? null : new Template(hint, fields);
    }

    /** Returns what is known of an error with these fields, which are as JSON would hold them. */
    public ErrorFacts factsWith(Map<String, @Nullable Object> values) {
        return new ErrorFacts(
                httpStatus,
                kind,
                domain,
                code,
                values,
                ancestors().stream().map(ErrorDefinition::id).toList());
    }

    /** Returns what is known of an error from its declaration alone. Its message and hint keep the placeholders. */
    public ProblemData withoutFields() {
        IntFunction<String> names = i -> "{" + fields.get(i).name() + "}";
        Template hint = hint();
        return ProblemData.of(factsWith(Map.of()), template().render(names, Integer.MAX_VALUE))
                .withHint(hint == null ? null : hint.render(names, Integer.MAX_VALUE))
                .withHeading(guidance().docs(), null);
    }

    /** Whether this is {@code other} or extends it. */
    public boolean countsAs(ErrorDefinition other) {
        if (this == other) {
            return true;
        }
        for (ErrorDefinition ancestor : ancestors) {
            if (ancestor == other) {
                return true;
            }
        }
        return false;
    }

    /** Whether the sentinel's {@code matches} names any class. */
    public boolean matchesExceptions() {
        return matches.length > 0;
    }

    /** Whether the sentinel's {@code matches} covers the exception, or the one that it stands in for. */
    public boolean matches(Throwable exception) {
        for (Class<?> type : matches) {
            if (type.isInstance(exception) && !(exception instanceof Substitute)) {
                return true;
            }
            if (exception instanceof Substitute substitute
                    && substitute.classNames().contains(type.getName())) {
                return true;
            }
        }
        return false;
    }

    /** Returns what was last worked out about the classes that are adopted as this error. A race only repeats that work. */
    public @Nullable AdoptedBound adoptedBound() {
        return adoptedBound;
    }

    public void remember(AdoptedBound bound) {
        adoptedBound = bound;
    }

    /** Returns the one of 32 bits that stands for this error in a wrap's summary. It differs between processes. */
    public int bit() {
        return bit;
    }

    /** Returns the bits of everything that this error counts as. */
    public int bitsWithAncestors() {
        return bitsWithAncestors;
    }
}
