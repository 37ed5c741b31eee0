package sample.users;

import static sample.users.UsersErrors.ERR_NOT_FOUND;
import static sample.users.UsersErrors.ERR_UNREACHABLE;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Result;
import dev.errata.annotations.Fails;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import org.h2.jdbcx.JdbcConnectionPool;
import org.h2.jdbcx.JdbcDataSource;
import org.jspecify.annotations.Nullable;
import sample.users.UsersErrors.EmailTakenError;

/** Users in a database. This is where its exceptions become the domain's errors. */
public final class UserRepository implements AutoCloseable {
    private static final String UNIQUE_VIOLATION = "23505";

    private final JdbcConnectionPool pool;

    private UserRepository(JdbcConnectionPool pool) {
        this.pool = pool;
    }

    @Fails(Unreachable.class)
    public static Result<UserRepository> open(String url) {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL(url);
        JdbcConnectionPool pool = JdbcConnectionPool.create(source);
        try (Connection connection = pool.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE IF NOT EXISTS users (email VARCHAR PRIMARY KEY, name VARCHAR NOT NULL)");
            return Result.ok(new UserRepository(pool));
        } catch (SQLException e) {
            pool.dispose();
            return Result.failure(ERR_UNREACHABLE.causedBy(e));
        }
    }

    /** Returns null once the user is stored. */
    @Fails(EmailTaken.class)
    public @Nullable Err insert(User user) {
        try (Connection connection = pool.getConnection();
                PreparedStatement insert = connection.prepareStatement("INSERT INTO users VALUES (?, ?)")) {
            insert.setString(1, user.email());
            insert.setString(2, user.name());
            insert.executeUpdate();
            return null;
        } catch (SQLException e) {
            return UNIQUE_VIOLATION.equals(e.getSQLState())
                    ? new EmailTakenError(user.email(), e)
                    : Errors.wrap(e, "insert user");
        }
    }

    /** Returns null once the user is gone. */
    @Fails(NotFound.class)
    public @Nullable Err delete(String email) {
        try (Connection connection = pool.getConnection();
                PreparedStatement delete = connection.prepareStatement("DELETE FROM users WHERE email = ?")) {
            delete.setString(1, email);
            return delete.executeUpdate() == 0 ? ERR_NOT_FOUND.wrap("delete " + email) : null;
        } catch (SQLException e) {
            return Errors.wrap(e, "delete user");
        }
    }

    @Override
    public void close() {
        pool.dispose();
    }
}
