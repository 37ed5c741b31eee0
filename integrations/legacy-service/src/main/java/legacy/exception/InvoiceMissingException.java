package legacy.exception;

import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ResponseStatus;

@ResponseStatus(HttpStatus.NOT_FOUND)
public class InvoiceMissingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InvoiceMissingException(long orderId) {
        super("Order " + orderId + " has no invoice yet");
    }
}
