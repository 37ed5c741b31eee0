package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.util.TreePath;
import dev.errata.annotations.SuppressErrata;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.diagnostic.RuleLevels;
import dev.errata.processor.read.SiteLookup;
import java.util.List;
import java.util.stream.Stream;

@AutoService(RuleDescription.class)
public final class LocalSuppressionRule extends LintRule {
    public LocalSuppressionRule() {
        super(Rule.BAD_OPTION, "a @SuppressErrata in a method that silences nothing", List.of(AnnotationTree.class));
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        TreePath declaration = path.getParentPath().getParentPath();
        if (!(path.getParentPath().getLeaf() instanceof ModifiersTree)
                || !context.is(path, SuppressErrata.class.getName())
                || !isLocal(declaration)) {
            return List.of();
        }
        return Stream.ofNullable(context.trees.getElement(declaration))
                .flatMap(element -> SiteLookup.suppressedOn(element).stream())
                .flatMap(id -> RuleLevels.complaintAboutSuppressing(id).stream())
                .map(complaint -> new Finding(declaration, complaint))
                .toList();
    }

    static boolean isLocal(TreePath declaration) {
        TreePath path = declaration.getParentPath();
        while (path.getLeaf() instanceof ClassTree || path.getLeaf() instanceof MethodTree) {
            path = path.getParentPath();
        }
        return !(path.getLeaf() instanceof CompilationUnitTree);
    }
}
