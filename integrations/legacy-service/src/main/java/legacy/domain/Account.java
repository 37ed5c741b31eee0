package legacy.domain;

public record Account(long id, String email, long balance) {}
