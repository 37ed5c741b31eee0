package dev.errata.processor.lint;

import static dev.errata.processor.source.Semantics.around;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.source.Semantics;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Names a type so that it can be pasted into a file without a new import. */
final class SourceNames {
    private SourceNames() {}

    static String of(TypeElement type, TreePath at, Semantics code) {
        if (isInScope(type, at, code)) {
            return type.getSimpleName().toString();
        }
        return around(type) instanceof TypeElement outer
                ? of(outer, at, code) + "." + type.getSimpleName()
                : type.getQualifiedName().toString();
    }

    private static boolean isInScope(TypeElement type, TreePath at, Semantics code) {
        Element home = around(type);
        for (TreePath scope = at; scope != null; scope = scope.getParentPath()) {
            boolean opensScope = scope.getLeaf() instanceof ClassTree || scope.getLeaf() instanceof CompilationUnitTree;
            if (opensScope && home.equals(code.trees.getElement(scope))) {
                return true;
            }
        }
        return at.getCompilationUnit().getImports().stream()
                .map(imported -> imported.getQualifiedIdentifier().toString())
                .anyMatch(name ->
                        name.equals(home + ".*") || type.getQualifiedName().contentEquals(name));
    }
}
