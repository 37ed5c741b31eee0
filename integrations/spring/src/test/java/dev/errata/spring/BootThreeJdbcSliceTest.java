package dev.errata.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Err;
import dev.errata.Errors;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.jdbc.JdbcTest;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** It is apart from the other slices because their package is scanned, also by an application that has no JDBC. */
@JdbcTest(properties = "errata.transactions.rollback-on-failure=true")
@Transactional(propagation = Propagation.NOT_SUPPORTED)
@ContextConfiguration(classes = BootThreeJdbcSliceTest.Ledger.class)
class BootThreeJdbcSliceTest {
    static class Ledger {
        @Transactional
        public Object write(JdbcTemplate jdbc, Err outcome) {
            jdbc.update("INSERT INTO entries VALUES (1)");
            return outcome;
        }
    }

    @Test
    void rollsAReturnedFailureBack(@Autowired Ledger ledger, @Autowired JdbcTemplate jdbc) {
        jdbc.execute("CREATE TABLE entries (id INT)");

        assertThat(ledger.write(jdbc, null)).isNull();
        assertThat(ledger.write(jdbc, Errors.of("refused"))).hasToString("refused");

        assertThat(jdbc.update("DELETE FROM entries")).isEqualTo(1);
    }
}
