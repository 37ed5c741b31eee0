package dev.errata.processor.diagnostic;

import dev.errata.annotations.SuppressErrata;
import dev.errata.processor.model.Site;
import dev.errata.processor.read.SiteLookup;
import dev.errata.processor.read.SiteLookup.Position;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Collects findings, and prints them in the last round. An earlier error would make javac show every import of a class
 * that it has not read yet as "cannot find symbol".
 */
public final class Reporter {
    public static final String RULES_OPTION = "errata.rules";

    private record Finding(Rule rule, @Nullable Site site, String message, Level ceiling) {}

    private final ProcessingEnvironment env;
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final RuleLevels levels;

    public Reporter(ProcessingEnvironment env) {
        this.env = env;
        String option = env.getOptions().get(RULES_OPTION);
        levels = RuleLevels.parse(
                option == null ? "" : option,
                RuleDescription.Group.CONVENTION,
                complaint -> report(Rule.BAD_OPTION, null, "in -A" + RULES_OPTION + ", " + complaint));
    }

    public void report(Rule rule, @Nullable Site site, String message) {
        findings.add(new Finding(rule, site, message, Level.ERROR));
    }

    /** Reports a lesser finding of a rule, which stays at this level if the rule is set to a louder one. */
    public void reportAtMost(Level ceiling, Rule rule, Site site, String message) {
        findings.add(new Finding(rule, site, message, ceiling));
    }

    /** Reports an error at once, for an element that could not be found again by its name. */
    public void reportNow(Rule rule, Element element, String message) {
        env.getMessager().printMessage(Diagnostic.Kind.ERROR, rule.tag(message), element);
    }

    /** Reports the ids in an element's {@code @SuppressErrata} that silence nothing. */
    public void checkSuppression(Element element) {
        List<String> ids = SiteLookup.suppressedOn(element);
        for (int i = 0; i < ids.size(); i++) {
            String index = Integer.toString(i);
            Optional<Site> site = SiteLookup.of(element)
                    .map(at -> at.at(SuppressErrata.class.getName()).at("value").at(index));
            RuleLevels.complaintAboutSuppressing(ids.get(i))
                    .ifPresent(complaint -> report(Rule.BAD_OPTION, site.orElse(null), complaint));
        }
    }

    /** Forgets what was found of any other rule. */
    public void keepOnly(Rule rule) {
        findings.removeIf(finding -> finding.rule() != rule);
    }

    public void flush() {
        Messager messager = env.getMessager();
        for (Finding finding : findings) {
            Level level = levels.of(finding.rule()).atMost(finding.ceiling());
            Diagnostic.Kind kind = level.kind();
            String text = finding.rule().tag(finding.message());
            Position at = Optional.ofNullable(finding.site())
                    .flatMap(site -> SiteLookup.find(site, env.getElementUtils()))
                    .orElse(null);
            if (level == Level.OFF || (at != null && isSuppressed(finding.rule(), at.element()))) {
                continue;
            }
            if (at == null) {
                messager.printMessage(kind, text);
            } else {
                messager.printMessage(kind, text, at.element(), at.annotation(), at.value());
            }
        }
        findings.clear();
    }

    private static boolean isSuppressed(Rule rule, Element element) {
        return rule.canBeSuppressed() && SiteLookup.isSuppressed(element, rule.id());
    }
}
