package dev.errata.processor.lint;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.errata.processor.source.Syntax;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Knows which methods of one top-level class only return an error that they were given. Each is read once. */
final class ArgumentEchoes {
    private final TreePath topLevel;
    private final LintContext context;
    private final Map<Element, Boolean> verdicts = new HashMap<>();
    private @Nullable Map<Element, TreePath> bodies;

    ArgumentEchoes(TreePath topLevel, LintContext context) {
        this.topLevel = topLevel;
        this.context = context;
    }

    /** A method that takes an error, and whose body is in another class, is assumed to hand it back. */
    boolean handsArgumentBack(ExecutableElement method) {
        return verdicts.computeIfAbsent(method, key -> judge(method));
    }

    private boolean judge(ExecutableElement method) {
        Set<String> given = method.getParameters().stream()
                .filter(parameter -> context.isErrOrResult(parameter.asType()))
                .map(parameter -> parameter.getSimpleName().toString())
                .collect(Collectors.toSet());
        if (given.isEmpty() || LintContext.isErratas(method)) {
            return false;
        }
        TreePath source = bodies().get(method);
        return source == null
                || !Syntax.contains(
                        source,
                        Syntax::runsInSameBody,
                        path -> path.getLeaf() instanceof ReturnTree exit
                                && !(exit.getExpression() instanceof IdentifierTree name
                                        && given.contains(name.getName().toString())));
    }

    /** javac finds a method's tree by searching its whole file, so they are all collected in one pass. */
    private Map<Element, TreePath> bodies() {
        if (bodies == null) {
            Map<Element, TreePath> found = new HashMap<>();
            new TreePathScanner<@Nullable Void, @Nullable Void>() {
                @Override
                public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
                    found.put(context.trees.getElement(getCurrentPath()), getCurrentPath());
                    return super.visitMethod(tree, null);
                }
            }.scan(topLevel, null);
            bodies = found;
        }
        return bodies;
    }
}
