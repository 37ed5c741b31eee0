package dev.errata.feign;

import static dev.errata.feign.WholesalerErrors.asNoSuchBook;
import static dev.errata.feign.WholesalerErrors.isNoSuchBook;
import static dev.errata.feign.WholesalerErrors.isOnStrike;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.annotations.Fails;
import dev.errata.feign.Wholesaler.NoSuchBook;
import dev.errata.feign.Wholesaler.OnStrike;
import dev.errata.feign.WholesalerErrors.NoSuchBookError;
import dev.errata.feign.WholesalerErrors.NoSuchBookException;
import dev.errata.feign.WholesalerErrors.OnStrikeException;
import dev.errata.http.ErrorFormat;
import feign.AsyncFeign;
import feign.Feign;
import feign.FeignException;
import feign.Param;
import feign.Request;
import feign.RequestLine;
import feign.RetryableException;
import feign.Retryer;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class PlainFeignTest {
    private final Wholesaler wholesaler = new Wholesaler();

    interface Books {
        @RequestLine("GET /books/{isbn}")
        @Fails(NoSuchBook.class)
        Result<String> find(@Param("isbn") String isbn);

        @RequestLine("GET /books/{isbn}")
        Result<Void> check(@Param("isbn") String isbn);

        @RequestLine("GET /books/{isbn}")
        @Fails({NoSuchBook.class, OnStrike.class})
        String get(@Param("isbn") String isbn);

        /** The compiler accepts the empty list, since what it calls gives received errors. */
        @Fails({})
        default Result<String> byHand(String isbn) {
            return Result.ok(get(isbn));
        }
    }

    interface LaterBooks {
        @RequestLine("GET /books/{isbn}")
        CompletableFuture<String> get(@Param("isbn") String isbn);
    }

    PlainFeignTest() throws IOException {}

    @AfterEach
    void stop() {
        wholesaler.close();
    }

    private Books typed(Feign.Builder builder) {
        return builder.addCapability(new ErrataCapability().typed()).target(Books.class, wholesaler.url);
    }

    @Test
    void theDecoderAloneKeepsFeignsExceptionWithTheErrorAsItsCause() {
        Books books = Feign.builder().errorDecoder(new ProblemDecoder()).target(Books.class, wholesaler.url);

        var thrown = (FeignException.NotFound) catchThrowable(() -> books.get("9"));

        assertThat(thrown.contentUTF8()).contains("NO_SUCH_BOOK");
        assertThat(asNoSuchBook(thrown)).contains(new NoSuchBookError("9"));
        assertThat(Problem.of(thrown).status()).isEqualTo(500);
    }

    @Test
    void aResultHoldsTheBodyOrTheFailure() {
        String url = wholesaler.url;
        Books books =
                Feign.builder().addCapability(new ErrataCapability().typed()).target(Books.class, url);

        assertThat(books.find("1")).isEqualTo(Result.ok("{\"page_count\":320}"));
        assertThat(books.check("1")).isEqualTo(Result.ok(null));
        assertThat(isNoSuchBook(books.check("9").err())).isTrue();
        assertThatThrownBy(books.find("9")::orElseThrow).isInstanceOf(NoSuchBookException.class);
        assertThat(books.equals(books)).isTrue();
    }

    @Test
    void aBrokenConnectionIsAFailure() {
        Books books = typed(Feign.builder().retryer(Retryer.NEVER_RETRY));

        assertThat(Errors.as(books.find("cut").err(), IOException.class)).isPresent();
    }

    @Test
    void aListedErrorIsThrownAsItsOwnClassAlsoFromADefaultMethod() {
        var thrown = (NoSuchBookException)
                catchThrowable(() -> typed(Feign.builder()).byHand("9"));

        assertThat(thrown.error().isbn()).isEqualTo("9");
        assertThat(thrown.getCause()).isInstanceOf(FeignException.NotFound.class);
    }

    @Test
    void noExceptionChangesItsClassUnlessAsked() {
        Books books = Feign.builder().addCapability(new ErrataCapability()).target(Books.class, wholesaler.url);

        assertThatThrownBy(() -> books.get("9")).isInstanceOf(FeignException.NotFound.class);
        assertThatThrownBy(books.find("9")::orElseThrow).isExactlyInstanceOf(ErrException.class);
    }

    @Test
    void feignRetriesBeforeAListedErrorIsThrown() {
        Throwable thrown = catchThrowable(() -> typed(Feign.builder()).get("strike"));

        assertThat(wholesaler.requests).hasValue(5);
        assertThat(thrown).isInstanceOf(OnStrikeException.class);
        assertThat(thrown.getCause()).isInstanceOf(RetryableException.class);
        assertThat(Problem.received(thrown).flatMap(Problem::retryAfter)).contains(Duration.ZERO);
    }

    @Test
    void theTeamsOwnDecoderComesFirst() {
        class Refused extends FeignException {
            private static final long serialVersionUID = 1L;

            Refused(int status, Request request) {
                super(status, "refused", request);
            }
        }
        Books books = typed(Feign.builder().errorDecoder((method, response) -> switch (response.status()) {
            case 404 -> new NoSuchElementException();
            case 409 -> new Refused(response.status(), response.request());
            default -> FeignException.errorStatus(method, response);
        }));

        assertThatThrownBy(() -> books.get("9")).isInstanceOf(NoSuchElementException.class);
        assertThat(Errors.as(books.find("9").err(), NoSuchElementException.class))
                .isPresent();
        assertThatThrownBy(() -> books.get("legacy"))
                .isInstanceOf(Refused.class)
                .hasNoCause();
        assertThatThrownBy(() -> books.get("strike")).isInstanceOf(OnStrikeException.class);
    }

    @Test
    void aFormatReadsABodyThatIsNotAProblem() {
        ErrorFormat<String> format = ErrorFormat.of(String.class, (problem, request) -> "")
                .withReader(
                        (status, body) -> Problem.fromMap(Map.of("domain", "wholesaler", "code", body.get("error"))));
        Books books = Feign.builder()
                .addCapability(new ErrataCapability().withFormat(format))
                .target(Books.class, wholesaler.url);

        assertThat(isOnStrike(books.find("legacy").err())).isTrue();
    }

    @Test
    void aFutureFailsWithTheErrorAsACause() {
        LaterBooks books =
                AsyncFeign.builder().addCapability(new ErrataCapability()).target(LaterBooks.class, wholesaler.url);

        assertThat(asNoSuchBook(catchThrowable(books.get("9")::join))).contains(new NoSuchBookError("9"));
    }

    @Test
    void aCapabilityThatIsAddedTwiceChangesNothingMore() {
        Books books = typed(Feign.builder().addCapability(new ErrataCapability()));

        assertThat(books.find("1").orElseThrow()).contains("320");
        assertThat(isNoSuchBook(books.find("9").err())).isTrue();
    }
}
