package dev.errata.internal.wire;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.internal.grammar.QuotedText;
import dev.errata.internal.link.ExceptionLink;
import dev.errata.internal.link.Link;
import dev.errata.internal.link.ProblemLink;
import dev.errata.internal.model.CarrierState;
import dev.errata.internal.model.DefinitionHolder;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.model.ErrorId;
import dev.errata.internal.model.Exposure;
import dev.errata.internal.model.FieldDefinition;
import dev.errata.internal.search.FirstMatch;
import dev.errata.internal.search.Walk;
import dev.errata.spi.Declared;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Implements the {@code asXxx} helpers, which rebuild a record where only its fields arrived. */
public final class RecordSearch {
    /** A record, or else the reasons why there is none. */
    private record Attempt(@Nullable Declared record, List<String> faults) {}

    private RecordSearch() {}

    /** Returns the first link that is the error's record or can be rebuilt as it, or null. */
    public static @Nullable Object first(@Nullable Object errOrException, ErrorDefinition target) {
        Object found = FirstMatch.declared(errOrException, target);
        return found instanceof ProblemLink ? firstRebuilt(errOrException, target) : found;
    }

    private static @Nullable Object firstRebuilt(@Nullable Object errOrException, ErrorDefinition target) {
        Walk walk = walkOf(errOrException);
        for (Link link = walk.next(); link != null; link = walk.next()) {
            Object candidate = link instanceof ProblemLink byProblem && byProblem.countsAs(target)
                    ? rebuild(byProblem, target).record()
                    : link.subject();
            if (target.prototype().getClass().isInstance(candidate)) {
                return candidate;
            }
        }
        return null;
    }

    /**
     * Returns the record of a carrier's lead error.
     *
     * @throws IllegalStateException if it cannot be rebuilt
     */
    public static Object leadOf(ErrException carrier, ErrorDefinition target) {
        Err lead = CarrierState.of(carrier).lead();
        if (lead != null && target.prototype().getClass().isInstance(lead)) {
            return lead;
        }
        Attempt attempt = lead instanceof ProblemLink byProblem
                ? rebuild(byProblem, target)
                : new Attempt(null, List.of("it is not the exception's lead error"));
        if (attempt.record() == null) {
            throw new IllegalStateException(
                    "cannot rebuild " + target.id().code() + ": " + String.join("; ", attempt.faults()), carrier);
        }
        return attempt.record();
    }

    /** Returns the first link that belongs to a domain's sealed family, or the sentinel there that it extends. */
    public static <F> Optional<F> firstOfFamily(
            @Nullable Object errOrException,
            Class<F> family,
            String domain,
            Supplier<? extends DefinitionHolder[]> members) {
        Object top = FirstMatch.underWraps(errOrException);
        return Optional.ofNullable(
                family.isInstance(top)
                        ? family.cast(top)
                        : walkToFamily(walkOf(errOrException), family, domain, members));
    }

    private static <F> @Nullable F walkToFamily(
            Walk walk, Class<F> family, String domain, Supplier<? extends DefinitionHolder[]> members) {
        for (Link link = walk.next(); link != null; link = walk.next()) {
            Object subject = link.subject();
            if (family.isInstance(subject)) {
                return family.cast(subject);
            }
            if (subject instanceof ProblemLink byProblem) {
                Declared member = memberFor(byProblem, domain, members);
                if (member != null) {
                    return family.cast(member);
                }
            } else if (subject instanceof Declared declared) {
                for (ErrorDefinition ancestor : ErrorDefinition.of(declared).ancestors()) {
                    if (family.isInstance(ancestor.prototype())) {
                        return family.cast(ancestor.prototype());
                    }
                }
            }
        }
        return null;
    }

    /** Returns the error's record if the domain has one that can be rebuilt, else the nearest sentinel. */
    private static @Nullable Declared memberFor(
            ProblemLink error, String domain, Supplier<? extends DefinitionHolder[]> members) {
        for (ErrorId id : error.problem().facts().ids()) {
            if (!id.domain().equals(QuotedText.unquote(domain, domain))) {
                continue;
            }
            DefinitionHolder[] candidates = members.get();
            for (DefinitionHolder member : candidates) {
                ErrorDefinition definition = ErrorDefinition.heldBy(member);
                Declared record =
                        definition.id().equals(id) ? rebuild(error, definition).record() : null;
                if (record != null) {
                    return record;
                }
            }
        }
        return null;
    }

    private static Attempt rebuild(ProblemLink error, ErrorDefinition definition) {
        Map<String, @Nullable Object> arrived = error.problem().facts().fields();
        FieldDecoder decoder = new FieldDecoder(definition.data());
        List<@Nullable Object> values = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (FieldDefinition field : definition.fields()) {
            String subject = "the field " + field.name();
            if (!arrived.containsKey(field.name())) {
                faults.add(subject + whyMissing(field.exposure()));
                continue;
            }
            try {
                values.add(decoder.decode(arrived.get(field.name()), field));
            } catch (Throwable unfit) { // A user's constructor may throw anything, an AssertionError too.
                faults.add(
                        subject + " cannot be read as " + field.classes().get(0).getName());
            }
        }
        return new Attempt(faults.isEmpty() ? definition.prototype().$with(values.toArray()) : null, faults);
    }

    private static String whyMissing(Exposure exposure) {
        return switch (exposure) {
            case SHOWN -> " was not sent";
            case WITHHELD -> " holds an error, and was not sent";
            case SENSITIVE -> " is sensitive, and was not sent";
        };
    }

    private static Walk walkOf(@Nullable Object errOrException) {
        return new Walk(
                errOrException instanceof Throwable exception ? ExceptionLink.of(exception) : (Err) errOrException);
    }
}
