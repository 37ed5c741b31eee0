package bookshop.supplier;

import dev.errata.Kind;
import dev.errata.annotations.Sentinel;

@Sentinel(kind = Kind.PERMISSION_DENIED)
public interface ContractExpired {}
