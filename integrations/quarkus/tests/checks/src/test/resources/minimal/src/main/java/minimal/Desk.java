package minimal;

import dev.errata.Kind;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.Sentinel;

/** A second domain in the package, which no change touches. */
@ErrorDomain(name = "desk")
public interface Desk {
    @Sentinel(kind = Kind.ABORTED, adopts = Shut.class)
    interface Closed {}

    class Shut extends RuntimeException {}
}
