/** Books, and orders for them. */
@ErrorDomain(name = "bookshop", docs = "https://example.com/errors/{code}")
@NullMarked
package bookshop.shop;

import dev.errata.annotations.ErrorDomain;
import org.jspecify.annotations.NullMarked;
