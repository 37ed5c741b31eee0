package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Result;
import dev.errata.annotations.SuppressErrata;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.annotation.Id;
import org.springframework.data.jdbc.repository.config.AbstractJdbcConfiguration;
import org.springframework.data.jdbc.repository.config.EnableJdbcRepositories;
import org.springframework.data.repository.ListCrudRepository;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.annotation.Transactional;

class RepositoryTest {
    record Note(@Id Integer id, String text) {}

    interface Notes extends ListCrudRepository<Note, Integer> {
        @Transactional(noRollbackFor = EdgeErrors.HandledException.class)
        @SuppressErrata("returned-in-transaction") // The property stands in for the starter.
        default Result<String> write(String text, Result<String> outcome) {
            save(new Note(null, text));
            return outcome;
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @EnableJdbcRepositories(considerNestedRepositories = true)
    static class Notebook extends AbstractJdbcConfiguration {}

    @Test
    void aDefaultMethodRollsBackByItsCarriersRules() {
        new ApplicationContextRunner()
                .withUserConfiguration(Notebook.class)
                .withPropertyValues("errata.transactions.rollback-on-failure=true")
                .run(context -> {
                    context.getBean(JdbcTemplate.class)
                            .execute("CREATE TABLE note (id INT GENERATED ALWAYS AS IDENTITY, text VARCHAR)");
                    Notes notes = context.getBean(Notes.class);
                    Result<String> failure = Result.failure(Edge.ERR_MISSING);
                    Result<String> exempt = Result.failure(EdgeErrors.ERR_HANDLED);

                    assertThat(notes.write("failure", failure)).isSameAs(failure);
                    assertThat(notes.write("exempt", exempt)).isSameAs(exempt);
                    assertThat(notes.write("success", Result.ok("done"))).isEqualTo(Result.ok("done"));
                    assertThat(notes.findAll()).extracting(Note::text).containsExactlyInAnyOrder("exempt", "success");
                });
    }
}
