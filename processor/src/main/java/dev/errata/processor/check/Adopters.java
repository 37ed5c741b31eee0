package dev.errata.processor.check;

import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.Reporter;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.diagnostic.Wording;
import dev.errata.processor.model.Adoption;
import dev.errata.processor.model.ClassId;
import dev.errata.processor.model.Domain;
import dev.errata.processor.model.ErrorSpec;
import dev.errata.processor.model.Libraries;
import dev.errata.processor.model.NamedModule;
import dev.errata.processor.model.Site;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of {@code bad-adopts} that concerns all the domains of a compile. */
public final class Adopters {
    /** The generated class has a switch over its adoptions, and names each one's getters among 65,535 constants. */
    private static final int ADOPTION_LIMIT = 3_000;

    /** What only one error can adopt. The property goes by its getter, which more than one name can find. */
    private record Claim(
            ClassId adopted,
            @Nullable String access,
            @Nullable String value) {}

    private final Reporter reporter;
    private final Map<Claim, ClassId> claims = new HashMap<>();

    /** Each generated adopter's name, with the place of its first adoption. */
    private final Map<String, Site> generated = new TreeMap<>();

    public Adopters(Reporter reporter) {
        this.reporter = reporter;
    }

    public void check(Domain domain) {
        int count = 0;
        for (ErrorSpec error : domain.errors()) {
            for (Adoption adoption : error.adoptions()) {
                generated.putIfAbsent(domain.id().adopter().toString(), adoption.site());
                claim(adoption, error.declaration());
                if (++count == ADOPTION_LIMIT + 1) {
                    reporter.report(
                            Rule.BAD_ADOPTS,
                            adoption.site(),
                            "a domain holds " + ADOPTION_LIMIT + " adoptions: adopt a common superclass, or use "
                                    + "@ErrorDomain on a type that encloses some of the errors");
                }
            }
        }
    }

    private void claim(Adoption adoption, ClassId error) {
        Adoption.Test test = adoption.test();
        Claim claim = test == null
                ? new Claim(adoption.adopted(), null, null)
                : new Claim(
                        adoption.adopted(),
                        test.property().access(),
                        test.condition().value());
        ClassId rival = claims.putIfAbsent(claim, error);
        if (rival == null) {
            return;
        }
        String name = adoption.adopted().simpleName();
        String condition =
                test == null ? "" : " when " + Wording.quote(test.condition().toString());
        reporter.report(
                Rule.BAD_ADOPTS,
                adoption.site(),
                rival.equals(error)
                        ? name + " is listed twice: remove one"
                        : rival + " already adopts " + name + condition
                                + ": remove it from one of them, or give each its own when");
    }

    /** A named module's services are those that it declares, so the service file does nothing for it. */
    public void checkModules(Function<Site, Optional<NamedModule>> moduleOf) {
        Map<NamedModule, Set<String>> byModule = new LinkedHashMap<>();
        generated.forEach((adopter, site) -> moduleOf.apply(site)
                .filter(module -> !module.adopters().contains(adopter))
                .ifPresent(module ->
                        byModule.computeIfAbsent(module, key -> new TreeSet<>()).add(adopter)));
        byModule.forEach((module, lacking) -> {
            Site site = generated.get(lacking.iterator().next());
            lacking.addAll(module.adopters());
            String line = "\"provides " + Libraries.ADOPTER + " with " + String.join(", ", lacking) + ";\"";
            String fix = module.adopters().isEmpty()
                    ? "add " + (module.readsRuntime() ? "" : "\"requires dev.errata;\" and ") + line + " to"
                    : "write " + line + " in place of the shorter line in";
            // Tests are compiled into a module whose declaration cannot name their classes.
            reporter.reportAtMost(
                    module.compiled() ? Level.ERROR : Level.WARN,
                    Rule.BAD_ADOPTS,
                    Objects.requireNonNull(site),
                    fix + " the module-info.java of " + module.name()
                            + ": otherwise nothing is adopted on the module path");
        });
    }
}
