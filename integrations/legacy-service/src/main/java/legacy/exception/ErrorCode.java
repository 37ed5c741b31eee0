package legacy.exception;

public enum ErrorCode {
    OUT_OF_STOCK(409, "SHOP-1001", "The product is out of stock"),
    ORDER_SHIPPED(422, "SHOP-1002", "The order has already been shipped");

    private final int status;
    private final String id;
    private final String text;

    ErrorCode(int status, String id, String text) {
        this.status = status;
        this.id = id;
        this.text = text;
    }

    public int getStatus() {
        return status;
    }

    public String getId() {
        return id;
    }

    public String getText() {
        return text;
    }
}
