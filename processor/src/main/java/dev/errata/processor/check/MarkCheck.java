package dev.errata.processor.check;

import dev.errata.processor.diagnostic.Reporter;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.model.Marks;
import dev.errata.processor.model.Site;

/** The rules on {@code @Sensitive}, {@code @RetryAfter} and {@code @ErrorData} themselves, whether or not any error uses them. */
public final class MarkCheck {
    private MarkCheck() {}

    public static void check(Marks marks, Reporter reporter) {
        for (Marks.UnusedMark unused : marks.unusedSensitive()) {
            reporter.report(
                    Rule.UNUSED_SENSITIVE,
                    unused.site(),
                    "move @Sensitive from " + unused.method()
                            + " to an error's field or a record's component: here it hides nothing");
        }
        for (Marks.UnusedMark unused : marks.unusedRetryAfter()) {
            reporter.report(
                    Rule.BAD_TARGET,
                    unused.site(),
                    "move @RetryAfter from " + unused.method() + " to an error's accessor: here it sends nothing");
        }
        for (Site site : marks.dataOnOtherTypes()) {
            reporter.report(Rule.BAD_TARGET, site, "declare " + site.owner() + " as a record, or remove @ErrorData");
        }
        for (Marks.OpenComponent component : marks.openComponents()) {
            if (!component.primitive()) {
                Conventions.checkSecret(component.name(), "@Sensitive", component.site(), reporter);
            }
        }
    }
}
