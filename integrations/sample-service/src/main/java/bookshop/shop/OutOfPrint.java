package bookshop.shop;

import dev.errata.annotations.ErrorType;

@ErrorType(message = "{isbn} is out of print")
public interface OutOfPrint extends Unobtainable {
    String isbn();
}
