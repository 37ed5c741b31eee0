package dev.errata.internal.wire;

import dev.errata.Err;
import dev.errata.internal.Limits;
import dev.errata.internal.link.DeserialisedLink;
import dev.errata.internal.link.ExceptionLink;
import dev.errata.internal.link.Join;
import dev.errata.internal.link.ProblemLink;
import dev.errata.internal.link.Wrap;
import dev.errata.internal.model.CarrierState;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.model.LoadedErrors;
import dev.errata.internal.model.ProblemData;
import dev.errata.internal.safe.Substitute;
import dev.errata.internal.safe.Throwables;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the form that {@link SerialKeys} describes. It checks everything at once, so that nothing fails later. */
public final class SerialReader {
    /** What has been read so far. We write nothing twice, and a repeat could make a cycle. */
    private final Set<Object> used = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The body of a {@code readObject}. */
    public interface Reading {
        void run() throws IOException, ClassNotFoundException;
    }

    private SerialReader() {}

    /** Returns what a deserialised carrier holds. */
    public static CarrierState read(@Nullable Object form, Class<?> carrierClass, boolean handWritten)
            throws InvalidObjectException {
        SerialReader reader = new SerialReader();
        Map<?, ?> map = reader.once(form, Map.class, "error");
        Throwable cause = reader.chainExceptions(map);
        DeserialisedLink value = reader.chainOf(map, cause, LoadedErrors.carriedBy(carrierClass), 0);
        return new CarrierState(value, value.knownLead(), cause, handWritten);
    }

    /** Returns what a carrier holds if no constructor ran and nothing was read: the error of its class. */
    public static CarrierState ofClassAlone(Class<?> carrierClass, boolean handWritten) {
        ErrorDefinition definition = LoadedErrors.carriedBy(carrierClass);
        if (definition == null) {
            return new CarrierState(new Wrap(carrierClass.getName(), null), null, null, handWritten);
        }
        Err error = definition.isSentinel()
                ? definition.prototype()
                : ProblemLink.own(definition.withoutFields(), definition.prototype());
        return new CarrierState(error, error, null, handWritten);
    }

    /** Refuses frames that would make {@code StackTraceElement}'s own methods throw. */
    public static void checkStack(Throwable exception) throws InvalidObjectException {
        for (StackTraceElement frame : Throwables.stackOf(exception)) {
            if (frame.getClassName() == null || frame.getMethodName() == null) {
                throw damaged("stack");
            }
        }
    }

    public static InvalidObjectException damaged(String part) {
        return new InvalidObjectException("the serialised " + part + " is missing or damaged");
    }

    /** Runs the body of a {@code readObject}. On a damaged stream the JDK throws all sorts, which this makes one sort. */
    public static void guard(String part, Reading reading) throws IOException, ClassNotFoundException {
        try {
            reading.run();
        } catch (RuntimeException | StackOverflowError e) { // A map that is its own key overflows the stack.
            throw (InvalidObjectException) damaged(part).initCause(e);
        }
    }

    private DeserialisedLink chainOf(
            Map<?, ?> form, @Nullable Throwable cause, @Nullable ErrorDefinition ofClass, int nesting)
            throws InvalidObjectException {
        List<Err> contents = new ArrayList<>();
        for (Object body : as(form.get(SerialKeys.ERRORS), List.class, "list of errors")) {
            contents.add(errorOf(once(body, Map.class, "declared error"), ofClass));
        }
        boolean hasLead = as(form.get(SerialKeys.HAS_LEAD), Boolean.class, "lead error");
        if (hasLead && contents.isEmpty()) {
            throw damaged("lead error");
        }
        Err lead = hasLead ? contents.get(0) : null;
        if (cause != null) {
            contents.add(ExceptionLink.of(cause));
        }
        String message = as(form.get(SerialKeys.MESSAGE), String.class, "message");
        boolean splits = form.get(SerialKeys.SPLITS) instanceof Boolean flag && flag;
        return new DeserialisedLink(message, lead, contents, membersOf(form, ofClass, nesting), splits);
    }

    private @Nullable Join membersOf(Map<?, ?> form, @Nullable ErrorDefinition ofClass, int nesting)
            throws InvalidObjectException {
        if (!form.containsKey(SerialKeys.MEMBERS)) {
            return null;
        }
        List<?> forms = as(form.get(SerialKeys.MEMBERS), List.class, "join");
        if (forms.size() < 2 || nesting == Limits.STORED_NESTING) {
            throw damaged("join");
        }
        List<Err> members = new ArrayList<>();
        List<Err> canLead = new ArrayList<>();
        for (Object member : forms) {
            Map<?, ?> map = once(member, Map.class, "member of a join");
            members.add(chainOf(map, chainExceptions(map), ofClass, nesting + 1));
            if (canLead.isEmpty() || !map.containsKey(SerialKeys.NEVER_LEADS)) {
                canLead.add(members.get(members.size() - 1));
            }
        }
        return new Join(members, canLead);
    }

    private static Err errorOf(Map<?, ?> stored, @Nullable ErrorDefinition ofClass) throws InvalidObjectException {
        Map<?, ?> body = new HashMap<>(stored);
        boolean received = as(body.remove(SerialKeys.RECEIVED), Boolean.class, "declared error");
        Duration retryAfter = body.remove(SerialKeys.RETRY_AFTER) instanceof String text ? Duration.parse(text) : null;
        ProblemData problem = BodyReader.read(body).withRetryAfter(retryAfter);
        if (received) {
            return ProblemLink.received(problem, problem, null);
        }
        if (problem.facts().ids().isEmpty()) {
            throw damaged("declared error");
        }
        return ofClass != null && ofClass.id().equals(problem.facts().ids().get(0))
                ? ProblemLink.own(problem, ofClass.prototype())
                : ProblemLink.own(problem, null);
    }

    /** Makes each stand-in the cause of the one before it, and returns the first. */
    private @Nullable Throwable chainExceptions(Map<?, ?> form) throws InvalidObjectException {
        List<?> exceptions = as(form.get(SerialKeys.EXCEPTIONS), List.class, "list of exceptions");
        Throwable cause = null;
        for (int i = exceptions.size() - 1; i >= 0; i--) {
            Substitute standIn = once(exceptions.get(i), Substitute.class, "exception");
            cause = as(standIn, Throwable.class, "exception").initCause(cause);
        }
        return cause;
    }

    private <T> T once(@Nullable Object value, Class<T> type, String part) throws InvalidObjectException {
        T typed = as(value, type, part);
        if (!used.add(typed)) {
            throw damaged(part);
        }
        return typed;
    }

    private static <T> T as(@Nullable Object value, Class<T> type, String part) throws InvalidObjectException {
        if (value == null || !type.isInstance(value)) {
            throw damaged(part);
        }
        return type.cast(value);
    }
}
