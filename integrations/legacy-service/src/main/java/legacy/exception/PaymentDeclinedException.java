package legacy.exception;

public class PaymentDeclinedException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String reason;

    public PaymentDeclinedException(String reason) {
        super("The gateway declined the card: " + reason);
        this.reason = reason;
    }

    public String getReason() {
        return reason;
    }
}
