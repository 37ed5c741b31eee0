/** A supplier's contract, and a stand-in for its service so that the sample needs no second process. */
@ErrorDomain(name = "supplier")
@NullMarked
package bookshop.supplier;

import dev.errata.annotations.ErrorDomain;
import org.jspecify.annotations.NullMarked;
