package dev.errata.processor.source;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Ways to move around a tree. */
public final class Syntax {
    private Syntax() {}

    /** Returns the path to a child, inside any parentheses. */
    public static TreePath child(TreePath parent, Tree tree) {
        TreePath path = new TreePath(parent, tree);
        return tree instanceof ParenthesizedTree inner ? child(path, inner.getExpression()) : path;
    }

    /** Returns a tree's direct children, even if its kind is newer than the JDK that this is compiled for. */
    public static List<TreePath> children(TreePath parent) {
        List<TreePath> children = new ArrayList<>();
        parent.getLeaf()
                .accept(
                        new TreeScanner<@Nullable Void, @Nullable Void>() {
                            @Override
                            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                                if (tree != null) {
                                    children.add(child(parent, tree));
                                }
                                return null;
                            }
                        },
                        null);
        return children;
    }

    /** Returns what stands before the dot of an invocation, or null. */
    public static @Nullable TreePath receiver(TreePath path) {
        return path.getLeaf() instanceof MethodInvocationTree call
                        && call.getMethodSelect() instanceof MemberSelectTree select
                ? child(new TreePath(path, select), select.getExpression())
                : null;
    }

    /** Returns the arguments of an invocation or a {@code new}, or none. */
    public static List<TreePath> arguments(TreePath path) {
        List<? extends Tree> arguments = path.getLeaf() instanceof MethodInvocationTree call
                ? call.getArguments()
                : path.getLeaf() instanceof NewClassTree creation ? creation.getArguments() : List.of();
        List<TreePath> paths = new ArrayList<>();
        for (Tree argument : arguments) {
            paths.add(child(path, argument));
        }
        return paths;
    }

    /** Returns the text of a constant string expression, or null. */
    public static @Nullable String constant(TreePath path, Trees trees) {
        if (path.getLeaf() instanceof LiteralTree literal) {
            return literal.getValue() instanceof String text ? text : null;
        }
        if (path.getLeaf() instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
            String right = constant(child(path, sum.getRightOperand()), trees);
            String left = right == null ? null : constant(child(path, sum.getLeftOperand()), trees);
            return left == null ? null : left + right;
        }
        return trees.getElement(path) instanceof VariableElement variable
                        && variable.getConstantValue() instanceof String text
                ? text
                : null;
    }

    /** Returns the expressions that a lambda can give. */
    public static List<TreePath> resultsOf(TreePath path, LambdaExpressionTree lambda) {
        TreePath body = child(path, lambda.getBody());
        if (lambda.getBodyKind() == LambdaExpressionTree.BodyKind.EXPRESSION) {
            return branchesOf(body).toList();
        }
        List<TreePath> results = new ArrayList<>();
        forEach(body, Syntax::runsInSameBody, inner -> {
            if (inner.getLeaf() instanceof ReturnTree exit && exit.getExpression() != null) {
                branchesOf(child(inner, exit.getExpression())).forEach(results::add);
            }
        });
        return results;
    }

    /** A conditional takes the type that its context wants, so its branches say more than it does. */
    private static Stream<TreePath> branchesOf(TreePath value) {
        return value.getLeaf() instanceof ConditionalExpressionTree choice
                ? Stream.of(choice.getTrueExpression(), choice.getFalseExpression())
                        .flatMap(branch -> branchesOf(child(value, branch)))
                : Stream.of(value);
    }

    /** Whether the tree's code is part of the method or lambda around it. */
    public static boolean runsInSameBody(Tree tree) {
        return !(tree instanceof LambdaExpressionTree || tree instanceof ClassTree);
    }

    /** Whether the tree is a pattern that names a type. */
    public static boolean isPattern(Tree tree) {
        return tree instanceof BindingPatternTree || tree.getKind().name().equals("DECONSTRUCTION_PATTERN");
    }

    /** Whether a tool wrote this declaration. Every tool's marker has one simple name, and Lombok marks single members. */
    public static boolean isGenerated(Tree tree) {
        ModifiersTree modifiers = switch (tree.getKind()) {
            case CLASS, INTERFACE, ENUM, RECORD, ANNOTATION_TYPE -> ((ClassTree) tree).getModifiers();
            case METHOD -> ((MethodTree) tree).getModifiers();
            case VARIABLE -> ((VariableTree) tree).getModifiers();
            default -> null;
        };
        if (modifiers != null) {
            for (AnnotationTree annotation : modifiers.getAnnotations()) {
                Tree type = annotation.getAnnotationType();
                if ((type instanceof IdentifierTree simple && simple.getName().contentEquals("Generated"))
                        || (type instanceof MemberSelectTree qualified
                                && qualified.getIdentifier().contentEquals("Generated"))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Visits every tree below the root, looking only into those that may be entered. */
    public static void forEach(TreePath root, Predicate<Tree> enter, Consumer<TreePath> visitor) {
        contains(root, enter, path -> {
            visitor.accept(path);
            return false;
        });
    }

    public static boolean contains(TreePath root, Predicate<TreePath> wanted) {
        return contains(root, tree -> true, wanted);
    }

    /** Whether any tree below the root is wanted, looking only into those that may be entered. */
    public static boolean contains(TreePath root, Predicate<Tree> enter, Predicate<TreePath> wanted) {
        var search = new TreePathScanner<@Nullable Void, @Nullable Void>() {
            boolean found;

            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree == null || found || !enter.test(tree)) {
                    return null;
                }
                found = wanted.test(new TreePath(getCurrentPath(), tree));
                return super.scan(tree, null);
            }
        };
        search.scan(root, null);
        return search.found;
    }
}
