package bookshop.shop;

record Book(String isbn, String title, int inStock) {}
