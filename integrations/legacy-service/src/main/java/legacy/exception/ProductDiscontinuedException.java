package legacy.exception;

public class ProductDiscontinuedException extends ProductNotFoundException {
    private static final long serialVersionUID = 1L;

    public ProductDiscontinuedException(String sku) {
        super("Product " + sku + " is no longer sold");
    }
}
