package legacy.exception;

public class InsufficientFundsException extends ShopException {
    private static final long serialVersionUID = 1L;

    private final long balance;

    public InsufficientFundsException(long balance) {
        super("Debit refused by the ledger");
        this.balance = balance;
    }

    public long getBalance() {
        return balance;
    }
}
