package dev.errata.processor.check;

import dev.errata.processor.diagnostic.Reporter;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.model.DomainId;
import dev.errata.processor.model.ErrorDeclaration;
import dev.errata.processor.model.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The rule {@code case-collision}: two generated files whose names a file system may not tell apart. */
final class CaseCheck {
    private final Reporter reporter;
    private final Map<String, String> classes = new HashMap<>();
    private final Map<String, String> catalogues = new HashMap<>();

    CaseCheck(Reporter reporter) {
        this.reporter = reporter;
    }

    void checkDomain(DomainId domain, Site site) {
        if (claim(classes, domain.generated().toString(), site, "set @ErrorDomain(className = ...)", "classes")) {
            claim(catalogues, domain.name(), site, "set @ErrorDomain(name = ...)", "catalogues of");
        }
    }

    /** Each record and each exception is a class file, named after its error. */
    void checkErrors(DomainId domain, List<ErrorDeclaration> members) {
        Map<String, String> records = new HashMap<>(
                Map.of(folded(domain.family().record()), domain.family().record()));
        for (ErrorDeclaration member : members) {
            claim(
                    records,
                    member.names().record(),
                    member.site(),
                    "rename " + member.type().simpleName(),
                    "classes");
        }
    }

    /** Returns false after a report. Names that are exactly the same are another rule's concern. */
    private boolean claim(Map<String, String> taken, String name, Site site, String fix, String files) {
        String rival = taken.putIfAbsent(folded(name), name);
        if (rival == null || rival.equals(name)) {
            return true;
        }
        reporter.report(
                Rule.CASE_COLLISION,
                site,
                fix + ": the " + files + " " + name + " and " + rival + " would be one file on macOS and Windows");
        return false;
    }

    private static String folded(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
