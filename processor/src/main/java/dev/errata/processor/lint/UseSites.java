package dev.errata.processor.lint;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** The one pass over a class, which hands each tree to the rules that concern it. */
final class UseSites extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final LintContext context;

    UseSites(LintContext context) {
        this.context = context;
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
        if (!enter(tree.getModifiers())) {
            return null;
        }
        DeclarationRules.checkType(getCurrentPath(), context);
        return super.visitClass(tree, null);
    }

    @Override
    public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
        if (!enter(tree.getModifiers())) {
            return null;
        }
        TransactionRule.check(getCurrentPath(), context);
        return super.visitMethod(tree, null);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
        if (!enter(tree.getModifiers())) {
            return null;
        }
        DeclarationRules.checkVariable(getCurrentPath(), context);
        return super.visitVariable(tree, null);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
        ExecutableElement method = tree.getArguments().isEmpty() ? null : context.methodOf(getCurrentPath());
        if (method != null) {
            String owner = LintContext.ownerOf(method);
            if (owner.startsWith("dev.errata.")) {
                FormatRule.check(getCurrentPath(), context);
                TextRules.checkStyle(getCurrentPath(), context);
            } else if (owner.equals("java.lang.String") || owner.equals("java.util.Objects")) {
                TextRules.checkMatching(getCurrentPath(), method, context);
            } else if (LoggingRules.isLogger(owner)) {
                LoggingRules.check(getCurrentPath(), method, context);
            }
        }
        return super.visitMethodInvocation(tree, null);
    }

    @Override
    public @Nullable Void visitExpressionStatement(ExpressionStatementTree tree, @Nullable Void unused) {
        IgnoredErrorRule.checkStatement(child(tree.getExpression()), context);
        return super.visitExpressionStatement(tree, null);
    }

    @Override
    public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
        IgnoredErrorRule.checkFunction(getCurrentPath(), child(tree.getBody()), context);
        return super.visitLambdaExpression(tree, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
        IgnoredErrorRule.checkFunction(getCurrentPath(), getCurrentPath(), context);
        return super.visitMemberReference(tree, null);
    }

    @Override
    public @Nullable Void visitBinary(BinaryTree tree, @Nullable Void unused) {
        if (tree.getKind() == Tree.Kind.EQUAL_TO || tree.getKind() == Tree.Kind.NOT_EQUAL_TO) {
            ComparisonRule.checkIdentity(
                    getCurrentPath(), child(tree.getLeftOperand()), child(tree.getRightOperand()), context);
        }
        return super.visitBinary(tree, null);
    }

    @Override
    public @Nullable Void visitInstanceOf(InstanceOfTree tree, @Nullable Void unused) {
        // A record pattern has no type tree of its own.
        Tree target = tree.getType() != null ? tree.getType() : tree.getPattern();
        ComparisonRule.checkNarrowing(getCurrentPath(), child(tree.getExpression()), child(target), context);
        return super.visitInstanceOf(tree, null);
    }

    @Override
    public @Nullable Void visitTypeCast(TypeCastTree tree, @Nullable Void unused) {
        ComparisonRule.checkNarrowing(getCurrentPath(), child(tree.getExpression()), child(tree.getType()), context);
        return super.visitTypeCast(tree, null);
    }

    @Override
    public @Nullable Void visitSwitch(SwitchTree tree, @Nullable Void unused) {
        TextRules.checkSelector(child(tree.getExpression()), context);
        return super.visitSwitch(tree, null);
    }

    @Override
    public @Nullable Void visitSwitchExpression(SwitchExpressionTree tree, @Nullable Void unused) {
        TextRules.checkSelector(child(tree.getExpression()), context);
        return super.visitSwitchExpression(tree, null);
    }

    @Override
    public @Nullable Void visitCatch(CatchTree tree, @Nullable Void unused) {
        LostCauseRule.check(child(tree.getParameter()), child(tree.getBlock()), context);
        return super.visitCatch(tree, null);
    }

    /** Returns false for a generated declaration. Of any other it checks what all declarations share. */
    private boolean enter(ModifiersTree modifiers) {
        if (isGenerated(modifiers)) {
            return false;
        }
        DeclarationRules.checkLocalSuppression(getCurrentPath(), modifiers, context);
        return true;
    }

    private TreePath child(Tree tree) {
        return Syntax.child(getCurrentPath(), tree);
    }

    /** Every tool's marker has this simple name, and Lombok puts its own on single members. */
    private static boolean isGenerated(ModifiersTree modifiers) {
        for (var annotation : modifiers.getAnnotations()) {
            String name = annotation.getAnnotationType().toString();
            if (name.equals("Generated") || name.endsWith(".Generated")) {
                return true;
            }
        }
        return false;
    }
}
