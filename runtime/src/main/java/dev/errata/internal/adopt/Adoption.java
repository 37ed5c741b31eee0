package dev.errata.internal.adopt;

import dev.errata.Err;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.spi.Adopter;
import dev.errata.spi.Declared;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One declaration's adoption of one exception class. */
public final class Adoption {
    /** A condition wins over none. Between equals the choice must not depend on the order of the class path. */
    static final Comparator<Adoption> PRECEDENCE = Comparator.comparing((Adoption one) -> one.condition == null)
            .thenComparing(one -> one.adopter.getClass().getName())
            .thenComparingInt(one -> one.position);

    private final Adopter adopter;
    private final int position;
    private final @Nullable String condition;
    private final AtomicBoolean warned = new AtomicBoolean();

    Adoption(Adopter adopter, int position) {
        this.adopter = adopter;
        this.position = position;
        this.condition = adopter.condition(position);
    }

    public ErrorDefinition error() {
        return ErrorDefinition.heldBy(adopter.error(position));
    }

    /** Returns the exception as the error's record, or null if one of its getters throws. */
    public @Nullable Declared read(Throwable exception, @Nullable Err cause) {
        try {
            return adopter.read(position, exception, cause);
        } catch (Exception unreadable) {
            return null;
        }
    }

    /** An error whose record cannot be loaded must not break the search for another. */
    boolean countsAs(ErrorDefinition target) {
        try {
            return error().countsAs(target);
        } catch (LinkageError | RuntimeException unloadable) {
            return false;
        }
    }

    /** A condition that cannot be read is not met. */
    boolean appliesTo(Throwable exception) {
        try {
            return adopter.meetsCondition(position, exception);
        } catch (Throwable unreadable) {
            return false;
        }
    }

    /** Warns, once, if other domains adopt the class on the same condition as this one, which has won. */
    void warnOfRivals(Class<?> adopted, List<Adoption> applying) {
        List<String> names = applying.stream()
                .filter(other -> Objects.equals(condition, other.condition))
                .map(other ->
                        other.error().id().domain() + " " + other.error().id().code())
                .toList();
        if (names.size() > 1 && !warned.getAndSet(true)) {
            AdoptionTable.warn(
                    adopted.getName() + " is adopted by " + String.join(" and by ", names)
                            + ". The first counts: remove the class from the others' adopts",
                    null);
        }
    }
}
