package dev.errata.spring.adopted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.spring.adopted.Seats.CheckedException;
import dev.errata.spring.adopted.Seats.HeldException;
import dev.errata.spring.adopted.Seats.HouseException;
import dev.errata.spring.adopted.Seats.SoldException;
import dev.errata.spring.adopted.SeatsErrors.OnHoldException;
import dev.errata.spring.adopted.SeatsErrors.UnavailableException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.annotation.Transactional;

class AdoptedRollbackTest {
    static class Bookings {
        @Transactional
        public Object noRule(Callable<?> work) throws Exception {
            return work.call();
        }

        @Transactional(noRollbackFor = HouseException.class, rollbackFor = OnHoldException.class)
        public Object ownClassCommits(Callable<?> work) throws Exception {
            return work.call();
        }

        @Transactional(noRollbackFor = UnavailableException.class, rollbackFor = Exception.class)
        public Object parentCommits(Callable<?> work) throws Exception {
            return work.call();
        }

        @Transactional(rollbackFor = UnavailableException.class)
        public Object parentRollsBack(Callable<?> work) throws Exception {
            return work.call();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @Import(Bookings.class)
    static class Theatre {}

    interface Transaction {
        Object run(Callable<?> work) throws Exception;
    }

    private JdbcTemplate jdbc;

    private boolean commits(Transaction transaction, Exception thrown) {
        assertThatThrownBy(() -> transaction.run(() -> {
                    jdbc.update("INSERT INTO bookings VALUES (1)");
                    throw thrown;
                }))
                .isSameAs(thrown);
        return jdbc.update("DELETE FROM bookings") == 1;
    }

    private boolean commitsReturning(Transaction transaction, Err failure) throws Exception {
        assertThat(transaction.run(() -> {
                    jdbc.update("INSERT INTO bookings VALUES (1)");
                    return failure;
                }))
                .isSameAs(failure);
        return jdbc.update("DELETE FROM bookings") == 1;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRuleKnowsAnAdoptedExceptionByItsOwnClassAndElseByItsErrors(boolean starter) throws Exception {
        try (ConfigurableApplicationContext context = SpringApplication.run(
                Theatre.class,
                "--spring.main.web-application-type=none",
                "--spring.main.banner-mode=off",
                "--logging.level.root=warn",
                "--errata.transactions.rollback-on-failure=" + starter)) {
            jdbc = context.getBean(JdbcTemplate.class);
            jdbc.execute("CREATE TABLE bookings (id INT)");
            Bookings bookings = context.getBean(Bookings.class);
            Err held = Errors.wrap(new HeldException(), "book");

            assertThat(commits(bookings::noRule, new CheckedException())).isTrue();
            assertThat(commits(bookings::noRule, new SoldException())).isFalse();

            assertThat(commits(bookings::ownClassCommits, new HeldException())).isTrue();
            assertThat(commits(bookings::ownClassCommits, held.toException())).isTrue();
            assertThat(commitsReturning(bookings::ownClassCommits, held)).isTrue();
            assertThat(commits(bookings::ownClassCommits, new CheckedException()))
                    .isTrue();
            assertThat(commits(bookings::ownClassCommits, new SoldException())).isFalse();

            assertThat(commits(bookings::parentCommits, new SoldException())).isTrue();
            assertThat(commits(bookings::parentCommits, new CompletionException(new SoldException())))
                    .isFalse();
            assertThat(commits(bookings::parentRollsBack, new CheckedException()))
                    .isFalse();
            assertThat(commitsReturning(bookings::parentCommits, held)).isEqualTo(!starter);
        }
    }
}
