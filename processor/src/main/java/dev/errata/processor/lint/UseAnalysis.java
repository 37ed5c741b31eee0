package dev.errata.processor.lint;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.library.TypeRole;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;

/** The one answer to what becomes of a value in a top-level class: whether it is read, tested or dropped. */
final class UseAnalysis {
    private final LintContext context;

    /** The variables of each method, field or initialiser that was asked about. */
    private final Map<Tree, LocalVariables> locals = new HashMap<>();

    UseAnalysis(LintContext context) {
        this.context = context;
    }

    /** Returns how an expression's value is used. For a method reference, that value is what the method returns. */
    ValueUse useOf(TreePath value) {
        if (value.getLeaf() instanceof MemberReferenceTree) {
            return discards(value) ? ValueUse.DROPPED : ValueUse.READ;
        }
        TreePath user = userOf(value);
        return switch (user.getLeaf().getKind()) {
            case EXPRESSION_STATEMENT -> ValueUse.DROPPED;
            case LAMBDA_EXPRESSION -> discards(user) ? ValueUse.DROPPED : ValueUse.READ;
            case VARIABLE, ASSIGNMENT -> localsAround(user).useOf(user.getLeaf());
            case SWITCH, SWITCH_EXPRESSION -> ValueUse.SWITCHED_ON;
            case ASSERT -> ValueUse.ASSERTED;
            case MEMBER_SELECT -> useOfReceiver(user.getParentPath());
            case METHOD_INVOCATION -> useOfArgument(user);
            default -> {
                ValueUse ofResult = user.getLeaf() instanceof UnaryTree || user.getLeaf() instanceof BinaryTree
                        ? useOf(user)
                        : ValueUse.READ;
                yield ofResult == ValueUse.ASSERTED || ofResult == ValueUse.PASSED ? ofResult : ValueUse.READ;
            }
        };
    }

    /** Returns the tree that takes a value, outside any parentheses. */
    static TreePath userOf(TreePath value) {
        TreePath user = value.getParentPath();
        return user.getLeaf() instanceof ParenthesizedTree ? userOf(user) : user;
    }

    /** Returns each place that reads the local variable or parameter which a tree declares or names. */
    List<TreePath> readsOf(TreePath variable) {
        return localsAround(variable).readsOf(variable);
    }

    /** Returns what a local variable holds if it is only ever given one value, and otherwise the tree itself. */
    TreePath originOf(TreePath value) {
        return value.getLeaf() instanceof IdentifierTree ? localsAround(value).originOf(value) : value;
    }

    private ValueUse useOfReceiver(TreePath call) {
        if (context.calls(call, LintContext.RESULT, "wrap", "mapErr", "onFailure")) {
            return useOf(call) == ValueUse.UNPACKED ? ValueUse.UNPACKED : ValueUse.READ;
        }
        return context.calls(call, LintContext.RESULT, "flatMap", "fold", "orElseThrow", "orElseGet")
                ? ValueUse.UNPACKED
                : ValueUse.READ;
    }

    private ValueUse useOfArgument(TreePath call) {
        if (context.calls(call, LintContext.STEPS, "get")) {
            return ValueUse.UNPACKED;
        }
        ExecutableElement method = context.methodOf(call);
        return method != null && method.getSimpleName().toString().startsWith("assert")
                ? ValueUse.ASSERTED
                : ValueUse.PASSED;
    }

    private boolean discards(TreePath function) {
        return TypeRole.DISCARDS.isOf(context.classOf(context.typeOf(function)));
    }

    private LocalVariables localsAround(TreePath path) {
        TreePath outermost = path;
        for (TreePath at = path; at.getParentPath() != null; at = at.getParentPath()) {
            outermost = at.getLeaf() instanceof ClassTree ? outermost : at;
        }
        TreePath member = outermost;
        return locals.computeIfAbsent(member.getLeaf(), tree -> LocalVariables.of(member, context));
    }
}
