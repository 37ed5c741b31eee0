package dev.errata.assertj;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.Result;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.util.introspection.FieldSupport;
import org.jspecify.annotations.Nullable;

/** Assertions that search a whole chain. Each failure prints {@link Errors#report}. */
public final class ErrAssert extends AbstractAssert<ErrAssert, @Nullable Err> {
    private ErrAssert(@Nullable Err actual) {
        super(actual, ErrAssert.class);
    }

    /** Starts assertions on an error, where null is none. */
    public static ErrAssert assertThatErr(@Nullable Err actual) {
        return new ErrAssert(actual);
    }

    /** Starts assertions on an exception and its causes, where null is none. */
    public static ErrAssert assertThatErr(@Nullable Throwable actual) {
        return new ErrAssert(actual == null ? null : Errors.from(actual));
    }

    /** Starts assertions on a result's error. */
    public static ErrAssert assertThatErr(Result<?> actual) {
        return new ErrAssert(actual.err());
    }

    /** Verifies that there is no error. */
    public ErrAssert isOk() {
        return expect(actual == null, "no error");
    }

    /** Verifies that {@link Errors#is} finds a sentinel, or an error equal to the target. */
    public ErrAssert is(Err target) {
        return expect(Errors.is(actual, Objects.requireNonNull(target)), "the error <" + target.fullMessage() + ">");
    }

    /** Verifies that there is an error, and that {@link Errors#is} does not find the target in it. */
    public ErrAssert isNot(Err target) {
        return expect(
                actual != null && !Errors.is(actual, target), "an error other than <" + target.fullMessage() + ">");
    }

    /** Verifies that {@link Errors#as} finds a link of the class or interface. */
    public ErrAssert hasType(Class<?> type) {
        return expect(Errors.as(actual, type).isPresent(), "a link of type " + type.getName());
    }

    /** Verifies that there is a link of the type, and that the first meets the requirements. */
    public <T> ErrAssert hasTypeSatisfying(Class<T> type, Consumer<? super T> requirements) {
        hasType(type);
        try {
            requirements.accept(Errors.as(actual, type).orElseThrow());
            return this;
        } catch (AssertionError unmet) {
            AssertionError failure = failure("%s%nin:%n%s", unmet.getMessage(), Errors.report(actual));
            failure.addSuppressed(unmet);
            throw failure;
        }
    }

    /**
     * Verifies the value of a field, in the first record that has one of that name. Failing that it is sought in a
     * received problem, whose values are {@linkplain Problem#fields as JSON holds them}.
     */
    public ErrAssert hasField(String name, @Nullable Object expected) {
        Optional<Record> owner = Errors.findAll(actual, Record.class).stream()
                .filter(link -> Arrays.stream(link.getClass().getRecordComponents())
                        .map(RecordComponent::getName)
                        .anyMatch(name::equals))
                .findFirst();
        Optional<Problem> received =
                Problem.received(actual).filter(problem -> problem.fields().containsKey(name));
        expect(owner.isPresent() || received.isPresent(), "a field " + name);
        Object value = owner.isPresent()
                ? FieldSupport.comparison().fieldValue(name, Object.class, owner.get())
                : received.orElseThrow().fields().get(name);
        return expect(
                Objects.equals(value, expected), name + " to be " + describe(expected) + ", not " + describe(value));
    }

    /** Verifies that there is an error, and that its lead has the kind. */
    public ErrAssert hasKind(Kind expected) {
        Kind kind = Errors.kindOf(actual);
        return expect(actual != null && kind == expected, "the kind " + expected + ", not " + kind);
    }

    private String describe(@Nullable Object value) {
        return info.representation().toStringOf(value);
    }

    private ErrAssert expect(boolean met, String expectation) {
        if (!met) {
            failWithMessage("%nExpecting %s, in:%n%s", expectation, Errors.report(actual));
        }
        return this;
    }
}
