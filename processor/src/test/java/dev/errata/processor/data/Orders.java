package dev.errata.processor.data;

import dev.errata.Err;
import dev.errata.Kind;
import dev.errata.Result;
import dev.errata.annotations.ErrorData;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sensitive;
import dev.errata.annotations.Sentinel;
import dev.errata.annotations.SuppressErrata;
import java.math.BigInteger;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;

/** Errors whose fields have structure, or hold what must not leave. */
@SuppressErrata("plain-record")
interface Orders {
    @Sentinel(kind = Kind.INVALID_ARGUMENT)
    interface Invalid {}

    @ErrorData
    record Violation(
            String field, String message, @Sensitive String value) {}

    @ErrorData
    record Node(String name, List<Node> children, Optional<LocalDate> due) {}

    @ErrorData
    record Range<T>(T low, T high) {}

    @ErrorData
    record Positive(int value) {
        public Positive {
            if (value <= 0) {
                throw new AssertionError("not positive");
            }
        }
    }

    @ErrorData
    record Attempt(int number, Login login) {}

    record Login(String user, @Sensitive String password) {
        @Override
        public String password() {
            return password;
        }
    }

    interface HasPin {
        @Sensitive
        String pin();
    }

    record Card(String pin) implements HasPin {}

    record Box(Object content) {}

    record Row(int number, Err err) {}

    @ErrorType(message = "rejected: {violations}")
    interface Rejected extends Invalid {
        List<Violation> violations();

        Optional<LocalDate> retryOn();
    }

    @ErrorType
    interface Nested extends Invalid {
        Node tree();

        Map<DayOfWeek, Set<Optional<URI>>> links();

        Map<Long, List<BigInteger>> big();

        Map<Boolean, Range<Long>> longs();

        Range<Range<String>> texts();

        float ratio();

        Optional<String> tier();
    }

    @ErrorType
    interface Counted extends Invalid {
        Positive count();
    }

    @ErrorType(message = "{failures} {first} {outcome} {row} {held}")
    interface ImportFailed extends Invalid {
        List<Err> failures();

        Optional<Err> first();

        Result<String> outcome();

        Row row();

        AtomicReference<Exception> held();
    }

    @ErrorType(message = "{login} {attempt}")
    interface Denied extends Invalid {
        Login login();

        Attempt attempt();
    }

    @ErrorType(message = "got {value}")
    interface Any extends Invalid {
        Object value();
    }
}
