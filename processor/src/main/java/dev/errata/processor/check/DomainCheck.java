package dev.errata.processor.check;

import dev.errata.annotations.ErrorDomain;
import dev.errata.processor.check.ErrorCheck.RecordState;
import dev.errata.processor.diagnostic.Reporter;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.diagnostic.Wording;
import dev.errata.processor.model.ClassId;
import dev.errata.processor.model.Domain;
import dev.errata.processor.model.DomainId;
import dev.errata.processor.model.ErrorDeclaration;
import dev.errata.processor.model.ErrorNames;
import dev.errata.processor.model.ErrorSpec;
import dev.errata.processor.model.NameConflict;
import dev.errata.processor.model.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Applies the rules that concern whole domains, over one compile. Every domain of a round is {@linkplain #admit
 * admitted} before any is {@linkplain #check checked}, since an error needs to know what became of its parents.
 */
public final class DomainCheck {
    /** A class file holds 65,535 constants, and each error takes some of them. */
    private static final int ERROR_LIMIT = 2_000;

    private static final String SPLIT = "use @ErrorDomain on a type that encloses ";

    private final Reporter reporter;
    private final Predicate<String> exists;
    private final CaseCheck cases;
    private final Map<ClassId, DomainId> byClass = new HashMap<>();
    private final Map<String, DomainId> byName = new HashMap<>();
    private final Map<ClassId, RecordState> states = new HashMap<>();
    private final Set<Site> admitted = new HashSet<>();

    public DomainCheck(Reporter reporter, Predicate<String> exists) {
        this.reporter = reporter;
        this.exists = exists;
        this.cases = new CaseCheck(reporter);
    }

    /**
     * Decides which of a domain's errors get a record.
     *
     * @param compiled the members that are among this compile's sources, where a fault of the domain is shown
     */
    public void admit(List<ErrorDeclaration> members, Set<String> compiled, Function<ClassId, NameConflict> conflicts) {
        DomainId id = members.get(0).domain();
        List<ErrorDeclaration> fresh = members.stream()
                .filter(member -> compiled.contains(member.type().toString()))
                .toList();
        Site site = id.owner().isPackage() && !fresh.isEmpty() ? fresh.get(0).site() : id.owner();
        checkAnnotation(id);
        Optional<String> obstacle = obstacle(id, members, conflicts);
        if (obstacle.isPresent()) {
            reporter.report(Rule.BAD_DOMAIN, site, obstacle.get());
            fresh.forEach(member -> states.put(member.type(), RecordState.DROPPED));
            return;
        }
        if (members.size() > ERROR_LIMIT) {
            reporter.report(
                    Rule.BAD_DOMAIN,
                    site,
                    id.name() + " has " + members.size() + " errors, and a class holds " + ERROR_LIMIT + ": " + SPLIT
                            + "some of them");
        }
        admitted.add(id.owner());
        claimNames(id, members);
        cases.checkDomain(id, site);
        cases.checkErrors(
                id,
                members.stream()
                        .filter(member -> states.get(member.type()) == RecordState.GENERATED)
                        .toList());
    }

    /** Applies every other rule, and returns what is to be generated, if anything can be. */
    public Optional<Domain> check(List<ErrorDeclaration> members) {
        DomainId id = members.get(0).domain();
        Set<String> generated =
                new HashSet<>(Set.of(id.family().record(), id.family().exception()));
        List<ErrorSpec> errors = new ArrayList<>();
        for (ErrorDeclaration member : members) {
            ErrorSpec error = new ErrorCheck(member, reporter).check(this::stateOf);
            if (states.get(member.type()) == RecordState.GENERATED) {
                errors.add(error);
                generated.addAll(List.of(error.names().record(), error.names().exception()));
            }
        }
        if (!admitted.remove(id.owner())) {
            return Optional.empty();
        }
        errors.sort(Comparator.comparing(error -> error.names().base()));
        errors.replaceAll(new HiddenNames(id, generated, reporter)::resolve);
        return Optional.of(new Domain(id, errors));
    }

    private RecordState stateOf(ErrorDeclaration parent) {
        return states.computeIfAbsent(
                parent.type(),
                type -> exists.test(parent.record().toString()) ? RecordState.GENERATED : RecordState.MISSING);
    }

    private void checkAnnotation(DomainId id) {
        Site annotation = id.owner().at(ErrorDomain.class.getName());
        if (!id.statedName().isEmpty() && !id.hasValidName()) {
            reporter.report(
                    Rule.BAD_DOMAIN,
                    annotation.at("name"),
                    Wording.quote(id.statedName()) + " cannot name a domain: use up to 200 letters, digits, dots, "
                            + "hyphens and underscores, as in shop.users");
        }
        if (!id.statedClassName().isEmpty() && !id.hasValidClassName()) {
            reporter.report(
                    Rule.BAD_DOMAIN,
                    annotation.at("className"),
                    Wording.quote(id.statedClassName()) + " cannot name the class: use a simple name that ends in "
                            + "Errors, such as " + id.generated().simpleName());
        }
        if (!id.statedDocs().isEmpty() && !id.hasValidDocs()) {
            reporter.report(
                    Rule.BAD_DOMAIN,
                    annotation.at("docs"),
                    Wording.quote(id.statedDocs()) + " cannot locate the docs: use an absolute URI with no placeholder "
                            + "but {code}, as in https://example.com/errors/{code}");
        }
    }

    private Optional<String> obstacle(
            DomainId id, List<ErrorDeclaration> members, Function<ClassId, NameConflict> conflicts) {
        ClassId generated = id.generated();
        String rename = "give the domain another with @ErrorDomain(className = ...)";
        DomainId earlier = byClass.putIfAbsent(generated, id);
        if (earlier != null) {
            return Optional.of(
                    earlier.owner().equals(id.owner())
                            ? generated + " was built in an earlier round: " + SPLIT + "the errors generated since"
                            : "the name " + generated + " is taken by the domain " + earlier.name() + ": " + rename);
        }
        List<ClassId> files = new ArrayList<>(List.of(generated, id.constants()));
        if (members.stream().anyMatch(member -> member.adopts().stated())) {
            files.add(id.adopter());
        }
        for (ClassId file : files) {
            Optional<String> obstacle = Optional.ofNullable(
                    switch (conflicts.apply(file)) {
                        case NONE -> null;
                        case USERS_CLASS -> "the name " + file + " is taken: rename that class, or " + rename;
                        case OLD_OUTPUT_AMONG_SOURCES ->
                            "an old " + file + " is among the sources: delete it, or leave generated files out";
                        case BUILT_ELSEWHERE ->
                            file + " was already built elsewhere, such as in the main sources or a jar: "
                                    + (id.owner().isPackage() ? SPLIT + "these errors" : rename);
                    });
            if (obstacle.isPresent()) {
                return obstacle;
            }
        }
        DomainId namesake = byName.putIfAbsent(id.name(), id);
        if (namesake != null) {
            return Optional.of(namesake.generated() + " and " + generated + " both have the domain name " + id.name()
                    + ": give each its own");
        }
        return Optional.empty();
    }

    private void claimNames(DomainId id, List<ErrorDeclaration> members) {
        Map<String, String> names = new HashMap<>(Map.of(id.family().record(), "the domain itself"));
        Map<String, String> codes = new HashMap<>();
        for (ErrorDeclaration member : members) {
            ErrorNames own = member.names();
            String self = String.join(".", member.type().simpleNames());
            List<String> wanted =
                    member.stated().sentinel() ? List.of(own.record(), own.constant()) : List.of(own.record());
            Optional<String> taken = wanted.stream().filter(names::containsKey).findFirst();
            states.put(member.type(), taken.isEmpty() ? RecordState.GENERATED : RecordState.DROPPED);
            if (taken.isPresent()) {
                reporter.report(
                        Rule.DUPLICATE,
                        member.site(),
                        "rename " + self + ": " + taken.get() + " is already generated for " + names.get(taken.get()));
                continue;
            }
            wanted.forEach(name -> names.put(name, self));
            String rival = codes.putIfAbsent(member.code(), self);
            if (rival != null) {
                reporter.report(
                        Rule.DUPLICATE,
                        member.stated().site().at("code"),
                        self + " and " + rival + " both have the code " + Wording.quote(member.code())
                                + ": give each its own");
            }
        }
    }
}
