package bookshop.shop;

import dev.errata.annotations.ErrorType;

@ErrorType(message = "only {available} of {isbn} in stock")
public interface OutOfStock extends Unobtainable {
    String isbn();

    int available();
}
