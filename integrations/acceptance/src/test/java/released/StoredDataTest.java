package released;

import static org.assertj.core.api.Assertions.assertThat;
import static released.ShopErrors.asLocked;
import static released.ShopErrors.asMissing;
import static released.ShopErrors.asTier;
import static released.ShopErrors.isDown;
import static released.ShopErrors.isGone;
import static released.ShopErrors.isLocked;
import static released.ShopErrors.isTier;
import static released.ShopSamples.ERR_MISSING;

import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import released.ShopErrors.MissingException;
import tools.jackson.databind.json.JsonMapper;

/** What release 0.1.0 stored opens whole. */
class StoredDataTest {
    static Set<String> names() {
        return ShopSamples.all().keySet();
    }

    private static InputStream open(String file) {
        return StoredDataTest.class.getResourceAsStream("/release-0.1.0/" + file);
    }

    private static ErrException carrier(String name) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(open(name + ".ser"))) {
            return (ErrException) in.readObject();
        }
    }

    private static Map<?, ?> body(String name) {
        return new JsonMapper().readValue(open(name + ".json"), Map.class);
    }

    @ParameterizedTest
    @MethodSource("names")
    void aCarrierKeepsItsClassMessageStackAndMatches(String name) throws Exception {
        ErrException stored = carrier(name);
        ErrException fresh = ShopSamples.all().get(name);
        assertThat(stored).isExactlyInstanceOf(fresh.getClass()).hasMessage(fresh.getMessage());
        assertThat(stored.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("released.ShopSamples"));
        assertThat(Errors.kindOf(stored)).isEqualTo(Errors.kindOf(fresh));
        assertThat(isGone(stored)).isEqualTo(isGone(fresh));
        assertThat(isDown(stored)).isEqualTo(isDown(fresh));
        assertThat(asMissing(stored)).isEqualTo(asMissing(fresh));
        assertThat(Problem.received(stored).isPresent()).isEqualTo(name.equals("received"));
    }

    @ParameterizedTest
    @MethodSource("names")
    void aProblemKeepsEveryMember(String name) {
        assertThat(Problem.fromMap(body(name)).toMap()).isEqualTo(body(name));
    }

    @Test
    void recordsAreRebuilt() throws Exception {
        assertThat(((MissingException) carrier("typed")).error()).isEqualTo(ERR_MISSING);
        assertThat(asMissing(Problem.fromMap(body("typed")).toErr())).contains(ERR_MISSING);
        assertThat(asMissing(Problem.fromMap(body("join")).toErr())).contains(ERR_MISSING);
    }

    @Test
    void aSensitiveFieldIsNotThere() throws Exception {
        assertThat(isLocked(carrier("sensitive"))).isTrue();
        assertThat(asLocked(carrier("sensitive"))).isEmpty();
    }

    @Test
    void standInsKeepTheirClassesAndText() throws Exception {
        ErrException stored = carrier("exceptions");
        assertThat(stored.getCause()).hasToString("java.nio.file.NoSuchFileException: a");
        assertThat(stored.getSuppressed()).singleElement().hasToString("java.io.IOException: b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"optional", "optional-empty"})
    void theTextOfAnOptionalIsNotTakenForItsValue(String name) throws Exception {
        assertThat(isTier(carrier(name))).isTrue();
        assertThat(asTier(carrier(name))).isEmpty();
        assertThat(asTier(Problem.fromMap(body(name)).toErr())).isEmpty();
    }

    @Test
    void setsAndMapsThatTheReleaseStoredAreRebuilt() throws Exception {
        assertThat(ShopErrors.asQuota(carrier("collections"))).contains(ShopSamples.ERR_QUOTA);
        assertThat(ShopErrors.asQuota(Problem.fromMap(body("collections")).toErr()))
                .contains(ShopSamples.ERR_QUOTA);
    }

    @Test
    void aStoredCarrierIsThrownAgainAsItsOwnClass() throws Exception {
        assertThat(Errors.wrap(carrier("typed"), "again").toException()).isExactlyInstanceOf(MissingException.class);
    }
}
