package legacy.service;

import legacy.domain.Account;
import legacy.domain.AccountRepository;
import legacy.exception.AccountNotFoundException;
import legacy.exception.InsufficientFundsException;
import org.springframework.stereotype.Service;

@Service
class AccountServiceImpl implements AccountService {
    private final AccountRepository accounts;

    AccountServiceImpl(AccountRepository accounts) {
        this.accounts = accounts;
    }

    @Override
    public Account get(long id) {
        return accounts.findById(id).orElseThrow(() -> new AccountNotFoundException(id));
    }

    @Override
    public Account open(String email) {
        return accounts.insert(email);
    }

    @Override
    public void checkFunds(long id, long amount) {
        long balance = get(id).balance();
        if (balance < amount) {
            throw new InsufficientFundsException(balance);
        }
    }
}
