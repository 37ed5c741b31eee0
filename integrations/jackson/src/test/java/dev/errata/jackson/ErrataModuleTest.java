package dev.errata.jackson;

import static dev.errata.jackson.ShopErrors.ERR_CLASH;
import static dev.errata.jackson.ShopErrors.asMissing;
import static dev.errata.jackson.ShopErrors.isClash;
import static dev.errata.jackson.ShopErrors.isNotFound;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.jackson.Json.Mapper;
import dev.errata.jackson.Json.Setup;
import dev.errata.jackson.ShopErrors.DeclinedError;
import dev.errata.jackson.ShopErrors.MissingError;
import dev.errata.jackson.ShopErrors.MissingException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Json.class)
class ErrataModuleTest {
    private static final Err ERR_MISSING = new MissingError(List.of(7L, Long.MAX_VALUE), null)
            .causedBy(new IOException("db-7.internal"))
            .wrap("load orders");
    private static final Err ERR_BOTH =
            Errors.join(ERR_MISSING, ERR_CLASH.wrap("save")).wrap("batch");

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
    @JsonSubTypes(@JsonSubTypes.Type(Dog.class))
    interface Pet {}

    record Dog(String petName) implements Pet {}

    record Job(Err err, ErrException thrown, Problem problem, Result<Dog> result) {}

    record Batch(
            List<Result<Dog>> rows,
            Map<String, Result<List<Pet>>> pets,
            Result<Result<Long>> nested,
            Result<Dog> nothing,
            Result<Pet> pet) {}

    record Cached(Object value) {}

    record Narrow(MissingError err) {}

    @Parameter
    Json jackson;

    @ParameterizedTest
    @EnumSource(names = {"PLAIN", "HOUSE_STYLE"})
    void anErrorACarrierAndAProblemAreTheProblemsBodyWhateverTheSettings(Setup setup) throws IOException {
        Mapper mapper = jackson.mapper(setup);
        Err handWritten = () -> "secret";
        for (Err err : List.of(
                ERR_MISSING, ERR_BOTH, ERR_CLASH, new MissingError(List.of(), ""), handWritten, Errors.of("secret"))) {
            Problem problem = Problem.of(err);
            for (Object value : List.of(err, err.toException(), problem)) {
                assertThat(mapper.copy(value, Object.class)).isEqualTo(problem.toMap());
            }
            assertThat(mapper.copy(Result.failure(err), Object.class)).isEqualTo(Map.of("problem", problem.toMap()));
        }
    }

    @Test
    void causesWrapsAndSecretsStayHomeInAnyContainer() throws IOException {
        Err err = new DeclinedError(7, "4111", new IOException("db-7.internal")).wrap("load orders");
        String json = jackson.mapper(Setup.PLAIN)
                .write(List.of(
                        err,
                        new DeclinedError(7, "4111"),
                        Map.of("a", new Err[] {err}),
                        Result.ok(List.of(err.toException())),
                        Result.partition(List.of(Result.failure(err)))));

        assertThat(json)
                .contains("no order 7 for [redacted]")
                .doesNotContain("4111", "db-7", "load orders", "stackTrace");
    }

