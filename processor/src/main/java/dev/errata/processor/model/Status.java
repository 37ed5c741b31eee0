package dev.errata.processor.model;

import dev.errata.Kind;

/** A kind and an HTTP status, which are inherited together. */
public record Status(Kind kind, int http) {
    public static final Status UNKNOWN = new Status(Kind.UNKNOWN, Kind.UNKNOWN.httpStatus());

    public static boolean isErrorStatus(int http) {
        return http >= 400 && http <= 599;
    }

    public boolean isKnown() {
        return kind != Kind.UNKNOWN;
    }
}
