package bookshop.shop;

import dev.errata.Kind;
import dev.errata.annotations.Sentinel;

/** The book exists, and the customer cannot have it. */
@Sentinel(kind = Kind.FAILED_PRECONDITION, httpStatus = 409)
public interface Unobtainable {}
