package dev.errata.processor.lint;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.source.Syntax;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The one pass over a top-level class, which hands each tree to the rules that ask for its kind and are not off. */
final class RuleScanner extends TreeScanner<@Nullable Void, TreePath> {
    private final LintContext context;
    private final Map<Tree.Kind, List<LintRule>> rules = new EnumMap<>(Tree.Kind.class);

    RuleScanner(List<RuleDescription> all, LintContext context) {
        this.context = context;
        for (RuleDescription described : all) {
            if (described instanceof LintRule rule && context.isOn(rule)) {
                for (Tree.Kind kind : Tree.Kind.values()) {
                    if (isAmong(kind, rule.trees)) {
                        rules.computeIfAbsent(kind, key -> new ArrayList<>()).add(rule);
                    }
                }
            }
        }
    }

    /** Going by interface finds the kinds that are newer than the JDK that this is compiled for. */
    private static boolean isAmong(Tree.Kind kind, List<Class<? extends Tree>> trees) {
        for (Class<? extends Tree> tree : trees) {
            if (kind != Tree.Kind.OTHER && tree.isAssignableFrom(kind.asInterface())) {
                return true;
            }
        }
        return false;
    }

    void check(TreePath topLevel) {
        context.enter(topLevel);
        scan(topLevel.getLeaf(), topLevel.getParentPath());
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, TreePath parent) {
        if (tree == null || Syntax.isGenerated(tree)) {
            return null;
        }
        TreePath path = new TreePath(parent, tree);
        List<LintRule> concerned = rules.get(tree.getKind());
        if (concerned != null) {
            apply(concerned, path);
        }
        return super.scan(tree, path);
    }

    private void apply(List<LintRule> concerned, TreePath path) {
        for (LintRule rule : concerned) {
            try {
                for (Finding finding : rule.check(path, context)) {
                    context.report(rule, finding);
                }
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
                context.unchecked(path, rule.summary, "the rule " + rule.id() + " failed with " + fault);
            }
        }
    }
}
