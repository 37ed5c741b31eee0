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
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import released.ShopErrors.MissingException;
import released.ShopErrors.TierError;

/** What each release stored opens whole. */
@ParameterizedClass
@ValueSource(strings = {"0.1.0", "0.2.0"})
class StoredDataTest {
    private final Stored stored;

    StoredDataTest(String release) {
        stored = new Stored(release);
    }

    static Set<String> names() {
        return ShopSamples.all().keySet();
    }

    @ParameterizedTest
    @MethodSource("names")
    void aCarrierKeepsItsClassMessageStackAndMatches(String name) throws Exception {
        ErrException carrier = stored.carrier(name);
        ErrException fresh = ShopSamples.all().get(name);
        // A stored message stays as it was written, and those releases did not name this class.
        String message = fresh.getMessage().replace("NoSuchFileException: ", "");
        assertThat(carrier).isExactlyInstanceOf(fresh.getClass()).hasMessage(message);
        assertThat(carrier.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("released.ShopSamples"));
        assertThat(Errors.kindOf(carrier)).isEqualTo(Errors.kindOf(fresh));
        assertThat(isGone(carrier)).isEqualTo(isGone(fresh));
        assertThat(isDown(carrier)).isEqualTo(isDown(fresh));
        assertThat(asMissing(carrier)).isEqualTo(asMissing(fresh));
        assertThat(Problem.received(carrier).isPresent()).isEqualTo(name.equals("received"));
    }

    @ParameterizedTest
    @MethodSource("names")
    void aProblemKeepsEveryMember(String name) {
        assertThat(Problem.fromMap(stored.body(name)).toMap()).isEqualTo(stored.body(name));
    }

    @Test
    void recordsAreRebuilt() throws Exception {
        assertThat(((MissingException) stored.carrier("typed")).error()).isEqualTo(ERR_MISSING);
        assertThat(asMissing(Problem.fromMap(stored.body("typed")).toErr())).contains(ERR_MISSING);
        assertThat(asMissing(Problem.fromMap(stored.body("join")).toErr())).contains(ERR_MISSING);
    }

    @Test
    void aSensitiveFieldIsNotThere() throws Exception {
        assertThat(isLocked(stored.carrier("sensitive"))).isTrue();
        assertThat(asLocked(stored.carrier("sensitive"))).isEmpty();
    }

    @Test
    void standInsKeepTheirClassesAndText() throws Exception {
        ErrException carrier = stored.carrier("exceptions");
        assertThat(carrier.getCause()).hasToString("java.nio.file.NoSuchFileException: a");
        assertThat(carrier.getSuppressed()).singleElement().hasToString("java.io.IOException: b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"optional", "optional-empty"})
    void anOptionalIsRebuiltUnlessTheReleaseStoredItsText(String name) throws Exception {
        Optional<TierError> expected = stored.release().equals("0.1.0")
                ? Optional.empty()
                : asTier(ShopSamples.all().get(name));
        assertThat(isTier(stored.carrier(name))).isTrue();
        assertThat(asTier(stored.carrier(name))).isEqualTo(expected);
        assertThat(asTier(Problem.fromMap(stored.body(name)).toErr())).isEqualTo(expected);
    }

    @Test
    void setsAndMapsThatTheReleaseStoredAreRebuilt() throws Exception {
        assertThat(ShopErrors.asQuota(stored.carrier("collections"))).contains(ShopSamples.ERR_QUOTA);
        assertThat(ShopErrors.asQuota(
                        Problem.fromMap(stored.body("collections")).toErr()))
                .contains(ShopSamples.ERR_QUOTA);
    }

    @Test
    void aStoredCarrierIsThrownAgainAsItsOwnClass() throws Exception {
        assertThat(Errors.wrap(stored.carrier("typed"), "again").toException())
                .isExactlyInstanceOf(MissingException.class);
    }
}
