package dev.errata.test;

import static dev.errata.Errors.join;
import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.SerialisationTest.bytesOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.Result;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DamagedStreamTest {
    private static ErrException sample() {
        IOException disk = new IOException("disk");
        disk.setStackTrace(new StackTraceElement[] {new StackTraceElement("App", "main", "App.java", 1)});
        ErrException carrier =
                join(ERR_DOWN.causedBy(disk), Fixtures.missing("a")).toException();
        carrier.setStackTrace(disk.getStackTrace());
        return carrier;
    }

    static Stream<Named<Consumer<Map<Object, Object>>>> damages() {
        return Stream.of(
                Named.of("no message", form -> form.remove("message")),
                Named.of("a lead and no errors", form -> form.put("errors", List.of())),
                Named.of("an error that is text", form -> form.put("errors", List.of("x"))),
                Named.of("an error with no code", form -> form.put("errors", List.of(Map.of("received", false)))),
                Named.of("an exception that is text", form -> form.put("exceptions", List.of("x"))),
                Named.of(
                        "an exception that is no stand-in", form -> form.put("exceptions", List.of(new IOException()))),
                Named.of(
                        "an exception twice",
                        form -> form.put(
                                "exceptions", Collections.nCopies(2, ((List<?>) form.get("exceptions")).get(0)))),
                Named.of("a join of one", form -> form.put("members", List.of(Map.of()))),
                Named.of(
                        "a join that holds itself", form -> form.put("members", new ArrayList<>(List.of(form, form)))));
    }

    @ParameterizedTest
    @MethodSource("damages")
    void aWrongFormIsRefused(Consumer<Map<Object, Object>> damage) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes) {
            private boolean done = enableReplaceObject(true);

            @Override
            @SuppressWarnings("unchecked") // The form is a map of objects.
            protected Object replaceObject(Object object) {
                if (!done && object instanceof Map<?, ?> form) {
                    done = true;
                    damage.accept((Map<Object, Object>) form);
                }
                return object;
            }
        }) {
            out.writeObject(sample());
        }
        assertThatThrownBy(() -> SerialisationTest.read(bytes.toByteArray()))
                .isInstanceOf(InvalidObjectException.class);
    }

    @Test
    void noChangedByteMakesOurCodeThrowAnUncheckedException() throws Exception {
        Random random = new Random(1);
        int refused = 0;
        int used = 0;
        // A suppressed stand-in is read outside the carrier's own readObject.
        ErrException suppressing = sample();
        suppressing.addSuppressed(sample().getCause());
        for (Object sample : List.of(suppressing, Result.failure(sample().err()), Problem.of(sample()))) {
            byte[] whole = bytesOf(sample);
            for (int at = 0; at < whole.length; at++) {
                byte[] bytes = whole.clone();
                // The last choice is one of the stream's own tags, which makes the JDK read something else altogether.
                int[] changes = {bytes[at] + 1, bytes[at] + random.nextInt(1, 256), random.nextInt(0x70, 0x7f)};
                bytes[at] = (byte) changes[random.nextInt(changes.length)];
                Object read;
                try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
                    in.setObjectInputFilter(ObjectInputFilter.Config.createFilter("maxarray=1000"));
                    read = in.readObject();
                } catch (IOException | ClassNotFoundException e) {
                    refused++;
                    continue;
                } catch (RuntimeException e) {
                    // The JDK throws some itself, outside any of our methods.
                    assertThat(e.getStackTrace())
                            .noneMatch(frame -> frame.getClassName().matches("dev\\.errata\\.(?!test).*"));
                    continue;
                }
                use(read);
                used++;
            }
        }
        assertThat(List.of(refused, used)).allMatch(count -> count > 500);
    }

    static Stream<Object> holdersOfAnArray() {
        ErrException suppressing = ERR_DOWN.toException();
        suppressing.addSuppressed(new IOException("close"));
        return Stream.of(suppressing, Result.failure(sample().err()));
    }

    @ParameterizedTest
    @MethodSource("holdersOfAnArray")
    void whatTheJdkThrowsInsideOurOwnClassesIsRefusedAsDocumented(Object holder) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes) {
            {
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object object) {
                return object.equals("java.lang.Throwable") ? 7 : object; // An ArrayStoreException in a stand-in.
            }
        }) {
            out.writeObject(holder);
        }
        assertThatThrownBy(() -> SerialisationTest.read(bytes.toByteArray()))
                .isInstanceOf(InvalidObjectException.class)
                .hasRootCauseInstanceOf(ArrayStoreException.class);
    }

    private static void use(Object read) throws IOException {
        Err err = read instanceof Throwable thrown
                ? Errors.from(thrown)
                : read instanceof Result<?> result ? result.err() : ((Problem) read).toErr();
        assertThat(Errors.report(err.wrap("x").toException())).isNotEmpty();
        assertThat(Problem.of(err).toMap()).containsKey("status");
        assertThat(Errors.split(err)).allMatch(member -> member.fullMessage() != null);
        assertThat(Fixtures.MISSING.findIn(err)).isEmpty();
        assertThat(bytesOf(read)).isNotEmpty();
    }
}
