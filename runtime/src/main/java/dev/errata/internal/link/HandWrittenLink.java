package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.internal.safe.SafeText;
import dev.errata.internal.safe.UserCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A view of an error that a user implemented. */
final class HandWrittenLink extends Link {
    private final Err error;

    HandWrittenLink(Err error) {
        this.error = error;
    }

    @Override
    public Err asErr() {
        return error;
    }

    @Override
    public boolean foreign() {
        return true;
    }

    @Override
    public String ownMessage() {
        String text = UserCode.call(error, () -> Objects.toString(error.ownMessage(), ""));
        return text != null ? text : SafeText.unprintable(error);
    }

    @Override
    public List<Err> causes() {
        try {
            Err single = error.unwrap();
            if (single != null) {
                return List.of(single);
            }
            List<Err> all = new ArrayList<>(error.unwrapAll());
            all.removeIf(Objects::isNull);
            return List.copyOf(all);
        } catch (Throwable broken) {
            return List.of();
        }
    }

    @Override
    public @Nullable Err silentCause() {
        List<Err> causes = causes();
        return causes.size() == 1 && ownMessage().isEmpty() ? causes.get(0) : null;
    }
}
