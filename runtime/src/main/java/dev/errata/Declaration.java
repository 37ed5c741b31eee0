package dev.errata;

import dev.errata.spi.Declared;
import dev.errata.spi.Descriptor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Not for use: the runtime's side of a {@link Descriptor}. It is public only so that its one subclass, in another
 * package, can reach code that is otherwise hidden.
 */
public abstract sealed class Declaration permits Descriptor {
    /** Hands out the bits in turn. A race gives two errors one bit, as happens anyway after 32. */
    private static int count;

    final int bit = 1 << count++;

    /** The bits of this error and its ancestors. */
    final int summary;

    final String domain;
    final String code;
    final Kind kind;
    final int httpStatus;
    final Declared prototype;
    final boolean sentinel;

    /** Every sentinel that this error extends, each parent before its own ancestors. */
    final Declaration[] ancestors;

    final Class<?>[] matches;
    final Map<String, Class<?>[]> fields;

    private final List<String> sensitive;
    private final String template;
    private @Nullable Template parsed;

    protected Declaration(
            String domain,
            String code,
            String template,
            Kind kind,
            int httpStatus,
            List<Declared> parents,
            List<Class<?>> matches,
            Map<String, Class<?>[]> fields,
            List<String> sensitive,
            Declared prototype,
            boolean sentinel) {
        this.domain = domain;
        this.code = code;
        this.template = template;
        this.kind = kind;
        this.httpStatus = httpStatus;
        this.ancestors = ancestorsOf(parents);
        int bits = bit;
        for (Declaration ancestor : ancestors) {
            bits |= ancestor.bit;
        }
        this.summary = bits;
        this.matches = matches.toArray(new Class<?>[0]);
        this.fields = fields;
        this.sensitive = sensitive;
        this.prototype = prototype;
        this.sentinel = sentinel;
    }

    static Declaration of(Declared error) {
        return error.$descriptor();
    }

    private static Declaration[] ancestorsOf(List<Declared> parents) {
        List<Declaration> all = new ArrayList<>();
        for (Declared parent : parents) {
            addAbsent(all, of(parent));
            for (Declaration ancestor : of(parent).ancestors) {
                addAbsent(all, ancestor);
            }
        }
        return all.toArray(new Declaration[0]);
    }

    private static void addAbsent(List<Declaration> all, Declaration one) {
        if (!all.contains(one)) {
            all.add(one);
        }
    }

    /** Whether this is {@code other} or extends it. */
    final boolean countsAs(Declaration other) {
        if (this == other) {
            return true;
        }
        for (Declaration ancestor : ancestors) {
            if (ancestor == other) {
                return true;
            }
        }
        return false;
    }

    /** Returns the fields that are not sensitive, in order. */
    final Map<String, @Nullable Object> visibleFields(Declared error) {
        Map<String, @Nullable Object> visible = new LinkedHashMap<>();
        @Nullable Object[] values = error.$values();
        int index = 0;
        for (String name : fields.keySet()) {
            if (!sensitive.contains(name)) {
                visible.put(name, values[index]);
            }
            index++;
        }
        return visible;
    }

    protected final String messageOf(Declared error) {
        // A race parses twice, and a Template is immutable.
        Template known = parsed;
        if (known == null) {
            known = new Template(template, new ArrayList<>(fields.keySet()), sensitive);
            parsed = known;
        }
        return known.render(error);
    }

    protected final @Nullable Object firstIn(@Nullable Object err) {
        return Walk.findDeclared(err, this);
    }

    protected final @Nullable Object recordIn(@Nullable Object err) {
        Object link = firstIn(err);
        return link instanceof Received received ? rebuild(received, new ArrayList<>()) : link;
    }

    protected final Object recordOf(ErrException carrier) {
        List<String> faults = new ArrayList<>();
        Object lead = carrier.lead() instanceof Received received ? rebuild(received, faults) : carrier.lead();
        if (prototype.getClass().isInstance(lead)) {
            return Objects.requireNonNull(lead);
        }
        throw new IllegalStateException("cannot rebuild " + code + ": " + String.join("; ", faults), carrier);
    }

    /** Returns the record, or null with the reasons added to the list. */
    private @Nullable Declared rebuild(Received received, List<String> faults) {
        Map<String, @Nullable Object> arrived = received.problem.fields();
        List<@Nullable Object> values = new ArrayList<>();
        for (Map.Entry<String, Class<?>[]> field : fields.entrySet()) {
            String name = field.getKey();
            if (!arrived.containsKey(name)) {
                faults.add(
                        "the field " + name + (sensitive.contains(name) ? " is sensitive, and" : "") + " was not sent");
                continue;
            }
            try {
                values.add(Wire.decode(arrived.get(name), field.getValue(), 0));
            } catch (RuntimeException unfit) {
                faults.add("the field " + name + " cannot be read as " + field.getValue()[0].getName());
            }
        }
        return faults.isEmpty() ? prototype.$with(values.toArray()) : null;
    }

    protected final Err adoption(@Nullable String message, @Nullable Throwable cause) {
        return new Adoption(prototype, message, cause);
    }

    protected static <F> @Nullable F memberIn(
            @Nullable Object err, Class<F> family, String domain, Supplier<Descriptor<?>[]> members) {
        Walk walk = new Walk(err);
        for (Object link = walk.next(); link != null; link = walk.next()) {
            if (family.isInstance(link)) {
                return family.cast(link);
            }
            if (link instanceof Received received) {
                Object member = memberFor(received, domain, members);
                if (member != null) {
                    return family.cast(member);
                }
            } else if (link instanceof Declared declared) {
                for (Declaration ancestor : of(declared).ancestors) {
                    if (family.isInstance(ancestor.prototype)) {
                        return family.cast(ancestor.prototype);
                    }
                }
            }
        }
        return null;
    }

    /** Returns the received error's record if the domain has one that can be rebuilt, else the nearest sentinel. */
    private static @Nullable Object memberFor(Received received, String domain, Supplier<Descriptor<?>[]> members) {
        for (List<String> identity : received.problem.identities) {
            for (Declaration member : identity.get(0).equals(domain) ? members.get() : new Declaration[0]) {
                Object record =
                        member.code.equals(identity.get(1)) ? member.rebuild(received, new ArrayList<>()) : null;
                if (record != null) {
                    return record;
                }
            }
        }
        return null;
    }
}
