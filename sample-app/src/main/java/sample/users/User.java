package sample.users;

import static sample.users.UsersErrors.ERR_BLANK_NAME;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.annotations.Fails;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sample.users.UsersErrors.BadEmailError;

/** An entry of the directory. */
public record User(String name, String email) {
    private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+");

    /** Returns everything that is wrong, or null. */
    @Fails(Invalid.class)
    public @Nullable Err validate() {
        return Errors.join(
                name.isBlank() ? ERR_BLANK_NAME : null,
                EMAIL.matcher(email).matches() ? null : new BadEmailError(email));
    }
}
