package bookshop.supplier;

import dev.errata.Kind;
import dev.errata.annotations.Sentinel;

@Sentinel(kind = Kind.NOT_FOUND, httpStatus = 410)
public interface Discontinued {}
