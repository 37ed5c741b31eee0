package sample.imports;

import static dev.errata.Kind.INVALID_ARGUMENT;
import static dev.errata.Kind.NOT_FOUND;
import static dev.errata.Kind.PERMISSION_DENIED;

import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sentinel;

/** What can be wrong with a file of users. */
interface FileFaults {
    @Sentinel(message = "no such file", kind = NOT_FOUND)
    interface NoInput {}

    @Sentinel(message = "not a readable file")
    interface Unreadable extends NoInput {}

    @Sentinel(message = "permission denied", kind = PERMISSION_DENIED)
    interface Forbidden {}

    @Sentinel(message = "not valid CSV", kind = INVALID_ARGUMENT)
    interface Malformed {}

    @ErrorType(message = "line {line} is not UTF-8 text", hint = "save the file as \"CSV UTF-8\"")
    interface NotText extends Malformed {
        long line();
    }

    @Sentinel(message = "no header row has one \"name\" column and one \"email\" column")
    interface NoHeader extends Malformed {}

    @Sentinel(message = "more cells than the header has", hint = "put quotes around a value that holds the separator")
    interface ExtraCells extends Malformed {}
}
