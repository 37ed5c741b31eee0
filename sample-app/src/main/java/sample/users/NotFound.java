package sample.users;

import static dev.errata.Kind.NOT_FOUND;

import dev.errata.annotations.Sentinel;

/** A sentinel: an error with no fields. */
@Sentinel(message = "user not found", kind = NOT_FOUND)
public interface NotFound {}
