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
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.source.Syntax;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** The pass over a top-level class, which hands each tree to the rules that concern it and are not off. */
final class UseSites extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final LintContext context;
    private final IgnoredErrorRule ignored;
    private final ComparisonRule comparisons;
    private final LoggingRules logging;
    private final FailsRules fails;

    /** Whether the class has a local variable for {@link UnreadLocalRule}, which takes a pass of its own. */
    private boolean hasLocalErrors;

    private UseSites(TreePath topLevel, LintContext context) {
        this.fails = new FailsRules(topLevel, context);
        this.context = context;
        this.ignored = new IgnoredErrorRule(topLevel, context);
        this.comparisons = new ComparisonRule(context);
        this.logging = new LoggingRules(context);
    }

    static void check(TreePath topLevel, LintContext context) {
        if (Syntax.isGenerated(topLevel.getLeaf())) {
            return;
        }
        UseSites sites = new UseSites(topLevel, context);
        sites.scan(topLevel, null);
        if (sites.hasLocalErrors) {
            UnreadLocalRule.check(topLevel, sites.ignored, context);
        }
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree == null || Syntax.isGenerated(tree)) {
            return null;
        }
        // Record patterns are newer than the JDK that this is compiled for, and so have no method to override.
        if (context.isOn(Rule.DIRECT_COMPARISON) && Syntax.isPattern(tree)) {
            comparisons.checkPattern(new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, null);
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
        DeclarationRules.checkLocalSuppression(getCurrentPath(), tree.getModifiers(), context);
        DeclarationRules.checkType(getCurrentPath(), context);
        fails.checkType(getCurrentPath(), tree);
        return super.visitClass(tree, null);
    }

    @Override
    public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
        DeclarationRules.checkLocalSuppression(getCurrentPath(), tree.getModifiers(), context);
        boolean transactions = context.isOn(Rule.RETURNED_IN_TRANSACTION);
        boolean interceptors = context.isOn(Rule.RETURNED_TO_INTERCEPTOR);
        if ((transactions || interceptors)
                && context.trees.getElement(getCurrentPath()) instanceof ExecutableElement method
                && context.isErrOrResult(method.getReturnType())) {
            if (transactions) {
                TransactionRule.check(getCurrentPath(), method, context);
            }
            if (interceptors) {
                InterceptorRule.check(getCurrentPath(), method, context);
            }
        }
        fails.checkMethod(getCurrentPath(), tree);
        return super.visitMethod(tree, null);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
        DeclarationRules.checkLocalSuppression(getCurrentPath(), tree.getModifiers(), context);
        if (getCurrentPath().getParentPath().getLeaf() instanceof ClassTree) {
            if (context.isOn(Rule.CONSTANT_NAME)) {
                DeclarationRules.checkField(getCurrentPath(), context);
            }
            if (tree.getInitializer() != null && context.isOn(Rule.INIT_CYCLE)) {
                InitCycleRule.check(getCurrentPath(), context);
            }
        } else if (!hasLocalErrors && context.isOn(Rule.IGNORED_ERROR)) {
            hasLocalErrors = context.isErrOrResult(context.typeOf(getCurrentPath()));
        }
        return super.visitVariable(tree, null);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
        ExecutableElement method = tree.getArguments().isEmpty() ? null : context.methodOf(getCurrentPath());
        if (method != null) {
            checkCall(getCurrentPath(), method);
        }
        return super.visitMethodInvocation(tree, null);
    }

    private void checkCall(TreePath call, ExecutableElement method) {
        String owner = LintContext.ownerOf(method);
        if (owner.startsWith("dev.errata.")) {
            if (context.isOn(Rule.BAD_FORMAT)) {
                FormatRule.check(call, context);
            }
            if (context.isOn(Rule.TEXT_STYLE)) {
                TextRules.checkStyle(call, context);
            }
            if (context.isOn(Rule.IGNORED_ERROR)) {
                HiddenFailureRule.check(call, context);
            }
        } else if (owner.equals("java.lang.String") || owner.equals("java.util.Objects")) {
            if (context.isOn(Rule.MESSAGE_MATCHING)) {
                TextRules.checkMatching(call, method, context);
            }
        } else if (LoggingRules.isLogger(owner)) {
            logging.check(call, method);
        }
    }

    @Override
    public @Nullable Void visitExpressionStatement(ExpressionStatementTree tree, @Nullable Void unused) {
        if (context.isOn(Rule.IGNORED_ERROR)) {
            ignored.checkStatement(child(tree.getExpression()));
        }
        return super.visitExpressionStatement(tree, null);
    }

    @Override
    public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
        if (context.isOn(Rule.IGNORED_ERROR)) {
            ignored.checkFunction(getCurrentPath(), child(tree.getBody()));
        }
        fails.checkFunction(getCurrentPath());
        return super.visitLambdaExpression(tree, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
        if (context.isOn(Rule.IGNORED_ERROR)) {
            ignored.checkFunction(getCurrentPath(), getCurrentPath());
        }
        fails.checkFunction(getCurrentPath());
        return super.visitMemberReference(tree, null);
    }

    @Override
    public @Nullable Void visitBinary(BinaryTree tree, @Nullable Void unused) {
        boolean identity = tree.getKind() == Tree.Kind.EQUAL_TO || tree.getKind() == Tree.Kind.NOT_EQUAL_TO;
        if (identity && context.isOn(Rule.DIRECT_COMPARISON)) {
            comparisons.checkIdentity(getCurrentPath(), child(tree.getLeftOperand()), child(tree.getRightOperand()));
        }
        return super.visitBinary(tree, null);
    }

    @Override
    public @Nullable Void visitInstanceOf(InstanceOfTree tree, @Nullable Void unused) {
        if (context.isOn(Rule.DIRECT_COMPARISON)) {
            // A record pattern has no type tree of its own.
            Tree target = tree.getType() != null ? tree.getType() : tree.getPattern();
            comparisons.checkNarrowing(getCurrentPath(), child(tree.getExpression()), child(target));
        }
        return super.visitInstanceOf(tree, null);
    }

    @Override
    public @Nullable Void visitTypeCast(TypeCastTree tree, @Nullable Void unused) {
        if (context.isOn(Rule.DIRECT_COMPARISON)) {
            comparisons.checkNarrowing(getCurrentPath(), child(tree.getExpression()), child(tree.getType()));
        }
        return super.visitTypeCast(tree, null);
    }

    @Override
    public @Nullable Void visitSwitch(SwitchTree tree, @Nullable Void unused) {
        checkSelector(tree.getExpression());
        return super.visitSwitch(tree, null);
    }

    @Override
    public @Nullable Void visitSwitchExpression(SwitchExpressionTree tree, @Nullable Void unused) {
        checkSelector(tree.getExpression());
        return super.visitSwitchExpression(tree, null);
    }

    private void checkSelector(Tree selector) {
        if (context.isOn(Rule.MESSAGE_MATCHING)) {
            TextRules.checkSelector(child(selector), context);
        }
    }

    @Override
    public @Nullable Void visitCatch(CatchTree tree, @Nullable Void unused) {
        if (context.isOn(Rule.LOST_CAUSE)) {
            LostCauseRule.check(child(tree.getParameter()), child(tree.getBlock()), context);
        }
        return super.visitCatch(tree, null);
    }

    private TreePath child(Tree tree) {
        return Syntax.child(getCurrentPath(), tree);
    }
}
