package legacy.exception;

public class CouponExpiredException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CouponExpiredException(String coupon) {
        super("Coupon " + coupon + " has expired");
    }
}
