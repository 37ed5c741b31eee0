package legacy.exception;

/** The base of the shop's own exceptions. */
public abstract class ShopException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    protected ShopException(String message) {
        super(message);
    }
}
