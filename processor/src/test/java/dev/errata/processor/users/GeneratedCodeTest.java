package dev.errata.processor.users;

import static dev.errata.processor.users.UsersErrors.ERR_DELETED;
import static dev.errata.processor.users.UsersErrors.ERR_HTTP_TIMEOUT;
import static dev.errata.processor.users.UsersErrors.ERR_NOT_FOUND;
import static dev.errata.processor.users.UsersErrors.asInvalidPort;
import static dev.errata.processor.users.UsersErrors.asMissing;
import static dev.errata.processor.users.UsersErrors.asUsersError;
import static dev.errata.processor.users.UsersErrors.isDeleted;
import static dev.errata.processor.users.UsersErrors.isMissing;
import static dev.errata.processor.users.UsersErrors.isNotFound;
import static dev.errata.processor.users.UsersErrors.isTemporary;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.processor.users.BillingErrors.NoPayerError;
import dev.errata.processor.users.UsersErrors.ClashError;
import dev.errata.processor.users.UsersErrors.DeniedError;
import dev.errata.processor.users.UsersErrors.InvalidPortError;
import dev.errata.processor.users.UsersErrors.MissingError;
import dev.errata.processor.users.UsersErrors.MissingException;
import dev.errata.processor.users.UsersErrors.NotFoundException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class GeneratedCodeTest {
    private static final class LegacyException extends NotFoundException {
        private static final long serialVersionUID = 1L;

        LegacyException(long id) {
            super("No user " + id, null);
        }
    }

    @Test
    void aTypedErrorIsFoundThroughWrapsAndExceptions() {
        Err err = new MissingError(List.of(7L)).wrap("load team");
        Throwable thrown = new RuntimeException(err.toException());
        assertThat(err.fullMessage()).isEqualTo("load team: no users with ids [7]");
        assertThat(List.of(isNotFound(err), isMissing(err), isNotFound(thrown), isMissing(thrown)))
                .containsOnly(true);
        assertThat(asMissing(thrown).map(MissingError::ids)).contains(List.of(7L));
        assertThat(asMissing(err).map(MissingError::count)).contains(1);
        assertThat(asInvalidPort(err)).isEmpty();
        assertThat(isMissing(ERR_NOT_FOUND)).isFalse();
    }

    @Test
    void helpersAcceptNull() {
        assertThat(isNotFound((Err) null)).isFalse();
        assertThat(asMissing((Throwable) null)).isEmpty();
        assertThat(asUsersError((Err) null)).isEmpty();
    }

    @Test
    void anExceptionExtendsThatOfTheFirstParent() {
        MissingError missing = new MissingError(List.of());
        assertThat(missing.wrap("x").toException())
                .isInstanceOfSatisfying(
                        MissingException.class, e -> assertThat(e.error()).isSameAs(missing));
        assertThat(MissingException.class).hasSuperclass(NotFoundException.class);
        assertThat(UsersErrors.DeletedException.class).hasSuperclass(UsersErrors.TemporaryException.class);
        assertThat(NotFoundException.class).hasSuperclass(UsersErrors.UsersException.class);
        assertThat(UsersErrors.UsersException.class).hasSuperclass(ErrException.class);
    }

    @Test
    void anErrorIsAllItsAncestorsAndInheritsTheirKind() {
        Err err = new NoPayerError();
        assertThat(List.of(isDeleted(err), isTemporary(err), isNotFound(err))).containsOnly(true);
        assertThat(Errors.attributes(err).values()).containsExactly("billing.example", "NO_PAYER", "NOT_FOUND");
        assertThat(err).hasToString("no payer");
        assertThat(Errors.kindOf(ERR_HTTP_TIMEOUT)).isEqualTo(Kind.UNAVAILABLE);
    }

    @Test
    void defaultsComeFromTheNameAndNamesNeverFromTheCode() {
        assertThat(ERR_HTTP_TIMEOUT).hasToString("HTTP timeout");
        assertThat(Errors.attributes(ERR_HTTP_TIMEOUT))
                .containsEntry("error.code", "HTTP_TIMEOUT")
                .containsEntry("error.domain", "dev.errata.processor.users");
        assertThat(Errors.attributes(new InvalidPortError(1))).containsEntry("error.code", "42P01");
    }

    @Test
    void matchesCountsForOneSentinelAndGivesNoKind() {
        assertThat(isDeleted(new IllegalStateException())).isTrue();
        assertThat(isNotFound(new IllegalStateException())).isFalse();
        NoSuchFileException file = new NoSuchFileException("f");
        assertThat(isNotFound(file)).isTrue();
        assertThat(isDeleted(file)).isFalse();
        assertThat(Errors.kindOf(file)).isEqualTo(Kind.UNKNOWN);
        assertThat(asUsersError(file)).isEmpty();
    }

    @Test
    void theFamilyIsSealedAndFindsRecordsOrTheirSentinels() {
        assertThat(UsersErrors.UsersError.class.getPermittedSubclasses()).hasSize(8);
        InvalidPortError port = new InvalidPortError(1, ERR_NOT_FOUND);
        assertThat(asUsersError(port.wrap("x").toException())).containsSame(port);
        assertThat(asUsersError(new NoPayerError(port))).containsSame(ERR_DELETED);
        assertThat(asUsersError(new LegacyException(7))).containsSame(ERR_NOT_FOUND);
        assertThat(asUsersError(BillingErrors.ERR_DECLINED)).isEmpty();
    }

    @Test
    void recordsCompareByFieldsAndNeverByCause() {
        InvalidPortError caused = new InvalidPortError(1, new IOException("disk"));
        assertThat(caused)
                .isEqualTo(new InvalidPortError(1))
                .hasSameHashCodeAs(new InvalidPortError(1, (Throwable) null))
                .isNotEqualTo(new InvalidPortError(2))
                .hasToString("invalid port 1: disk");
        assertThat(caused.unwrap()).isSameAs(caused.cause());
        assertThat(new UsersErrors.NotFoundError()).isEqualTo(ERR_NOT_FOUND).hasSameHashCodeAs(ERR_NOT_FOUND);
    }

    @Test
    void collectionsAreCopiedInOrderWithTheirNulls() {
        List<Long> ids = new ArrayList<>(Arrays.asList(2L, null, 1L));
        Set<String> names = new LinkedHashSet<>(List.of("z", "a"));
        Map<String, Integer> counts = new LinkedHashMap<>();
        counts.put("z", null);
        counts.put("a", 1);
        MissingError missing = new MissingError(ids);
        ClashError clash = new ClashError(names, counts);
        ids.clear();
        names.clear();
        counts.clear();
        assertThat(missing.ids()).containsExactly(2L, null, 1L).isUnmodifiable();
        assertThat(clash.names()).containsExactly("z", "a").isUnmodifiable();
        assertThat(clash.counts()).hasToString("{z=null, a=1}").isUnmodifiable();
        assertThat(new MissingError(null)).hasToString("no users with ids null");
    }

    @Test
    void sensitiveValuesComeOnlyFromTheirAccessors() throws IOException {
        DeniedError denied = new DeniedError("hunter2", "1234", "ann\n", new IOException("SELECT"));
        assertThat(denied).hasToString("ann\\n [redacted] [redacted]: SELECT");
        assertThat(List.of(denied.password(), denied.pin(), denied.user())).containsExactly("hunter2", "1234", "ann\n");
        assertThat(Errors.attributes(denied))
                .containsEntry("error.field.user", "ann\\n")
                .doesNotContainKeys("error.field.password", "error.field.pin");
        assertThat(new ObjectMapper().writeValueAsString(denied)).isEqualTo("{\"user\":\"ann\\n\"}");
    }
}
