package legacy.domain;

public record Order(long id, long accountId, long total, boolean shipped) {}
