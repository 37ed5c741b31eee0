package dev.errata.processor;

import dev.errata.annotations.SuppressErrata;
import dev.errata.internal.Release;
import dev.errata.processor.catalogue.Baseline;
import dev.errata.processor.check.Adopters;
import dev.errata.processor.check.DomainCheck;
import dev.errata.processor.check.MarkCheck;
import dev.errata.processor.diagnostic.Reporter;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.model.Domain;
import dev.errata.processor.model.DomainId;
import dev.errata.processor.model.ErrorDeclaration;
import dev.errata.processor.model.RuntimeVersion;
import dev.errata.processor.model.Site;
import dev.errata.processor.read.DeclarationReader;
import dev.errata.processor.read.Discovery;
import dev.errata.processor.read.ExistingTypes;
import dev.errata.processor.read.MarkReader;
import dev.errata.processor.read.MemberIndex;
import dev.errata.processor.write.Output;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;

/** Takes each domain through read, check and write, in the first round that has all its types. */
final class Rounds {
    /** A domain as this round sees it. */
    private record DomainReading(Set<String> compiled, List<TypeElement> elements, List<ErrorDeclaration> members) {
        DomainId id() {
            return members.get(0).domain();
        }
    }

    private final ProcessingEnvironment env;
    private final Reporter reporter;
    private final ExistingTypes existing;
    private final DomainCheck check;
    private final Adopters adopters;
    private final Baseline baseline;
    private final Output output;

    /** The domains that are not written yet, with the names of their members among the sources. */
    private final Map<Site, Set<String>> pending =
            new TreeMap<>(Comparator.comparing(Site::owner).thenComparing(Site::isPackage));

    Rounds(ProcessingEnvironment env) {
        this.env = env;
        this.reporter = new Reporter(env);
        this.existing = new ExistingTypes(env);
        this.check = new DomainCheck(reporter, existing::exists);
        this.adopters = new Adopters(reporter);
        this.baseline = new Baseline(env.getOptions(), reporter);
        this.output = new Output(env.getFiler(), env.getElementUtils());
    }

    void run(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        existing.enter(round);
        MarkReader.annotatedWith(SuppressErrata.class.getName(), annotations, round)
                .forEach(reporter::checkSuppression);
        MarkCheck.check(MarkReader.read(annotations, round), reporter);
        for (TypeElement error : Discovery.inCompactSources(round, env.getElementUtils())) {
            reporter.reportNow(
                    Rule.BAD_TARGET,
                    error,
                    "move " + error.getSimpleName()
                            + " to a file of its own: its record cannot name a member of a compact source file");
        }
        Discovery.touchedIn(round)
                .forEach((owner, names) ->
                        pending.computeIfAbsent(owner, key -> new HashSet<>()).addAll(names));
        generate(round);
        if (round.processingOver()) {
            checkRuntime();
            finishAdopters();
            output.removePlaceholders();
            baseline.finish(existing::exists);
            reporter.flush();
        }
    }

    private void finishAdopters() {
        adopters.checkModules(existing::moduleOf);
        try {
            output.writeServices(existing::exists);
        } catch (IOException e) {
            reporter.report(Rule.BAD_DOMAIN, null, "the list of adopters cannot be written: " + e);
        }
    }

    /** The code is generated all the same, since javac would otherwise report every use of it as well. */
    private void checkRuntime() {
        // The constant is compiled in, so this is the processor's version whatever runtime lies beside it.
        RuntimeVersion own = new RuntimeVersion(Release.VERSION);
        existing.runtimeVersion()
                .filter(runtime -> runtime.isOlderThan(own))
                .ifPresent(runtime -> reporter.report(
                        Rule.OLD_RUNTIME,
                        null,
                        "use errata-runtime " + own + " or later: errata-processor " + own
                                + " generates code that errata-runtime " + runtime
                                + " cannot run. Importing errata-bom keeps them in step"));
    }

    private void generate(RoundEnvironment round) {
        List<DomainReading> ready = read();
        List<DomainReading> waiting = round.processingOver() ? List.of() : postpone(ready, round);
        pending.clear();
        waiting.forEach(domain -> pending.put(domain.id().owner(), domain.compiled()));
        for (DomainReading domain : ready) {
            TypeElement member = domain.elements().get(0);
            check.admit(domain.members(), domain.compiled(), name -> existing.conflictWith(name, member));
        }
        for (DomainReading domain : ready) {
            Optional<Domain> sound = check.check(domain.members());
            try {
                if (sound.isPresent()) {
                    adopters.check(sound.get());
                    baseline.check(sound.get(), domain.members());
                    output.write(
                            sound.get(), existing.librariesOf(domain.elements().get(0)), domain.elements());
                }
            } catch (IOException e) {
                reportUnwritten(domain, e);
            }
        }
        if (!waiting.isEmpty()) {
            try {
                output.requestRound(
                        waiting.get(0).id(), waiting.get(0).elements().get(0));
            } catch (IOException e) {
                reportUnwritten(waiting.get(0), e);
            }
        }
    }

    private List<DomainReading> read() {
        List<DomainReading> domains = new ArrayList<>();
        pending.forEach((owner, compiled) -> {
            List<TypeElement> elements = Discovery.membersOf(
                    owner, compiled, MemberIndex.read(owner, env.getFiler()), env.getElementUtils());
            if (!elements.isEmpty()) {
                domains.add(new DomainReading(compiled, elements, DeclarationReader.read(env, elements)));
            }
        });
        return domains;
    }

    /** Takes out the domains that another round may help. */
    private static List<DomainReading> postpone(List<DomainReading> domains, RoundEnvironment round) {
        // A round with no new types means that no other processor has any more to give.
        boolean othersAreBusy = !round.getRootElements().isEmpty();
        List<DomainReading> waiting = removeWaiting(domains, othersAreBusy);
        if (othersAreBusy || !domains.isEmpty()) {
            return waiting; // A domain that no longer waits for a getter may generate what these lack.
        }
        domains.addAll(waiting);
        domains.sort(Comparator.comparing(domain -> domain.id().owner().owner()));
        return List.of();
    }

    /** Takes out the domains that lack a type or a getter, and those whose errors extend theirs. */
    private static List<DomainReading> removeWaiting(List<DomainReading> domains, boolean forGetters) {
        List<DomainReading> waiting = new ArrayList<>();
        Set<Site> owners = new HashSet<>();
        for (int i = 0; i < domains.size(); i++) {
            if (domains.get(i).members().stream().anyMatch(member -> mustWait(member, owners, forGetters))) {
                owners.add(domains.get(i).id().owner());
                waiting.add(domains.remove(i));
                i = -1; // One that was passed may extend this one's errors.
            }
        }
        return waiting;
    }

    private static boolean mustWait(ErrorDeclaration member, Set<Site> waiting, boolean forGetters) {
        return !member.unresolved().isEmpty()
                || (forGetters && !member.adopts().settled())
                || member.parents().stream()
                        .anyMatch(parent -> waiting.contains(parent.domain().owner()));
    }

    private void reportUnwritten(DomainReading domain, IOException cause) {
        reporter.report(
                Rule.BAD_DOMAIN,
                domain.members().get(0).site(),
                "the files of " + domain.id().generated() + " cannot be written: " + cause);
    }
}
