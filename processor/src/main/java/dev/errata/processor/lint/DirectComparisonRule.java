package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.PatternTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.library.Role;
import dev.errata.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

@AutoService(RuleDescription.class)
public final class DirectComparisonRule extends LintRule {
    private static final Set<String> TESTS =
            Set.of("is", "equals", "contains", "containsKey", "isInstance", "isAssignableFrom", "cast");

    public DirectComparisonRule() {
        super(
                "direct-comparison",
                Level.WARN,
                "a test that misses a wrapped error",
                List.of(
                        BinaryTree.class,
                        InstanceOfTree.class,
                        TypeCastTree.class,
                        PatternTree.class,
                        MethodInvocationTree.class,
                        MemberReferenceTree.class));
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        Tree tree = path.getLeaf();
        String fix;
        Level ceiling = Level.ERROR;
        if (tree instanceof BinaryTree comparison) {
            if (tree.getKind() != Tree.Kind.EQUAL_TO && tree.getKind() != Tree.Kind.NOT_EQUAL_TO) {
                return List.of();
            }
            TreePath left = Syntax.child(path, comparison.getLeftOperand());
            TreePath right = Syntax.child(path, comparison.getRightOperand());
            fix = checkIdentity(left, right, context);
            if (fix == null
                    && testsTopLink(left, right, context)
                    && context.uses().useOf(path) != ValueUse.ASSERTED) {
                fix = "use Errors.as or an isXxx helper: comparing classes misses a wrapped error";
                ceiling = Level.WARN;
            }
        } else if (tree instanceof MethodInvocationTree || tree instanceof MemberReferenceTree) {
            fix = checkCall(path, context);
            fix = fix == null || context.uses().useOf(path) == ValueUse.ASSERTED ? null : fix;
            ceiling = Level.WARN;
        } else if (tree instanceof InstanceOfTree test) {
            // A record pattern has no type tree of its own.
            Tree target = test.getType() != null ? test.getType() : test.getPattern();
            fix = narrows(Syntax.child(path, test.getExpression()), Syntax.child(path, target), context)
                    ? "use Errors.as or an asXxx helper: instanceof misses a wrapped error"
                    : null;
        } else if (tree instanceof TypeCastTree cast) {
            fix = narrows(Syntax.child(path, cast.getExpression()), Syntax.child(path, cast.getType()), context)
                    ? "use Errors.as or an asXxx helper: a cast fails on a wrapped error"
                    : null;
        } else {
            fix = Syntax.isPattern(tree) ? checkPattern(path, context) : null;
        }
        return fix == null
                        || context.shared(LinkByLinkCode.class, LinkByLinkCode::new)
                                .examinesOneLink(path)
                ? List.of()
                : List.of(new Finding(path, fix, ceiling));
    }

    private static @Nullable String checkCall(TreePath call, LintContext context) {
        ExecutableElement method = context.methodOf(call);
        String name = method == null ? "" : method.getSimpleName().toString();
        if (method == null || !TESTS.contains(name)) {
            return null;
        }
        List<TreePath> operands = new ArrayList<>(Syntax.arguments(call));
        TreePath receiver = Syntax.receiver(call);
        if (receiver != null && !method.getModifiers().contains(Modifier.STATIC)) {
            operands.add(0, receiver);
        }
        boolean misses;
        if (call.getLeaf() instanceof MemberReferenceTree reference) {
            misses = isDeclared(Syntax.child(call, reference.getQualifierExpression()), context)
                    && isOfPlain(call, context);
        } else if (operands.size() != 2) {
            return null;
        } else if (context.calls(call, LintContext.ERRORS, "is")) {
            return isDeclared(operands.get(0), context)
                            && !isDeclared(operands.get(1), context)
                            && !isExempt(operands.get(1), context)
                    ? "swap the arguments: Errors.is searches the first for the second"
                    : null;
        } else if (context.roleOf(call) == Role.MEASURES) {
            misses = looksUpTopLink(operands.get(0), operands.get(1), context);
        } else {
            misses = (LintContext.belongsToJdk(method) || context.is(operands.get(0), LintContext.ERR))
                    && testsTopLink(operands.get(0), operands.get(1), context);
        }
        return misses ? "use Errors.is, Errors.as or an isXxx helper: " + name + " misses a wrapped error" : null;
    }

    /** Whether one side is an error that may be wrapped, or its class, and the other a declared constant or class. */
    private static boolean testsTopLink(TreePath left, TreePath right, LintContext context) {
        return (mayBeWrapped(left, context) && isDeclared(right, context))
                || (mayBeWrapped(right, context) && isDeclared(left, context));
    }

