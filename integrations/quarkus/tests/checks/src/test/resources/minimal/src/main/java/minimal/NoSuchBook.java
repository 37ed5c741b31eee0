package minimal;

import dev.errata.Kind;
import dev.errata.annotations.ErrorType;

@ErrorType(kind = Kind.NOT_FOUND, message = "no book {isbn}")
public interface NoSuchBook {
    String isbn();
}
