package dev.errata.http.test;

import dev.errata.Kind;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.RetryAfter;
import dev.errata.annotations.Sensitive;
import dev.errata.annotations.Sentinel;
import java.time.Duration;

@ErrorDomain(name = "shop", docs = "https://example.com/errors/{code}")
final class Shop {
    private Shop() {}

    @ErrorType(kind = Kind.RESOURCE_EXHAUSTED, message = "{who} is too fast, with {pin}")
    interface TooFast {
        String who();

        @Sensitive
        String pin();

        @RetryAfter
        Duration delay();
    }

    @Sentinel(kind = Kind.UNAUTHENTICATED)
    interface Stranger {}

    @ErrorType(kind = Kind.PERMISSION_DENIED, hint = "ask \"{owner}\" for {pin}")
    interface Locked {
        String owner();

        @Sensitive
        String pin();
    }

    @Sentinel(kind = Kind.UNAVAILABLE)
    interface Down {}

    @ErrorType(kind = Kind.INTERNAL)
    interface Broken {
        @RetryAfter
        Duration delay();
    }
}
