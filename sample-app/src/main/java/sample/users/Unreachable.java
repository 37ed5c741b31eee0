package sample.users;

import static dev.errata.Kind.UNAVAILABLE;

import dev.errata.annotations.Sentinel;

/** The database cannot be opened. */
@Sentinel(message = "cannot open the database", kind = UNAVAILABLE)
public interface Unreachable {}
