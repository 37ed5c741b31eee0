/** Errors as values, and the functions that search them. */
module dev.errata {
    // Optional: without it there is no SQLException to follow.
    requires static java.sql;
    requires static org.jspecify;

    exports dev.errata;
    exports dev.errata.spi;
}
