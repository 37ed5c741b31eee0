package dev.errata.internal.wire;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.internal.Limits;
import dev.errata.internal.link.ExceptionLink;
import dev.errata.internal.link.Join;
import dev.errata.internal.link.Lead;
import dev.errata.internal.link.Link;
import dev.errata.internal.link.ProblemLink;
import dev.errata.internal.model.CarrierState;
import dev.errata.internal.model.ErrorFacts;
import dev.errata.internal.model.ErrorId;
import dev.errata.internal.model.ProblemData;
import dev.errata.internal.safe.Substitute;
import dev.errata.internal.safe.Throwables;
import dev.errata.internal.search.LeadSearch;
import dev.errata.internal.search.Members;
import dev.errata.internal.search.Walk;
import dev.errata.internal.text.FullMessage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes the serialised form of a carrier's error, which {@link SerialKeys} describes. */
public final class SerialWriter {
    /** What makes two errors the same to every helper, which finds only the first of them. */
    private record ErrorKey(Class<?> type, boolean received, List<ErrorId> ids, Set<String> fields) {}

    private final UnaryOperator<Throwable> standIns;
    private int membersStored;
    private long work;

    private SerialWriter(UnaryOperator<Throwable> standIns) {
        this.standIns = standIns;
    }

    /** Returns the form, given the function that makes an exception's stand-in. */
    public static Map<String, Object> write(ErrException carrier, UnaryOperator<Throwable> standIns) {
        CarrierState state = CarrierState.of(carrier);
        Walk walk = new Walk(ExceptionLink.of(carrier));
        walk.next(); // The carrier is written as itself.
        String message =
                state.handWritten() ? FullMessage.of(ExceptionLink.of(carrier)) : Throwables.messageOf(carrier);
        SerialWriter writer = new SerialWriter(standIns);
        Map<String, Object> form = writer.flatForm(message, Lead.ifAny(state.lead()), walk);
        writer.work = 0; // The allowance is for the members, however large the whole is.
        writer.addMembers(form, state.value(), 0);
        return form;
    }

    private Map<String, Object> flatForm(String message, @Nullable Lead lead, Walk walk) {
        Map<ErrorKey, Lead> errors = new LinkedHashMap<>();
        if (lead != null) {
            errors.put(keyOf(lead), lead);
        }
        List<Throwable> exceptions = new ArrayList<>();
        Set<String> classNames = new HashSet<>();
        for (Link link = walk.next(); link != null; link = walk.next()) {
            work++;
            Lead error = Lead.ifAny(link.asErr());
            if (error != null) {
                errors.putIfAbsent(keyOf(error), error);
            } else if (link.subject() instanceof Throwable exception
                    && (classNames.add(Substitute.classNameOf(exception)) || exceptions.size() < Limits.STACKS)) {
                Throwable standIn = standIns.apply(exception);
                exceptions.add(standIn);
                work += standIn.getStackTrace().length
                        + Throwables.messageOf(standIn).length() / 8;
            }
        }
        work += message.length() / 8;
        Map<String, Object> form = new HashMap<>();
        form.put(SerialKeys.MESSAGE, message);
        form.put(SerialKeys.HAS_LEAD, lead != null);
        form.put(
                SerialKeys.ERRORS,
                new ArrayList<>(
                        errors.values().stream().map(SerialWriter::bodyOf).toList()));
        form.put(SerialKeys.EXCEPTIONS, exceptions);
        return form;
    }

    private static ErrorKey keyOf(Lead error) {
        if (error instanceof ProblemLink byProblem) {
            ErrorFacts facts = byProblem.problem().facts();
            return new ErrorKey(
                    error.getClass(),
                    error.received(),
                    facts.ids(),
                    facts.fields().keySet());
        }
        return new ErrorKey(error.asErr().getClass(), false, List.of(), Set.of());
    }

    private static Map<String, @Nullable Object> bodyOf(Lead error) {
        ProblemData problem = Disclosure.toStore(error);
        Map<String, @Nullable Object> body = BodyWriter.write(problem);
        if (problem.retryAfter() != null) {
            body.put(SerialKeys.RETRY_AFTER, problem.retryAfter().toString());
        }
        body.put(SerialKeys.RECEIVED, error.received());
        return body;
    }

    private void addMembers(Map<String, Object> form, Err err, int nesting) {
        if (nesting == Limits.STORED_NESTING || isSpent()) {
            return;
        }
        List<Err> split = Members.split(err);
        List<Err> members = split.size() > 1 ? split : membersUnderWraps(err);
        if (members.size() < 2) {
            return;
        }
        List<Object> forms = new ArrayList<>();
        Set<Err> canLead = Collections.newSetFromMap(new IdentityHashMap<>());
        canLead.addAll(split.size() > 1 ? Members.thatCanLead(err) : members);
        int stored = 0;
        do {
            Err member = members.get(stored++);
            Map<String, Object> memberForm = memberForm(member, nesting + 1);
            if (!canLead.contains(member)) {
                memberForm.put(SerialKeys.NEVER_LEADS, true);
            }
            forms.add(memberForm);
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

    /** Members may share one long chain, which each would store again. */
    private boolean isSpent() {
        return membersStored >= Limits.STORED_MEMBERS || work >= Limits.STEPS;
    }

    /** Returns the members that a client would be shown, of a join with text above it. */
    private static List<Err> membersUnderWraps(Err err) {
        Function<Link, List<Err>> towardsLead =
                link -> Lead.ifAny(link.asErr()) == null ? link.towardsLead() : List.of();
        Link last = new Walk(err, towardsLead.andThen(below -> below.size() == 1 ? below : List.of())).last();
        return last instanceof Join join ? Members.thatCanLead(join) : towardsLead.apply(last);
    }
}
