package dev.errata.test;

import static dev.errata.Errors.join;
import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static dev.errata.test.Fixtures.handWritten;
import static dev.errata.test.Fixtures.missing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.spi.Descriptor;
import dev.errata.test.Fixtures.Hook;
import dev.errata.test.Fixtures.LegacyException;
import dev.errata.test.Fixtures.MissingError;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SearchTest {
    private final Err a = Errors.of("a");
    private final Err b = Errors.of("b");
    private final Err c = Errors.of("c");

    static Stream<Arguments> notFoundOrNot() {
        SQLException batch = new SQLException("batch");
        batch.setNextException(new SQLException("row", ERR_NOT_FOUND.toException()));
        RuntimeException primary = new RuntimeException("primary");
        primary.addSuppressed(ERR_NOT_FOUND.toException());
        ErrException late = Errors.of("late").toException();
        late.initCause(ERR_NOT_FOUND.toException());
        return Stream.of(
                argumentSet("itself", ERR_NOT_FOUND, true),
                argumentSet("wrapped", ERR_NOT_FOUND.wrap("x").wrap("y"), true),
                argumentSet("a child", missing("user"), true),
                argumentSet("a head", ERR_NOT_FOUND.causedBy(ERR_DOWN), true),
                argumentSet("a cause", ERR_DOWN.causedBy(ERR_NOT_FOUND), true),
                argumentSet("joined", join(ERR_DOWN, ERR_NOT_FOUND), true),
                argumentSet("%w", Errors.errorf("%w", ERR_NOT_FOUND), true),
                argumentSet("with a stack", Errors.withStack(ERR_NOT_FOUND), true),
                argumentSet("thrown", Errors.from(new CompletionException(ERR_NOT_FOUND.toException())), true),
                argumentSet("a next SQL exception", Errors.from(batch), true),
                argumentSet("a carrier's late cause", Errors.from(late), true),
                argumentSet("a matched class", Errors.wrap(new NoSuchFileException("f"), "x"), true),
                argumentSet("a subclass of its exception", Errors.from(new LegacyException("x", null)), true),
                argumentSet("a hook", new Hook(ERR_NOT_FOUND).wrap("x"), true),
                argumentSet("the same text", Errors.of("not found"), false),
                argumentSet("another sentinel", ERR_DOWN, false),
                argumentSet("another hook", new Hook(ERR_DOWN), false),
                argumentSet("%s", Errors.errorf("%s", ERR_NOT_FOUND), false),
                argumentSet("opaque", Errors.opaque(ERR_NOT_FOUND), false),
                argumentSet("opaque and thrown", Errors.opaque(Errors.from(new NoSuchFileException("f"))), false),
                argumentSet("suppressed", Errors.from(primary), false),
                argumentSet("a matched class's superclass", Errors.from(new IOException()), false));
    }

    @ParameterizedTest
    @MethodSource("notFoundOrNot")
    void isGivesOneAnswerForValueCarrierAndHelper(Err err, boolean expected) {
        assertThat(Errors.is(err, ERR_NOT_FOUND)).isEqualTo(expected);
        assertThat(Errors.is(new RuntimeException(err.toException()), ERR_NOT_FOUND))
                .isEqualTo(expected);
        assertThat(Fixtures.NOT_FOUND.isIn(err)).isEqualTo(expected);
        assertThat(Errors.is(err, err)).isTrue();
    }

    @Test
    void isComparesOtherTargetsByEquality() {
        IOException io = new IOException();
        assertThat(Errors.is(a.wrap("x"), a)).isTrue();
        assertThat(Errors.is(a, Errors.of("a"))).isFalse();
        assertThat(Errors.is(new MissingError("user", "hunter2", a).wrap("x"), missing("user")))
                .isTrue();
        assertThat(Errors.is(missing("user"), missing("team"))).isFalse();
        assertThat(Errors.is(ERR_NOT_FOUND, missing("user"))).isFalse();
        assertThat(Errors.is(new RuntimeException(io), Errors.from(io))).isTrue();
        assertThat(Errors.is(new Hook(a), a)).isTrue();
        assertThat(Errors.from(io)).isEqualTo(Errors.from(io)).hasSameHashCodeAs(Errors.from(io));
        assertThat(Errors.from(io)).isNotEqualTo(Errors.from(new IOException()));
    }

    @Test
    void nullIsNoError() {
        assertThat(Errors.is((Err) null, a)).isFalse();
        assertThat(Errors.is(a, null)).isFalse();
        assertThat(Errors.is((Throwable) null, null)).isTrue();
        assertThat(Errors.as((Throwable) null, Object.class)).isEmpty();
        assertThat(Errors.findAll((Throwable) null, Object.class)).isEmpty();
        assertThat(Errors.stream((Throwable) null)).isEmpty();
        assertThat(Errors.split((Throwable) null)).isEmpty();
        assertThat(Errors.split((Err) null)).isEmpty();
        assertThat(Errors.rootCause((Throwable) null)).isNull();
        assertThat(Errors.kindOf((Throwable) null)).isEqualTo(Kind.UNKNOWN);
        assertThat(Errors.attributes((Throwable) null)).isEmpty();
        assertThat(Errors.report((Throwable) null)).isEqualTo("no error");
        assertThat(Errors.withStack(null)).isNull();
        assertThat(Errors.opaque(null)).isNull();
        assertThat(a.causedBy((Err) null)).isSameAs(a);
        assertThat(a.causedBy((Throwable) null)).isSameAs(a);
    }

    @Test
    void aNullExceptionIsRefused() {
        assertThatNullPointerException().isThrownBy(() -> Errors.from(null)).withMessageContaining("no exception");
        assertThatNullPointerException()
                .isThrownBy(() -> Errors.wrap(null, "load"))
                .withMessageContaining("load");
    }

    @Test
    void asAndFindAllGiveExceptionsThemselvesInWalkOrder() {
        IOException first = new IOException("1");
        IOException second = new NoSuchFileException("2");
        Err err = join(new MissingError("x", "", Errors.from(first)), Errors.wrap(second, "w"), Errors.from(first));
        assertThat(Errors.as(err, IOException.class)).containsSame(first);
        assertThat(Errors.as(err.toException(), NoSuchFileException.class)).containsSame((NoSuchFileException) second);
        assertThat(Errors.as(err, SQLException.class)).isEmpty();
        assertThat(Errors.findAll(err, IOException.class)).containsExactly(first, second);
    }

    @Test
    void streamIsPreOrderAndShowsASharedLinkOnce() {
        Err left = a.wrap("left");
        Err inner = join(b, a);
        Err root = join(left, inner, c);
        assertThat(Errors.stream(root)).containsExactly(root, left, a, inner, b, c);
    }

    @Test
    void causedByMakesOneChain() {
        Err head = a.wrap("w");
        Err err = head.causedBy(b).causedBy(c.wrap("v"));
        assertThat(Errors.stream(err).map(Err::ownMessage)).containsExactly("w", "a", "b", "v", "c");
        assertThat(Errors.rootCause(err)).isSameAs(c);
        List<String> byHand = new ArrayList<>();
        for (Err link = err; link != null; link = link.unwrap()) {
            byHand.add(link.ownMessage());
        }
        assertThat(byHand).containsExactly("w", "a", "b", "v", "c");
        assertThat(a.causedBy(b).unwrapAll()).containsExactly(b);
        assertThat(join(a, b).causedBy(c).causedBy(head).unwrapAll()).containsExactly(a, b, c, head);
    }

    @Test
    void unwrapIsNullAtALeafAndAtABranch() {
        assertThat(a.unwrap()).isNull();
        assertThat(a.unwrapAll()).isEmpty();
        assertThat(a.wrap("w").unwrap()).isSameAs(a);
        assertThat(a.wrap("w").unwrapAll()).containsExactly(a);
        assertThat(join(a, b).unwrap()).isNull();
        assertThat(join(a, b).unwrapAll()).containsExactly(a, b);
        assertThat(new MissingError("x", "", a).unwrapAll()).containsExactly(a);
        assertThat(missing("x").unwrapAll()).isEmpty();
        assertThat(Errors.from(a.toException()).unwrap()).isSameAs(a);
    }

    @Test
    void rootCauseIsTheEndOfTheFirstBranch() {
        IOException io = new IOException();
        assertThat(Errors.rootCause(join(a.wrap("x"), b).wrap("y"))).isSameAs(a);
        assertThat(Errors.rootCause(Errors.wrap(io, "x").toException())).isEqualTo(Errors.from(io));
    }

    @Test
    void joinDropsNullsAndSplitFlattens() {
        assertThat(join()).isNull();
        assertThat(join((Err[]) null)).isNull();
        assertThat(join(null, null)).isNull();
        assertThat(join(Arrays.asList(null, a))).isSameAs(a);
        Err wrapped = join(a, b).wrap("w");
        assertThat(Errors.split(join(join(a, b), null, join(c, a), wrapped))).containsExactly(a, b, c, a, wrapped);
        assertThat(Errors.split(a)).containsExactly(a);
        assertThat(Errors.split(join(a, b).toException())).containsExactly(a, b);
        ErrException single = a.toException();
        assertThat(Errors.split(single)).containsExactly(Errors.from(single));
    }

    @Test
    void aSearchEndsOnACycleAndSeesEachLinkOnce() {
        RuntimeException first = new RuntimeException("first");
        RuntimeException second = new RuntimeException("second", first);
        first.initCause(second);
        assertThat(Errors.is(first, a)).isFalse();
        assertThat(Errors.is(join(Errors.from(first), a), a)).isTrue();
        assertThat(Errors.findAll(first, Throwable.class)).containsExactly(first, second);
        assertThat(Errors.rootCause(first)).isEqualTo(Errors.from(second));
    }

    @Test
    void aSearchFormatsNoMessage() {
        AtomicInteger asked = new AtomicInteger();
        Err err = handWritten(() -> "asked " + asked.incrementAndGet(), () -> Arrays.asList(a, null, ERR_DOWN));
        assertThat(Errors.is(err.toException(), ERR_DOWN)).isTrue();
        assertThat(Errors.stream(err).count()).isEqualTo(3);
        assertThat(Errors.kindOf(err)).isEqualTo(Kind.UNKNOWN);
        assertThat(asked).hasValue(0);
    }

    @Test
    void aLinkThatThrowsIsALeafThatDoesNotMatch() {
        Err broken = handWritten(() -> "broken", () -> {
            throw new IllegalStateException();
        });
        assertThat(Errors.is(join(broken, new Hook(null), a), a)).isTrue();
        assertThat(Errors.is(join(broken, new Hook(null)), a)).isFalse();
    }

    @Test
    void followsAHandWrittenUnwrap() {
        record Retry(String ownMessage, Err unwrap) implements Err {}
        assertThat(Errors.is(new Retry("retry", a), a)).isTrue();
        assertThat(new Retry("retry", a).fullMessage()).isEqualTo("retry: a");
    }

    @Test
    void aFirstMatchSearchReachesTheEndOfAWideOrNestedJoin() {
        Err nested = Graphs.nest(a, 100, err -> join(b, err).wrap("x"));
        Err wide = join(join(Collections.nCopies(200_000, b)), a);
        assertThat(Errors.is(nested, a)).isTrue();
        assertThat(Errors.is(wide, a)).isTrue();
    }

    @Test
    void aHelperIsRightAmongManyErrorsAndBelowAnyRunOfThem() {
        for (int i = 0; i < 70; i++) {
            Err err = Graphs.nest(ERR_DOWN, i, cause -> new MissingError("x", "", cause))
                    .wrap("x")
                    .wrap("y");
            assertThat(Fixtures.DOWN.isIn(err)).isTrue();
            assertThat(Fixtures.NOT_FOUND.isIn(err)).isEqualTo(i > 0);
            assertThat(new Descriptor.Builder("shop", "E" + i, "")
                            .errorType(missing("x"))
                            .isIn(err))
                    .isFalse();
        }
    }

    @Test
    void errorsThatShareABitOfAWrapsSummaryAreToldApart() {
        List<Descriptor<?>> all = new ArrayList<>();
        record Numbered(int number, List<Descriptor<?>> all) implements Fixtures.ShopError {
            @Override
            public Descriptor<?> $descriptor() {
                return all.get(number);
            }
        }
        // The odd ones extend the one before.
        for (int i = 0; i < 100; i++) {
            Descriptor.Builder builder = new Descriptor.Builder("many", "E" + i, "e");
            all.add((i % 2 == 0 ? builder : builder.parent(new Numbered(i - 1, all))).sentinel(new Numbered(i, all)));
        }
        for (int i = 0; i < all.size(); i++) {
            Err chain = new Numbered(i, all).wrap("x").wrap("y");
            for (Err err : List.of(chain, join(a, chain))) {
                assertThat(all.stream().filter(helper -> helper.isIn(err)))
                        .containsExactlyElementsOf(all.subList(i - i % 2, i + 1));
            }
        }
    }
}
