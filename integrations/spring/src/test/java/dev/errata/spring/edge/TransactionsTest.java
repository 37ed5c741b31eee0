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
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator;
import org.springframework.aop.support.NameMatchMethodPointcutAdvisor;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.ReactiveTransaction;
import org.springframework.transaction.ReactiveTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionManager;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.interceptor.MatchAlwaysTransactionAttributeSource;
import org.springframework.transaction.interceptor.TransactionInterceptor;
import org.springframework.transaction.interceptor.TransactionProxyFactoryBean;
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
                "--spring.main.allow-circular-references=true",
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

    interface Journal {
        Object write(Object outcome);
    }

    static class Circular implements Journal {
        @Autowired
        JdbcTemplate jdbc;

        @Autowired
        @Qualifier("circular")
        Journal self;

        @Override
        public Object write(Object outcome) {
            return journalOn(jdbc).write(outcome);
        }
    }

    private static Journal journalOn(JdbcTemplate jdbc) {
        return outcome -> {
            jdbc.update("INSERT INTO entries VALUES (1)");
            return outcome;
        };
    }

    private static TransactionInterceptor always(TransactionManager manager) {
        return new TransactionInterceptor(manager, new MatchAlwaysTransactionAttributeSource());
    }

    private static Journal proxy(Journal target, Advisor... advisors) {
        ProxyFactory factory = new ProxyFactory(target);
        factory.addAdvisors(advisors);
        return (Journal) factory.getProxy();
    }

    private static Advisor onWrite(TransactionManager manager) {
        NameMatchMethodPointcutAdvisor advisor = new NameMatchMethodPointcutAdvisor(always(manager));
        advisor.setMappedName("write");
        return advisor;
    }

    /** The ways to declare a transaction without the advisor of the annotation. */
    @Configuration(proxyBeanMethods = false)
    @Import(Bank.class)
    static class Journals {
        @Bean
        TransactionProxyFactoryBean fromFactory(JdbcTemplate jdbc, PlatformTransactionManager manager) {
            TransactionProxyFactoryBean factory = new TransactionProxyFactoryBean();
            factory.setTarget(journalOn(jdbc));
            factory.setTransactionManager(manager);
            factory.setTransactionAttributeSource(new MatchAlwaysTransactionAttributeSource());
            return factory;
        }

        @Bean
        Journal insideAnotherProxy(JdbcTemplate jdbc, PlatformTransactionManager manager) {
            return proxy(proxy(journalOn(jdbc), onWrite(manager)));
        }

        @Bean
        TransactionInterceptor everyMethod(PlatformTransactionManager manager) {
            return always(manager);
        }

        @Bean
        static BeanNameAutoProxyCreator creator() {
            BeanNameAutoProxyCreator creator = new BeanNameAutoProxyCreator();
            creator.setBeanNames("byName", "circular");
            creator.setInterceptorNames("everyMethod");
            return creator;
        }

        @Bean
        Journal byName(JdbcTemplate jdbc) {
            return journalOn(jdbc);
        }

        @Bean
        Journal circular() {
            return new Circular();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aProxyWithItsOwnInterceptorRollsBackToo(boolean rollback) {
        try (ConfigurableApplicationContext context = start(rollback, Journals.class)) {
            for (String name : List.of("fromFactory", "insideAnotherProxy", "byName", "circular")) {
                Journal journal = context.getBean(name, Journal.class);

                assertThat(journal.write(Edge.ERR_MISSING)).isSameAs(Edge.ERR_MISSING);
                assertThat(committed(context)).as(name).isEqualTo(rollback ? 0 : 1);
                assertThat(journal.write("done")).isEqualTo("done");
                assertThat(committed(context)).as(name).isEqualTo(1);
            }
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

        @Bean
        Later withItsOwnInterceptor(Endings manager) {
            ProxyFactory factory = new ProxyFactory((Later) Mono::just);
            factory.addAdvice(always(manager));
            return (Later) factory.getProxy();
        }
    }

    interface Later {
        Mono<Result<String>> later(Result<String> outcome);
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
                assertThat(context.getBean(Later.class).later(outcome).block()).isSameAs(outcome);
            }

            assertThat(context.getBean(Endings.class).seen).containsExactly("commit", "commit", "rollback", "rollback");
        }
    }
}
