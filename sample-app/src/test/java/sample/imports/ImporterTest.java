package sample.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.errata.Err;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import sample.users.User;
import sample.users.UserRepository;
import sample.users.UsersErrors.EmailTakenError;

class ImporterTest {
    @Test
    void theRepositorysErrorReachesTheListener() {
        Row row = new Row(2, new User("Ann", "ann@example.com"), false);
        UserRepository users = mock();
        Importer.Listener listener = mock();
        when(users.insert(row.user())).thenReturn(new EmailTakenError("ann@example.com", new SQLException("key")));

        Err err = new Importer(users, listener).run(List.of(row), 2);

        ArgumentCaptor<Err> heard = ArgumentCaptor.captor();
        verify(listener).done(eq(row), heard.capture());
        assertThat(heard.getValue()).isEqualTo(new EmailTakenError("ann@example.com")); // by fields, whatever the cause
        assertThat(err).hasToString("line 2: ann@example.com is already registered");
    }
}
