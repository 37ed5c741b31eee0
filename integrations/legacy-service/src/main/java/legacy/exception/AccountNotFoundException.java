package legacy.exception;

public class AccountNotFoundException extends ShopException {
    private static final long serialVersionUID = 1L;

    private final long accountId;

    public AccountNotFoundException(long accountId) {
        super("Account " + accountId + " was not found");
        this.accountId = accountId;
    }

    public long getAccountId() {
        return accountId;
    }
}
