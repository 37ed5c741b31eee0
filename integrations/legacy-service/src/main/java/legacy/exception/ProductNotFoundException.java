package legacy.exception;

public class ProductNotFoundException extends ShopException {
    private static final long serialVersionUID = 1L;

    public ProductNotFoundException(String message) {
        super(message);
    }
}
