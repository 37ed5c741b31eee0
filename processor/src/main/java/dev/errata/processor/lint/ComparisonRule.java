package dev.errata.processor.lint;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.PatternTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.source.Syntax;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The rule {@code direct-comparison}, in one top-level class. */
final class ComparisonRule {
    private static final String FAILURE = LintContext.RESULT + ".Failure";

    private final LintContext context;

    /** For each tree that was asked about or passed, whether the code in it examines single links on purpose. */
    private final IdentityHashMap<Tree, Boolean> linkByLink = new IdentityHashMap<>();

    ComparisonRule(LintContext context) {
        this.context = context;
    }

    void checkIdentity(TreePath comparison, TreePath left, TreePath right) {
        if ((isPlain(left) || isPlain(right)) && !isExempt(left) && !isExempt(right)) {
            report(comparison, "use Errors.is or an isXxx helper: comparing references misses a wrapped error");
        }
    }

    void checkNarrowing(TreePath test, TreePath operand, TreePath target) {
        if (isPlain(operand) && narrows(target) && !isExempt(operand)) {
            String fault = test.getLeaf() instanceof TypeCastTree ? "a cast fails on" : "instanceof misses";
            report(test, "use Errors.as or an asXxx helper: " + fault + " a wrapped error");
        }
    }

    /** Checks a pattern that is a {@code case} label, or the component of a failure's pattern. */
    void checkPattern(TreePath pattern) {
        TreePath parent = pattern.getParentPath();
        if (parent.getLeaf() instanceof PatternTree) {
            if (isNamed(context.classOf(context.typeOf(parent)), FAILURE) && narrows(pattern)) {
                report(
                        pattern,
                        "bind the Err, and test it with an isXxx or asXxx helper: this pattern misses a wrapped error");
            }
            return;
        }
        // From JDK 21 a label stands between the pattern and its case.
        TreePath label = parent.getLeaf() instanceof CaseTree || parent.getLeaf() instanceof InstanceOfTree
                ? parent
                : parent.getParentPath();
        TreePath selector = label.getLeaf() instanceof CaseTree ? selectorOf(label.getParentPath()) : null;
        if (selector != null && isPlain(selector) && narrows(pattern) && !isExempt(selector)) {
            report(pattern, "switch on the domain's asXxxError helper: this case misses a wrapped error");
        }
    }

    private static TreePath selectorOf(TreePath choice) {
        return Syntax.child(
                choice,
                choice.getLeaf() instanceof SwitchTree statement
                        ? statement.getExpression()
                        : ((SwitchExpressionTree) choice.getLeaf()).getExpression());
    }

    private void report(TreePath at, String message) {
        if (!examinesOneLink(at)) {
            context.report(Rule.DIRECT_COMPARISON, at, message);
        }
    }

    private boolean isPlain(TreePath expression) {
        return isNamed(context.classOf(context.typeOf(expression)), LintContext.ERR);
    }

    private boolean narrows(TreePath target) {
        TypeElement type = context.classOf(context.typeOf(target));
        return type != null && !isNamed(type, LintContext.ERR) && !isNamed(type, "java.lang.Object");
    }

    private static boolean isNamed(@Nullable TypeElement type, String name) {
        return type != null && type.getQualifiedName().contentEquals(name);
    }

    /** Null, a sealed family and the result of a search are never wrapped. */
    private boolean isExempt(TreePath operand) {
        TypeElement type = context.classOf(context.typeOf(operand));
        return operand.getLeaf().getKind() == Tree.Kind.NULL_LITERAL
                || (type != null && type.getModifiers().contains(Modifier.SEALED))
                || context.calls(operand, LintContext.ERRORS, "rootCause");
    }

    /** Whether the code is a hook or an {@code equals}, or goes through a chain link by link. */
    private boolean examinesOneLink(TreePath from) {
        List<Tree> passed = new ArrayList<>();
        Boolean answer = null;
        for (TreePath path = from; path != null && answer == null; path = path.getParentPath()) {
            answer = linkByLink.containsKey(path.getLeaf())
                    ? linkByLink.get(path.getLeaf())
                    : decidedAt(path).orElse(null);
            passed.add(path.getLeaf());
        }
        boolean examines = answer != null && answer;
        passed.forEach(tree -> linkByLink.put(tree, examines));
        return examines;
    }

    /** Returns nothing if it is for the code around this tree to decide. */
    private Optional<Boolean> decidedAt(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof MethodTree && context.trees.getElement(path) instanceof ExecutableElement method) {
            boolean inErr = method.getEnclosingElement() instanceof TypeElement type
                    && context.is(type.asType(), LintContext.ERR);
            return Optional.of(method.getParameters().size() == 1
                    && (method.getSimpleName().contentEquals("equals")
                            || (inErr && method.getSimpleName().contentEquals("is"))));
        }
        boolean loop = tree instanceof ForLoopTree || tree instanceof WhileLoopTree;
        boolean overLinks = (loop && Syntax.contains(path, inner -> context.calls(inner, LintContext.ERR, "unwrap")))
                || (tree instanceof LambdaExpressionTree && isOverLinks(path.getParentPath()))
                || (tree instanceof EnhancedForLoopTree each && isOverLinks(Syntax.child(path, each.getExpression())));
        return overLinks ? Optional.of(true) : Optional.empty();
    }

    private boolean isOverLinks(@Nullable TreePath call) {
        return call != null
                && (context.calls(call, LintContext.ERRORS, "stream") || isOverLinks(Syntax.receiver(call)));
    }
}
