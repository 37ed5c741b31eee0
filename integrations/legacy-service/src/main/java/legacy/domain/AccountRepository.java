package legacy.domain;

import java.util.Optional;

public interface AccountRepository {
    Optional<Account> findById(long id);

    Account insert(String email);
}
