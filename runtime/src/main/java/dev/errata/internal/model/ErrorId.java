package dev.errata.internal.model;

/** What names a declared error outside the process. */
public record ErrorId(String domain, String code) {}
