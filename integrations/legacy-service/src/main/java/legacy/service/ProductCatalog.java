package legacy.service;

import java.util.List;
import legacy.domain.Product;
import legacy.exception.ProductDiscontinuedException;
import legacy.exception.ProductNotFoundException;
import legacy.exception.ShopException;
import org.springframework.stereotype.Component;

@Component
public class ProductCatalog {
    private final List<Product> products = List.of(
            new Product("pen", 5, 100, false),
            new Product("lamp", 80, 3, false),
            new Product("desk", 20, 0, false),
            new Product("quill", 9, 0, true));

    public Product get(String sku) {
        return products.stream()
                .filter(product -> product.sku().equals(sku))
                .findFirst()
                .map(ProductCatalog::stillSold)
                .orElseThrow(() -> unknown(sku));
    }

    private static Product stillSold(Product product) {
        if (product.discontinued()) {
            throw new ProductDiscontinuedException(product.sku());
        }
        return product;
    }

    private static ShopException unknown(String sku) {
        return new ProductNotFoundException("There is no product " + sku);
    }
}
