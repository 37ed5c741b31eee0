package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.JoinFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of {@link Errors#withFormat}. It keeps the error that it was given, so that searches still find that. */
public final class FormattedJoin extends OwnLink {
    private final List<Err> given;
    private final Join join;
    private final JoinFormat format;

    public FormattedJoin(Err given, Join join, JoinFormat format) {
        this.given = List.of(given);
        this.join = join;
        this.format = format;
    }

    public JoinFormat format() {
        return format;
    }

    @Override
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
    public void print(MessageSink out) {
        out.then(this);
    }

    @Override
    public Outline outline() {
        return join.outline();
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
