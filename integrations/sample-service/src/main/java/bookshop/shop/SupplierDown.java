package bookshop.shop;

import dev.errata.Kind;
import dev.errata.annotations.Sentinel;

@Sentinel(kind = Kind.UNAVAILABLE, message = "the supplier cannot be reached")
public interface SupplierDown {}
