package dev.errata.processor.lint;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.source.Syntax;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Knows which code of a top-level class examines single links of a chain on purpose. */
final class LinkByLinkCode {
    private final LintContext context;

    /** For each tree that was asked about or passed, whether the code in it examines single links on purpose. */
    private final IdentityHashMap<Tree, Boolean> linkByLink = new IdentityHashMap<>();

    LinkByLinkCode(LintContext context) {
        this.context = context;
    }

    /** Whether the code is a hook or an {@code equals}, or goes through a chain link by link. */
    boolean examinesOneLink(TreePath from) {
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
                || ((tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree)
                        && isOverLinks(path.getParentPath()))
                || (tree instanceof EnhancedForLoopTree each && isOverLinks(Syntax.child(path, each.getExpression())));
        return overLinks ? Optional.of(true) : Optional.empty();
    }

    /** Whether a call, or the chain of calls before it, goes over the links that a search gave. */
    boolean isOverLinks(@Nullable TreePath value) {
        TreePath call = value == null ? null : context.uses().originOf(value);
        return call != null
                && (context.calls(call, LintContext.ERRORS, "stream", "findAll", "as", "lead")
                        || isOverLinks(Syntax.receiver(call)));
    }
}
