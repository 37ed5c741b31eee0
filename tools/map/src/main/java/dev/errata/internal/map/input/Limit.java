package dev.errata.internal.map.input;

/** The most that is read. Sizes are checked before anything is unpacked, so a zip bomb is refused at once. */
enum Limit {
    CLASS(16, "one class"),
    MANIFEST(16, "one manifest"),
    CATALOGUE(64, "one catalogue"),
    KEPT(512, "all classes and catalogues together"),
    NESTED_JARS(2048, "the jars nested in one path");

    private final long megabytes;
    private final String subject;

    Limit(long megabytes, String subject) {
        this.megabytes = megabytes;
        this.subject = subject;
    }

    /** A size is negative if it was too large for a {@code long}. */
    void check(long bytes, String place) {
        if (bytes < 0 || bytes > megabytes << 20) {
            throw new BadInputException(place + " is over the limit of " + megabytes + " MB for " + subject, null);
        }
    }
}
