package dev.errata.processor.model;

/** What a declaration says of a field, beside its name and type. */
public enum FieldMark {
    SENSITIVE,
    RETRY_AFTER
}
