package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.JoinFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of {@code Errors.withFormat}. It keeps the error that it was given, so that searches still find that. */
public final class WithFormat extends OwnLink {
    private final List<Err> given;
    private final Join join;
    private final JoinFormat format;

    public WithFormat(Err given, Join join, JoinFormat format) {
        this.given = List.of(given);
        this.join = join;
        this.format = format;
    }

    public JoinFormat format() {
        return format;
    }

    public Join join() {
        return join;
    }

    @Override
    public List<Err> causes() {
        return given;
    }

    @Override
    public boolean listed() {
        return false;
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
