package legacy.exception;

import java.time.Duration;

public class TooManyExportsException extends ShopException {
    private static final long serialVersionUID = 1L;

    private final Duration delay;

    public TooManyExportsException(Duration delay) {
        super("Export quota is used up");
        this.delay = delay;
    }

    public Duration getDelay() {
        return delay;
    }
}
