package dev.errata.processor.users;

import static dev.errata.Kind.INVALID_ARGUMENT;
import static dev.errata.Kind.NOT_FOUND;
import static dev.errata.Kind.UNAVAILABLE;
import static dev.errata.Kind.UNKNOWN;

import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Field;
import dev.errata.annotations.Sensitive;
import dev.errata.annotations.Sentinel;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The errors that {@link GeneratedCodeTest} runs. */
interface Users {
    @Sentinel(message = "user not found", kind = NOT_FOUND, matches = NoSuchFileException.class)
    interface NotFound {}

    @Sentinel
    interface Temporary {}

    @Sentinel(kind = UNKNOWN, matches = IllegalStateException.class)
    interface Deleted extends Temporary, NotFound {}

    @Sentinel(kind = UNAVAILABLE)
    interface HTTPTimeout extends NotFound {}

    @ErrorType(
            message = "invalid port {port}",
            kind = INVALID_ARGUMENT,
            code = "42P01",
            fields = @Field(name = "port", type = int.class))
    interface InvalidPort {}

    interface Counted extends NotFound {
        List<Long> ids();

        default int count() {
            return ids().size();
        }
    }

    @ErrorType(message = "no users with ids {ids}")
    interface Missing extends Counted {
        @Override
        List<Long> ids();
    }

    interface HasPin {
        @Sensitive
        String pin();
    }

    @ErrorType(
            message = "{user} {password} {pin}",
            fields = {@Field(name = "password", sensitive = true), @Field(name = "pin")})
    interface Denied extends HasPin {
        String user();
    }

    @ErrorType
    interface Clash {
        Set<String> names();

        Map<String, Integer> counts();
    }

    @ErrorDomain(name = "billing.example")
    interface Billing {
        @ErrorType
        interface NoPayer extends Deleted {}

        @Sentinel
        interface Declined {}
    }
}
