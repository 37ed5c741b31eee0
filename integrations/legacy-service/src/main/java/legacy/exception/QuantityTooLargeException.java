package legacy.exception;

public class QuantityTooLargeException extends ShopException {
    private static final long serialVersionUID = 1L;

    public QuantityTooLargeException(int most) {
        super("At most " + most + " can be ordered at once");
    }
}
