package legacy.domain;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Repository;

@Repository
class InMemoryAccountRepository implements AccountRepository {
    private final Map<Long, Account> accounts =
            new ConcurrentHashMap<>(Map.of(1L, new Account(1, "first@example.com", 50)));

    @Override
    public Optional<Account> findById(long id) {
        return Optional.ofNullable(accounts.get(id));
    }

    @Override
    public synchronized Account insert(String email) {
        if (accounts.values().stream().anyMatch(account -> account.email().equals(email))) {
            throw new DuplicateKeyException("unique index accounts_email is violated by " + email);
        }
        Account account = new Account(accounts.size() + 1L, email, 0);
        accounts.put(account.id(), account);
        return account;
    }
}
