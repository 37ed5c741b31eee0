package dev.errata.internal.client;

import static dev.errata.internal.client.StockErrors.ERR_CLOSED;
import static dev.errata.internal.client.StockErrors.ERR_SOLD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.annotations.Fails;
import dev.errata.internal.client.StockErrors.AbsentException;
import dev.errata.internal.client.StockErrors.ClosedException;
import dev.errata.internal.client.StockErrors.NoSuchBookError;
import dev.errata.internal.client.StockErrors.NoSuchBookException;
import dev.errata.internal.client.StockErrors.SoldException;
import dev.errata.internal.client.StockErrors.WrongKeyError;
import dev.errata.internal.client.StockErrors.WrongKeyException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Method;
import java.net.ConnectException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClientMethodTest {
    private static final Err ERR_NO_BOOK = new NoSuchBookError("42");

    interface Books {
        @Fails({Supplier.NoSuchBook.class, Supplier.WrongKey.class, Supplier.Closed.class})
        Result<List<String>> find();

        @Fails(Supplier.Absent.class)
        Result<? extends Number> parent();

        @Fails({Supplier.Absent.class, Supplier.Sold.class})
        String both();

        String unlisted();
    }

    /** What a client library throws for a 4xx or 5xx. */
    static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static Method method(String name) {
        return Stream.of(Books.class.getMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static ClientMethod typed(String name) {
        return new ClientMethod(method(name), true, Refused.class::isInstance);
    }

    private static Throwable answer(Err sent) {
        return answer(Problem.of(sent).toMap());
    }

    private static Throwable answer(Map<String, ?> body) {
        return new Refused().initCause(Problem.fromMap(body).toErr().toException());
    }

    private static Map<String, ?> childOf(String... parents) {
        List<?> ancestors = Stream.of(parents)
                .map(code -> Map.of("domain", "wholesale", "code", code))
                .toList();
        return Map.of("status", 404, "domain", "newer", "code", "PULPED", "ancestors", ancestors);
    }

    @Test
    void aListedErrorHasItsOwnClassAndIsNotForwarded() {
        Throwable refused = answer(ERR_NO_BOOK);

        var thrown = (NoSuchBookException) typed("find").exceptionFor(refused);

        assertThat(thrown.error().isbn()).isEqualTo("42");
        assertThat(thrown.getCause()).isSameAs(refused);
        assertThat(Problem.received(thrown).map(Problem::status)).contains(404);
        assertThat(Problem.of(thrown).toMap()).containsEntry("status", 500).doesNotContainKey("code");
    }

    @Test
    void theLibrarysExceptionMayLieUnderAPlainCarrier() {
        Refused refused = new Refused();
        Throwable carrier = Problem.of(ERR_NO_BOOK).toErr().causedBy(refused).toException();

        Throwable thrown = typed("find").exceptionFor(carrier);

        assertThat(thrown).isInstanceOf(NoSuchBookException.class);
        assertThat(thrown.getCause()).isSameAs(refused);
    }

    @Test
    void aChildIsThrownAsTheNearestErrorThatIsListed() {
        Throwable known = typed("parent").exceptionFor(answer(ERR_NO_BOOK));

        assertThat(known).isExactlyInstanceOf(AbsentException.class);
        assertThat(StockErrors.asNoSuchBook(known).map(NoSuchBookError::isbn)).contains("42");
        assertThat(typed("both").exceptionFor(answer(ERR_SOLD))).isExactlyInstanceOf(SoldException.class);
        assertThat(typed("both").exceptionFor(answer(childOf("ABSENT")))).isExactlyInstanceOf(AbsentException.class);
        assertThat(typed("both").exceptionFor(answer(childOf("ABSENT", "SOLD"))))
                .isExactlyInstanceOf(SoldException.class);
    }

    @Test
    void whatIsNotListedIsThrownAsItWas() {
        Throwable book = answer(ERR_NO_BOOK);
        assertThat(typed("unlisted").exceptionFor(book)).isSameAs(book);
        assertThat(new ClientMethod(method("find"), false, Refused.class::isInstance).exceptionFor(book))
                .isSameAs(book);
        for (Throwable other : List.of(
                answer(ERR_SOLD),
                answer(Map.of("status", 404)),
                answer(Map.of("domain", "shop", "code", "NO_SUCH_BOOK")),
                answer(Map.of("domain", "../errata/wholesale", "code", "NO_SUCH_BOOK")),
                answer(Map.of("domain", "\0%", "code", "NO_SUCH_BOOK")),
                new ConnectException())) {
            assertThat(typed("find").exceptionFor(other)).isSameAs(other);
        }
    }

    @Test
    void whatTheApplicationsOwnHandlerThrewIsKept() {
        Throwable own = new IllegalStateException(answer(ERR_NO_BOOK));
        Throwable led = ERR_CLOSED.causedBy(answer(ERR_NO_BOOK)).toException();

        assertThat(typed("find").exceptionFor(own)).isSameAs(own);
        assertThat(typed("find").exceptionFor(led)).isSameAs(led);
        assertThat(Problem.of(typed("find").failureFor(led).err()).code()).isEqualTo("CLOSED");
    }

    @Test
    void anErrorWhoseFieldDidNotArriveKeepsItsClass() {
        var thrown = (WrongKeyException) typed("find").exceptionFor(answer(new WrongKeyError("secret")));

        assertThatIllegalStateException().isThrownBy(thrown::error).withMessageContaining("key is sensitive");
    }

    @Test
    void anAdoptingErrorIsThrownAsItsGeneratedClass() {
        assertThat(typed("find").exceptionFor(answer(Errors.from(new Supplier.ShutException()))))
                .isExactlyInstanceOf(ClosedException.class);
    }

    @Test
    void aJoinIsThrownAsItsLead() {
        Throwable thrown = typed("find").exceptionFor(answer(Errors.join(ERR_NO_BOOK, ERR_CLOSED)));

        assertThat(thrown).isInstanceOf(NoSuchBookException.class);
        assertThat(StockErrors.isClosed(thrown)).isTrue();
    }

    @Test
    void aReturnedFailureIsThrownAsTheListSays() {
        Throwable refused = answer(ERR_NO_BOOK);
        Result<String> failure = typed("find").failureFor(refused);

        assertThatThrownBy(failure.wrap("restock")::orElseThrow).isInstanceOf(NoSuchBookException.class);
        assertThat(Errors.as(failure.err(), Refused.class)).containsSame((Refused) refused);
        assertThat(Problem.of(failure.err()).status()).isEqualTo(500);
        assertThatThrownBy(typed("unlisted").failureFor(refused)::orElseThrow).isExactlyInstanceOf(ErrException.class);
    }

    @Test
    void aBrokenConnectionIsAFailure() {
        ConnectException broken = new ConnectException();

        assertThat(Errors.as(typed("find").failureFor(broken).err(), ConnectException.class))
                .containsSame(broken);
    }

    @Test
    void aSerialisedOneKeepsItsClassAndStaysReceived() throws Exception {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(typed("find").exceptionFor(answer(ERR_NO_BOOK)));
        }

        var copy =
                (NoSuchBookException) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

        assertThat(copy.error().isbn()).isEqualTo("42");
        assertThat(Problem.of(copy).status()).isEqualTo(500);
    }

    @Test
    void theBodyOfAResultIsReadAsItsValue() {
        assertThat(ResultType.valueOf(method("find").getGenericReturnType()).orElseThrow())
                .hasToString("java.util.List<java.lang.String>");
        assertThat(ResultType.valueOf(method("parent").getGenericReturnType())).contains(Number.class);
        assertThat(ResultType.valueOf(Result.class)).contains(Object.class);
        assertThat(ResultType.valueOf(String.class)).isEmpty();
    }
}
