package sample.users;

import static dev.errata.Kind.INVALID_ARGUMENT;

import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sentinel;

/** Any fault in a user's details. The errors that extend it inherit its kind, and answer to {@code isInvalid}. */
@Sentinel(message = "invalid user", kind = INVALID_ARGUMENT)
public interface Invalid {
    @Sentinel(message = "name is blank")
    interface BlankName extends Invalid {}

    @ErrorType(message = "\"{email}\" is not an email address")
    interface BadEmail extends Invalid {
        String email();
    }
}
