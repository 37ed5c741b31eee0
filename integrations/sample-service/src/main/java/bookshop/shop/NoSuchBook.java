package bookshop.shop;

import dev.errata.Kind;
import dev.errata.annotations.ErrorType;

@ErrorType(kind = Kind.NOT_FOUND, message = "no book has the ISBN {isbn}")
public interface NoSuchBook {
    String isbn();
}
