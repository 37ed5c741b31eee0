package dev.errata.processor.lint;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.diagnostic.RuleLevels;
import dev.errata.processor.fails.Adoptions;
import dev.errata.processor.fails.DeclaredErrors;
import dev.errata.processor.fails.FailsLists;
import dev.errata.processor.read.SiteLookup;
import dev.errata.processor.source.Semantics;
import java.util.Set;
import javax.lang.model.element.Element;

/** What the rules ask about the code, and where they report. */
final class LintContext extends Semantics {
    final DeclaredErrors errors = new DeclaredErrors(this);
    final FailsLists lists = new FailsLists(this, errors);
    final Adoptions adoptions;

    /** The canonical names of the top-level classes among this compile's sources. */
    final Set<String> compiled;

    private final RuleLevels levels;

    LintContext(JavacTask task, RuleLevels levels, Set<String> compiled, Set<String> generated) {
        super(task);
        this.adoptions = new Adoptions(this, errors, generated);
        this.compiled = compiled;
        this.levels = levels;
    }

    boolean isOn(Rule rule) {
        return levels.of(rule) != Level.OFF;
    }

    void report(Rule rule, TreePath at, String message) {
        reportAtMost(Level.ERROR, rule, at, message);
    }

    /** Reports a lesser finding of a rule, which stays at this level if the rule is set to a louder one. */
    void reportAtMost(Level ceiling, Rule rule, TreePath at, String message) {
        Level level = levels.of(rule).atMost(ceiling);
        if (level != Level.OFF && !isSuppressed(rule, at)) {
            trees.printMessage(level.kind(), rule.tag(message), at.getLeaf(), at.getCompilationUnit());
        }
    }

    private boolean isSuppressed(Rule rule, TreePath at) {
        for (TreePath path = at; path != null && rule.canBeSuppressed(); path = path.getParentPath()) {
            Tree tree = path.getLeaf();
            boolean declaration =
                    tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree;
            Element element = declaration ? trees.getElement(path) : null;
            if (element != null && SiteLookup.isSuppressed(element, rule.id())) {
                return true;
            }
        }
        return false;
    }
}
