/** Errors as values, and the functions that search them. */
@SuppressWarnings("module") // errata-http is built after this module.
module dev.errata {
    // Optional: without it there is no SQLException to follow.
    requires static java.sql;
    requires static org.jspecify;

    exports dev.errata;
    exports dev.errata.spi;
    exports dev.errata.internal.adopt to
            dev.errata.http;
    exports dev.errata.internal.grammar to
            dev.errata.http;
    exports dev.errata.internal.model to
            dev.errata.http;
    exports dev.errata.internal.wire to
            dev.errata.http;

    uses dev.errata.spi.Adopter;
}
