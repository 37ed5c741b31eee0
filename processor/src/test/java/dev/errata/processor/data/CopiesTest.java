package dev.errata.processor.data;

import static dev.errata.processor.data.DataErrors.ERR_INVALID;
import static dev.errata.processor.data.DataErrors.asRejected;
import static dev.errata.processor.data.DataErrors.isAny;
import static dev.errata.processor.data.DataErrors.isInvalid;
import static dev.errata.processor.data.DataErrors.isRejected;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.processor.data.DataErrors.AnyError;
import dev.errata.processor.data.DataErrors.DataException;
import dev.errata.processor.data.DataErrors.InvalidException;
import dev.errata.processor.data.DataErrors.NestedError;
import dev.errata.processor.data.DataErrors.RejectedError;
import dev.errata.processor.data.DataErrors.RejectedException;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** Errors that other libraries make or copy without a constructor. */
class CopiesTest {
    static final class LegacyException extends InvalidException {
        private static final long serialVersionUID = 1L;

        LegacyException() {
            super("legacy", null);
        }
    }

    private static ErrException thrownByAMock(Class<? extends ErrException> type) {
        Supplier<?> service = mock(Supplier.class);
        when(service.get()).thenThrow(type);
        return (ErrException) catchThrowable(service::get);
    }

    @ParameterizedTest
    @ValueSource(classes = {InvalidException.class, RejectedException.class, LegacyException.class})
    void whatMockitoThrowsCountsAsItsClassesError(Class<? extends ErrException> type) {
        ErrException thrown = thrownByAMock(type);
        assertThat(isInvalid(thrown)).isTrue();
        assertThat(isRejected(thrown.err())).isEqualTo(type == RejectedException.class);
        assertThat(Problem.of(thrown).status()).isEqualTo(400);
        assertThat(Errors.wrap(thrown, "again").toException())
                .isExactlyInstanceOf(type == LegacyException.class ? InvalidException.class : type);
    }

    @Test
    void itHasAnErrorEvenIfItsClassHasNoneOrItsFieldsAreUnknown() {
        assertThat(thrownByAMock(InvalidException.class).err()).isSameAs(ERR_INVALID);
        assertThat(thrownByAMock(DataException.class).err()).hasToString(DataException.class.getName());
        assertThat(thrownByAMock(ErrException.class).err()).isNotNull();
        RejectedException typed = (RejectedException) thrownByAMock(RejectedException.class);
        assertThat(typed).hasMessage("rejected: {violations}");
        assertThat(asRejected(typed)).isEmpty();
        assertThatIllegalStateException().isThrownBy(typed::error).withMessageContaining("violations was not sent");
    }

    @Test
    void whatKryoCopiesWorksInAnotherJvm(@TempDir Path temp) throws Exception {
        String file = temp.resolve("copy").toString();
        assertThat(inAnotherJvm("write", file)).isEmpty();
        assertThat(inAnotherJvm("read", file))
                .isEqualTo("[true, true, true, true, true, RejectedException, legacy, true]");
    }

    @Test
    void aRecordsCollectionsStayUnmodifiable() {
        NestedError error = Copier.nested();
        assertThat(error.links()).isUnmodifiable();
        assertThat(new RejectedError(Arrays.asList(null, null), Optional.empty()).violations())
                .isUnmodifiable();
    }

    private static String inAnotherJvm(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/java.lang=ALL-UNNAMED", // Kryo needs this for any exception.
                "-cp",
                System.getProperty("java.class.path"),
                Copier.class.getName()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        assertThat(process.waitFor()).isZero();
        return output;
    }

    static final class Copier {
        private Copier() {}

        static NestedError nested() {
            Map<Long, List<BigInteger>> big = new LinkedHashMap<>();
            big.put(2L, null);
            big.put(1L, List.of(BigInteger.ONE));
            return new NestedError(null, Map.of(), big, null, null, 1, Optional.empty());
        }

        public static void main(String[] args) throws IOException {
            Kryo kryo = new Kryo();
            kryo.setRegistrationRequired(false);
            kryo.setReferences(true);
            kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
            Path file = Path.of(args[1]);
            if (args[0].equals("write")) {
                write(kryo, file);
            } else {
                read(kryo, file);
            }
        }

        private static RejectedError rejected() {
            return new RejectedError(Arrays.asList(null, null), Optional.empty());
        }

        private static void write(Kryo kryo, Path file) throws IOException {
            Throwable carrier = rejected().toException();
            Throwable legacy = new LegacyException();
            carrier.setStackTrace(new StackTraceElement[0]);
            legacy.setStackTrace(new StackTraceElement[0]);
            try (Output out = new Output(Files.newOutputStream(file))) {
                kryo.writeClassAndObject(
                        out,
                        List.of(
                                rejected().wrap("load"),
                                nested(),
                                Problem.of(nested()).toErr(),
                                carrier,
                                legacy));
            }
        }

        private static void read(Kryo kryo, Path file) throws IOException {
            // This process meets the errors in another order, as any other would.
            boolean none = isAny(new AnyError(1).wrap("x")) && !DataErrors.isCounted(ERR_INVALID);
            try (Input in = new Input(Files.newInputStream(file))) {
                List<?> copies = (List<?>) kryo.readClassAndObject(in);
                ErrException carrier = (ErrException) copies.get(3);
                ErrException legacy = (ErrException) copies.get(4);
                System.out.println(List.of(
                        none,
                        asRejected(((Err) copies.get(0)).wrap("again")).equals(Optional.of(rejected())),
                        ((NestedError) copies.get(1)).big().toString().equals("{2=null, 1=[1]}"),
                        DataErrors.asNested((Err) copies.get(2)).equals(Optional.of(nested())),
                        isRejected(carrier),
                        carrier.err().toException().getClass().getSimpleName(),
                        legacy.getMessage(),
                        isInvalid(legacy)));
            }
        }
    }
}
