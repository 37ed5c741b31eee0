package dev.errata.internal.wire;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.internal.link.Cargo;
import dev.errata.internal.link.Identified;
import dev.errata.internal.link.Join;
import dev.errata.internal.link.Lead;
import dev.errata.internal.link.Link;
import dev.errata.internal.link.Received;
import dev.errata.internal.link.Throwables;
import dev.errata.internal.link.Thrown;
import dev.errata.internal.model.ErrorFacts;
import dev.errata.internal.model.ErrorId;
import dev.errata.internal.model.ProblemData;
import dev.errata.internal.model.Substitute;
import dev.errata.internal.search.JoinMembers;
import dev.errata.internal.search.LeadSearch;
import dev.errata.internal.search.Walk;
import dev.errata.internal.text.FullMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes the serialised form of a carrier's error, which {@link SerialKeys} describes. */
public final class SerialWriter {
    private static final int STACK_LIMIT = 100;

    // Members may share one long chain, which each would store again. Past either limit the rest are stored as one.
    private static final int MEMBER_LIMIT = 10_000;
    private static final int WORK_LIMIT = 2_000_000;

    /** What makes two errors the same to every helper, which finds only the first of them. */
    private record Variety(Class<?> type, List<ErrorId> ids, Set<String> fields) {}

    private final UnaryOperator<Throwable> standIns;
    private int membersStored;
    private long work;

    private SerialWriter(UnaryOperator<Throwable> standIns) {
        this.standIns = standIns;
    }

    /** Returns the form, given the function that makes an exception's stand-in. */
    public static Map<String, Object> write(ErrException carrier, UnaryOperator<Throwable> standIns) {
        Cargo cargo = Cargo.of(carrier);
        Walk walk = new Walk(Thrown.of(carrier));
        walk.next(); // The carrier is written as itself.
        String message = cargo.handWritten() ? FullMessage.of(Thrown.of(carrier)) : Throwables.messageOf(carrier);
        SerialWriter writer = new SerialWriter(standIns);
        Map<String, Object> form = writer.flatForm(message, Lead.ifAny(cargo.lead()), walk);
        writer.work = 0; // The allowance is for the members, however large the whole is.
        writer.addMembers(form, cargo.value(), 0);
        return form;
    }

    private Map<String, Object> flatForm(String message, @Nullable Lead lead, Walk walk) {
        Map<Variety, Lead> errors = new LinkedHashMap<>();
        if (lead != null) {
            errors.put(varietyOf(lead), lead);
        }
        List<Throwable> exceptions = new ArrayList<>();
        Set<String> classNames = new HashSet<>();
        for (Link link = walk.next(); link != null; link = walk.next()) {
            work++;
            Lead error = Lead.ifAny(link.asErr());
            if (error != null) {
                errors.putIfAbsent(varietyOf(error), error);
            } else if (link.subject() instanceof Throwable exception
                    && (classNames.add(Substitute.classNameOf(exception)) || exceptions.size() < STACK_LIMIT)) {
                Throwable standIn = standIns.apply(exception);
                exceptions.add(standIn);
                work += standIn.getStackTrace().length
                        + Throwables.messageOf(standIn).length() / 8;
            }
        }
        work += message.length() / 8;
        Map<String, Object> form = new HashMap<>();
        form.put(SerialKeys.MESSAGE, message);
        form.put(SerialKeys.LED, lead != null);
        form.put(
                SerialKeys.ERRORS,
                new ArrayList<>(
                        errors.values().stream().map(SerialWriter::bodyOf).toList()));
        form.put(SerialKeys.EXCEPTIONS, exceptions);
        return form;
    }

    private static Variety varietyOf(Lead error) {
        if (error instanceof Identified identified) {
            ErrorFacts facts = identified.problem().facts();
            return new Variety(error.getClass(), facts.ids(), facts.fields().keySet());
        }
        return new Variety(error.asErr().getClass(), List.of(), Set.of());
    }

    private static Map<String, @Nullable Object> bodyOf(Lead error) {
        ProblemData problem = Disclosure.toStore(error);
        Map<String, @Nullable Object> body = BodyWriter.write(problem);
        if (problem.retryAfter() != null) {
            body.put(SerialKeys.RETRY_AFTER, problem.retryAfter().toString());
        }
        body.put(SerialKeys.RECEIVED, error instanceof Received);
        return body;
    }

    private void addMembers(Map<String, Object> form, Err err, int nesting) {
        if (nesting == SerialKeys.NESTING_LIMIT || isSpent()) {
            return;
        }
        List<Err> split = JoinMembers.split(err);
        List<Err> members = split.size() > 1 ? split : membersUnderWraps(err);
        if (members.size() < 2) {
            return;
        }
        List<Object> forms = new ArrayList<>();
        int stored = 0;
        do {
            forms.add(memberForm(members.get(stored++), nesting + 1));
        } while (stored < members.size() && !isSpent());
        Err rest = Errors.join(members.subList(stored, members.size()));
        if (rest != null) {
            forms.add(memberForm(rest, nesting + 1));
        }
        form.put(SerialKeys.MEMBERS, forms);
        form.put(SerialKeys.SPLITS, split.size() > 1);
    }

    private Map<String, Object> memberForm(Err member, int nesting) {
        membersStored++;
        Map<String, Object> form = flatForm(FullMessage.of(member), LeadSearch.in(member), new Walk(member));
        addMembers(form, member, nesting);
        return form;
    }

    private boolean isSpent() {
        return membersStored >= MEMBER_LIMIT || work >= WORK_LIMIT;
    }

    /** Returns the members that a client would be shown, of a join with text above it. */
    private static List<Err> membersUnderWraps(Err err) {
        Err next = err;
        for (int depth = 0; depth < Link.DEPTH_LIMIT && Lead.ifAny(next) == null; depth++) {
            List<Err> below = Link.of(next).towardsLead();
            if (below.size() != 1) {
                return next instanceof Join ? JoinMembers.split(next) : below;
            }
            next = below.get(0);
        }
        return List.of();
    }
}
