package legacy.exception;

/** A broken rule of the business, which its code names. */
public class BusinessException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ErrorCode code;

    public BusinessException(ErrorCode code) {
        super(code.getText());
        this.code = code;
    }

    public ErrorCode getCode() {
        return code;
    }
}