    @Test
    void anErrorAsAKeyIsRefusedSinceItsTextHoldsItsCauses() {
        for (Object key : List.of(ERR_MISSING, ERR_MISSING.toException(), Result.failure(ERR_MISSING))) {
            assertThatThrownBy(() -> jackson.mapper(Setup.PLAIN).write(Map.of(key, 1)))
                    .hasMessageContaining("an error cannot be a key");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PLAIN", "HOUSE_STYLE", "CLASS_NAMES"})
    void whatIsReadIsAReceivedError(Setup setup) throws IOException {
        Job job = jackson.mapper(setup)
                .copy(
                        new Job(ERR_BOTH, ERR_BOTH.toException(), Problem.of(ERR_BOTH), Result.failure(ERR_BOTH)),
                        Job.class);

        assertThat(job.problem()).isEqualTo(Problem.of(ERR_BOTH));
        assertThat(List.of(job.err(), job.thrown().err(), job.result().err())).allSatisfy(err -> {
            assertThat(isNotFound(err) && isClash(err)).isTrue();
            assertThat(asMissing(err).map(MissingError::orderIds)).contains(List.of(7L, Long.MAX_VALUE));
            assertThat(Problem.of(err).status()).isEqualTo(500);
            assertThat(Problem.received(err)).contains(Problem.of(ERR_BOTH));
        });
    }

    @Test
    void aStoredFailureOfAnOwnDomainGivesTheSameAnswerAgain() throws IOException {
        Mapper mapper = jackson.mapper(Setup.OWN_DOMAIN);
        for (Err err : List.of(ERR_MISSING, ERR_BOTH)) {
            Job job = mapper.copy(new Job(err, err.toException(), null, Result.failure(err)), Job.class);

            assertThat(List.of(job.err(), job.thrown().err(), job.result().err()))
                    .allSatisfy(read -> assertThat(Problem.of(read)).isEqualTo(Problem.of(err)));
            assertThat(job.thrown()).isInstanceOf(MissingException.class);
        }
        Err others = mapper.read("{\"status\":404,\"domain\":\"bank\",\"code\":\"NOT_FOUND\"}", Err.class);
        assertThat(Problem.of(others).status()).isEqualTo(500);
    }

    @ParameterizedTest
    @EnumSource(names = {"PLAIN", "HOUSE_STYLE", "CLASS_NAMES"})
    void aResultReadsBackWithItsTypeWhereverItIsNested(Setup setup) throws IOException {
        Dog rex = new Dog("Rex");
        Batch batch = new Batch(
                new ArrayList<>(List.of(Result.ok(rex))),
                new HashMap<>(Map.of("all", Result.ok(new ArrayList<>(List.of(rex))))),
                Result.<Result<Long>>ok(Result.ok(7L)),
                Result.ok(null),
                Result.ok(rex));

        assertThat(jackson.mapper(setup).copy(batch, Batch.class)).isEqualTo(batch);
    }

    @Test
    void aSuccessIsItsValueUnderOneName() throws IOException {
        Mapper mapper = jackson.mapper(Setup.HOUSE_STYLE);

        assertThat(mapper.write(Result.ok(null))).isEqualTo("{\"value\":null}");
        assertThat(mapper.write(Result.ok(new Dog("Rex")))).endsWith("\"PET_NAME\":\"Rex\"}}");
    }

    @Test
    void aCacheThatStoresClassNamesGetsOnlyThePublicOnes() throws IOException {
        Mapper mapper = jackson.mapper(Setup.CLASS_NAMES);

        assertThat(mapper.write(new Cached(ERR_MISSING)))
                .contains("\"dev.errata.Err\"")
                .doesNotContain("internal");
        assertThat(mapper.copy(new Cached(Result.ok(new Dog("Rex"))), Cached.class)
                        .value())
                .isEqualTo(Result.ok(new Dog("Rex")));
        assertThat(mapper.copy(new Cached(Result.failure(ERR_MISSING)), Cached.class)
                        .value())
                .isInstanceOfSatisfying(
                        Result.class,
                        result -> assertThat(isNotFound(result.err())).isTrue());
    }

    @Test
    void aClassNameInAProblemIsOnlyText() throws IOException {
        Problem problem = jackson.mapper(Setup.PLAIN)
                .read("{\"@class\":\"java.io.File\",\"type\":\"java.io.File\",\"status\":404}", Problem.class);

        assertThat(problem.extensions()).containsEntry("@class", "java.io.File");
        assertThat(problem.toErr().toException()).isExactlyInstanceOf(ErrException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"err": "boom"}                                      | a status from 400 | ["err"]
            {"err": {}}                                          | a status from 400 | ["err"]
            {"thrown": {"status": 200}}                          | a status from 400 | ["thrown"]
            {"problem": [1]}                                     | a status from 400 | ["problem"]
            {"result": 7}                                        | either a value    | ["result"]
            {"result": {}}                                       | either a value    | ["result"]
            {"result": {"value": null, "problem": {"status": 404}}} | either a value | ["result"]
            {"result": {"problem": null}}                        | a status from 400 | ["result"]->dev.errata.Result["problem"]
            {"result": {"value": {"@type": "ErrataModuleTest$Dog", "petName": []}}} | String | Result["value"]->
            """)
    void badInputGetsJacksonsOwnExceptionWithThePath(String json, String cause, String path) {
        assertThatThrownBy(() -> jackson.mapper(Setup.PLAIN).read(json, Job.class))
                .hasMessageContainingAll(cause, path)
                .extracting(thrown -> thrown.getClass().getName())
                .isEqualTo(jackson.databindPackage + ".exc.MismatchedInputException");
    }

    @Test
    void aPropertyOfOneErrorsClassIsRefusedWithTheFix() {
        assertThatThrownBy(() -> jackson.mapper(Setup.PLAIN)
                        .copy(new Narrow(new MissingError(List.of(7L), "Ann")), Narrow.class))
                .hasMessageContainingAll("declare Err", "MissingError");
    }
}
