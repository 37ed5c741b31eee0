package dev.errata.processor.fails;

/** What a value may be where a test of it holds, and where it does not. */
record Split(Value matching, Value rest) {
    static final Split UNKNOWN = new Split(Value.UNKNOWN, Value.UNKNOWN);
}