    /** Whether such an error is sought among constants, or a constant in a list of such errors. */
    private static boolean looksUpTopLink(TreePath container, TreePath sought, LintContext context) {
        if (mayBeWrapped(sought, context)) {
            return listsConstants(container, context);
        }
        return isDeclared(sought, context)
                && context.is(container, "java.util.List")
                && isOfPlain(container, context)
                && !isConstant(container, context)
                && !listsConstants(container, context)
                && !context.shared(LinkByLinkCode.class, LinkByLinkCode::new).isOverLinks(container);
    }

    private static boolean listsConstants(TreePath container, LintContext context) {
        TreePath made = context.uses().originOf(container);
        if (isConstant(made, context)
                && context.trees.getTree(context.trees.getElement(made)) instanceof VariableTree field
                && field.getInitializer() != null) {
            // The compiler has the trees of only this top-level class ready.
            made = TreePath.getPath(context.topLevel(), field.getInitializer());
        }
        return made != null
                && context.roleOf(made) == Role.PASSES
                && Syntax.arguments(made).stream().anyMatch(element -> isDeclared(element, context));
    }

    private static boolean mayBeWrapped(TreePath operand, LintContext context) {
        TreePath error = context.calls(operand, "java.lang.Object", "getClass") ? Syntax.receiver(operand) : operand;
        return error != null && isPlain(error, context) && !isConstant(error, context) && !isExempt(error, context);
    }

    /** Whether it is a constant error, or the literal of an error's class. */
    private static boolean isDeclared(TreePath operand, LintContext context) {
        if (operand.getLeaf() instanceof MemberSelectTree literal
                && literal.getIdentifier().contentEquals("class")) {
            return isNarrow(Syntax.child(operand, literal.getExpression()), context);
        }
        return isConstant(operand, context) && context.is(operand, LintContext.ERR);
    }

    private static boolean isConstant(TreePath operand, LintContext context) {
        return context.trees.getElement(operand) instanceof VariableElement field
                && field.getModifiers().containsAll(List.of(Modifier.STATIC, Modifier.FINAL));
    }

    /** Whether it is a list or a function of plain errors. */
    private static boolean isOfPlain(TreePath operand, LintContext context) {
        return context.typeOf(operand) instanceof DeclaredType type
                && !type.getTypeArguments().isEmpty()
                && context.isNamed(context.classOf(type.getTypeArguments().get(0)), LintContext.ERR);
    }

    private static @Nullable String checkIdentity(TreePath left, TreePath right, LintContext context) {
        return (isPlain(left, context) || isPlain(right, context))
                        && !isExempt(left, context)
                        && !isExempt(right, context)
                ? "use Errors.is or an isXxx helper: comparing references misses a wrapped error"
                : null;
    }

    /** Checks a pattern that is a {@code case} label, or the component of a failure's pattern. */
    private static @Nullable String checkPattern(TreePath pattern, LintContext context) {
        TreePath parent = pattern.getParentPath();
        if (parent.getLeaf() instanceof PatternTree) {
            return context.isNamed(context.classOf(context.typeOf(parent)), LintContext.RESULT + ".Failure")
                            && isNarrow(pattern, context)
                    ? "bind the Err, and test it with an isXxx or asXxx helper: this pattern misses a wrapped error"
                    : null;
        }
        // From JDK 21 a label stands between the pattern and its case.
        TreePath label = parent.getLeaf() instanceof CaseTree || parent.getLeaf() instanceof InstanceOfTree
                ? parent
                : parent.getParentPath();
        return label.getLeaf() instanceof CaseTree && narrows(selectorOf(label.getParentPath()), pattern, context)
                ? "switch on the domain's asXxxError helper: this case misses a wrapped error"
                : null;
    }

    private static boolean narrows(TreePath operand, TreePath target, LintContext context) {
        return isPlain(operand, context) && isNarrow(target, context) && !isExempt(operand, context);
    }

    private static TreePath selectorOf(TreePath choice) {
        return Syntax.child(
                choice,
                choice.getLeaf() instanceof SwitchTree statement
                        ? statement.getExpression()
                        : ((SwitchExpressionTree) choice.getLeaf()).getExpression());
    }

    private static boolean isPlain(TreePath expression, LintContext context) {
        return context.isNamed(context.classOf(context.typeOf(expression)), LintContext.ERR);
    }

    private static boolean isNarrow(TreePath target, LintContext context) {
        TypeElement type = context.classOf(context.typeOf(target));
        return type != null && !context.isNamed(type, LintContext.ERR) && !context.isNamed(type, "java.lang.Object");
    }

    /** Null, a sealed family and the result of a search are never wrapped. */
    private static boolean isExempt(TreePath operand, LintContext context) {
        TypeElement type = context.classOf(context.typeOf(operand));
        return operand.getLeaf().getKind() == Tree.Kind.NULL_LITERAL
                || (type != null && type.getModifiers().contains(Modifier.SEALED))
                || context.calls(context.uses().originOf(operand), LintContext.ERRORS, "rootCause");
    }
}
