package bookshop.supplier;

public record Delivery(String isbn, int days) {}
