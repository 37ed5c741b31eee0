/** The annotations that declare errors. Reading this module also reads the runtime. */
module dev.errata.annotations {
    requires transitive dev.errata;
    requires static org.jspecify;

    exports dev.errata.annotations;
}
