package dev.errata.internal;

/** The processor looks this class up by name to learn which runtime it compiles against, so it must never move. */
public final class Release {
    public static final String VERSION = "0.3.0";

    private Release() {}
}
