package legacy.service;

import legacy.domain.Account;

public interface AccountService {
    Account get(long id);

    Account open(String email);

    void checkFunds(long id, long amount);
}
