package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import java.util.List;

/** The level and id of what any rule says through {@link LintContext#unchecked}. It looks at no tree itself. */
@AutoService(RuleDescription.class)
public final class UncheckedRule extends LintRule {
    public UncheckedRule() {
        super("unchecked", Level.NOTE, "a check that could not be made", List.of());
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        return List.of();
    }
}
