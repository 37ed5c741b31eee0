package dev.errata;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The result of {@link Errors#withFormat}. It keeps what it was given, so that searches still find that. */
final class Styled extends Link implements Supplier<@Nullable String> {
    private final Err given;
    private final JoinFormat format;
    final Join join;

    Styled(Err given, Join join, JoinFormat format) {
        this.given = given;
        this.join = join;
        this.format = format;
    }

    /** Returns null if the format fails. */
    @Nullable
    String text() {
        return Guard.call(this, this);
    }

    @Override
    public @Nullable String get() {
        return Guard.charge(Join.sizeOf(join)) ? format.format(Join.flatten(join)) : null;
    }

    @Override
    Object causes() {
        return given;
    }

    @Override
    public @Nullable Err unwrap() {
        return null;
    }

    @Override
    public List<Err> unwrapAll() {
        return join.unwrapAll();
    }
}
