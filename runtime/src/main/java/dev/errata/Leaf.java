package dev.errata;

import org.jspecify.annotations.Nullable;

/** The result of {@link Errors#of}. */
final class Leaf extends Link {
    private final String text;

    Leaf(String text) {
        this.text = text;
    }

    @Override
    public String ownMessage() {
        return text;
    }

    @Override
    @Nullable
    Object causes() {
        return null;
    }
}
