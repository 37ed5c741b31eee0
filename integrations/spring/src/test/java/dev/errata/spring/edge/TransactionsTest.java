package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errata.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.ReactiveTransaction;
import org.springframework.transaction.ReactiveTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import reactor.core.publisher.Mono;

class TransactionsTest {
    static class Ledger {
        private final JdbcTemplate jdbc;

        Ledger(JdbcTemplate jdbc) {
            this.jdbc = jdbc;
        }

        @Transactional(noRollbackFor = EdgeErrors.HandledException.class)
        public Object write(Supplier<?> outcome) {
            jdbc.update("INSERT INTO entries VALUES (1)");
            return outcome.get();
        }

        @Transactional("reactive")
        public Mono<Result<String>> later(Result<String> outcome) {
            return Mono.just(outcome);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @Import(Ledger.class)
    static class Bank {}

    private static ConfigurableApplicationContext start(boolean rollback, Class<?> source) {
        ConfigurableApplicationContext context = SpringApplication.run(
                source,
                "--spring.main.web-application-type=none",
                "--spring.main.banner-mode=off",
                "--logging.level.root=warn",
                "--errata.transactions.rollback-on-failure=" + rollback);
        context.getBean(JdbcTemplate.class).execute("CREATE TABLE entries (id INT)");
        return context;
    }

    /** Returns how many entries were committed, and removes them. */
    private static int committed(ConfigurableApplicationContext context) {
        return context.getBean(JdbcTemplate.class).update("DELETE FROM entries");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aReturnedFailureRollsBackByItsCarriersRules(boolean rollback) {
        try (ConfigurableApplicationContext context = start(rollback, Bank.class)) {
            Ledger ledger = context.getBean(Ledger.class);
            Result<String> failure = Result.failure(Edge.ERR_MISSING);

            for (Object outcome : List.of(
                    failure,
                    Edge.ERR_MISSING,
                    ResponseEntity.ok(failure),
                    CompletableFuture.completedFuture(failure))) {
                assertThat(ledger.write(() -> outcome)).isSameAs(outcome);
                assertThat(committed(context)).isEqualTo(rollback ? 0 : 1);
            }
            for (Object outcome : Arrays.asList(Result.ok("done"), null, EdgeErrors.ERR_HANDLED.wrap("kept"))) {
                assertThat(ledger.write(() -> outcome)).isSameAs(outcome);
                assertThat(committed(context)).isEqualTo(1);
            }
            assertThatThrownBy(() -> ledger.write(failure::orElseThrow))
                    .isInstanceOf(EdgeErrors.MissingException.class);
        }
    }

    @Test
    void aFailureInAJoinedTransactionMarksTheWholeRollbackOnly() {
        try (ConfigurableApplicationContext context = start(true, Bank.class)) {
            Ledger ledger = context.getBean(Ledger.class);

            assertThat(ledger.write(() -> ledger.write(() -> Edge.ERR_MISSING))).isSameAs(Edge.ERR_MISSING);
            assertThatThrownBy(() -> ledger.write(() -> List.of(ledger.write(() -> Edge.ERR_MISSING))))
                    .isInstanceOf(UnexpectedRollbackException.class);
            assertThat(committed(context)).isZero();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @Import(Bank.class)
    @EnableTransactionManagement(proxyTargetClass = true)
    static class ReactiveBank {
        @Bean
        Endings reactive() {
            return new Endings();
        }
    }

    static class Endings implements ReactiveTransactionManager {
        final List<String> seen = new ArrayList<>();

        @Override
        public Mono<ReactiveTransaction> getReactiveTransaction(TransactionDefinition definition) {
            return Mono.just(new ReactiveTransaction() {});
        }

        @Override
        public Mono<Void> commit(ReactiveTransaction transaction) {
            return Mono.fromRunnable(() -> seen.add("commit"));
        }

        @Override
        public Mono<Void> rollback(ReactiveTransaction transaction) {
            return Mono.fromRunnable(() -> seen.add("rollback"));
        }
    }

    @Test
    void aFailureInAMonoRollsAReactiveTransactionBack() {
        try (ConfigurableApplicationContext context = start(true, ReactiveBank.class)) {
            for (Result<String> outcome : List.of(Result.ok("done"), Result.<String>failure(Edge.ERR_MISSING))) {
                assertThat(context.getBean(Ledger.class).later(outcome).block()).isSameAs(outcome);
            }

            assertThat(context.getBean(Endings.class).seen).containsExactly("commit", "rollback");
        }
    }
}
