package bookshop.shop;

import bookshop.shop.ShopErrors.NoSuchBookError;
import bookshop.shop.ShopErrors.OutOfStockError;
import dev.errata.Err;
import dev.errata.Result;
import dev.errata.annotations.Fails;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The books in stock. */
@Repository
class Shelves {
    private final JdbcClient jdbc;

    Shelves(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Fails(NoSuchBook.class)
    Result<Book> find(String isbn) {
        return Result.fromOptional(
                jdbc.sql("SELECT * FROM books WHERE isbn = ?")
                        .param(isbn)
                        .query(Book.class)
                        .optional(),
                () -> new NoSuchBookError(isbn));
    }

    /** Takes every line or none, since a returned failure rolls the transaction back. */
    @Transactional
    @Fails({NoSuchBook.class, OutOfStock.class})
    Result<Basket> take(Basket basket) {
        return Result.run("take basket", steps -> {
            for (Basket.Line line : basket.lines()) {
                Book book = steps.get(find(line.isbn()));
                steps.check(take(book, line.copyCount()));
            }
            return basket;
        });
    }

    private @Nullable Err take(Book book, int copies) {
        int changed = jdbc.sql("UPDATE books SET in_stock = in_stock - ? WHERE isbn = ? AND in_stock >= ?")
                .params(copies, book.isbn(), copies)
                .update();
        return changed == 0 ? new OutOfStockError(book.isbn(), book.inStock()) : null;
    }
}
