package legacy.domain;

public record Product(String sku, long price, int stock, boolean discontinued) {}
