package dev.errata.processor.lint;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.diagnostic.RuleDescription;
import java.util.List;

/**
 * A rule of the plugin. A subclass with {@code @AutoService(RuleDescription.class)} is found and run with no other
 * change. What it learns of a class belongs in {@link LintContext#shared}.
 */
abstract class LintRule implements RuleDescription {
    /** What the rule looks for, in words that complete "not checked for". */
    final String summary;

    /** The kinds of tree that {@link #check} is given. */
    final List<Class<? extends Tree>> trees;

    private final String id;
    private final Group group;
    private final Level defaultLevel;

    LintRule(String id, Level defaultLevel, String summary, List<Class<? extends Tree>> trees) {
        this(id, Group.USE_SITE, defaultLevel, summary, trees);
    }

    /** Carries one of the processor's rules into local code, which a processor never sees. */
    LintRule(Rule rule, String summary, List<Class<? extends Tree>> trees) {
        this(rule.id(), rule.group(), rule.defaultLevel(), summary, trees);
    }

    private LintRule(String id, Group group, Level defaultLevel, String summary, List<Class<? extends Tree>> trees) {
        this.id = id;
        this.group = group;
        this.defaultLevel = defaultLevel;
        this.summary = summary;
        this.trees = trees;
    }

    /** Returns what is wrong with a tree. A rule that cannot tell calls {@link LintContext#unchecked}. */
    abstract List<Finding> check(TreePath path, LintContext context);

    static List<Finding> found(TreePath at, String message) {
        return List.of(new Finding(at, message));
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final Group group() {
        return group;
    }

    @Override
    public final Level defaultLevel() {
        return defaultLevel;
    }
}
