package sample.users;

import static dev.errata.Kind.ALREADY_EXISTS;

import dev.errata.annotations.ErrorType;

/** A typed error with its field as an accessor. */
@ErrorType(message = "{email} is already registered", kind = ALREADY_EXISTS)
public interface EmailTaken {
    String email();
}
