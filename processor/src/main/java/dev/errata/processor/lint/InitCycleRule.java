package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.read.ExistingTypes;
import dev.errata.processor.source.Semantics;
import dev.errata.processor.source.Syntax;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Initialising a record first initialises each of its interfaces that has a default method. If a constant there needs
 * that record, each waits for the other.
 */
@AutoService(RuleDescription.class)
public final class InitCycleRule extends LintRule {
    public InitCycleRule() {
        super(
                "init-cycle",
                Level.WARN,
                "a constant that needs its own interface to be initialised",
                List.of(VariableTree.class));
    }

    @Override
    List<Finding> check(TreePath constant, LintContext context) {
        if (constant.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE
                && context.trees.getElement(constant.getParentPath()) instanceof TypeElement type
                && ElementFilter.methodsIn(type.getEnclosedElements()).stream().anyMatch(InitCycleRule::hasInstanceBody)
                && new Search(type, context, new HashSet<>()).needsOwnRecord(constant)) {
            return found(
                    constant,
                    "move " + ((VariableTree) constant.getLeaf()).getName() + " to another class, or make it a method: "
                            + type.getSimpleName()
                            + " has a default method, so it is initialised before the errors that this needs");
        }
        return List.of();
    }

    private static boolean hasInstanceBody(ExecutableElement method) {
        return Collections.disjoint(method.getModifiers(), Set.of(Modifier.ABSTRACT, Modifier.STATIC));
    }

    private record Search(TypeElement type, LintContext context, Set<Element> followed) {
        /** A lambda and a method reference run later, when the classes are ready. */
        boolean needsOwnRecord(TreePath code) {
            return Syntax.contains(
                    code,
                    tree -> Syntax.runsInSameBody(tree) && !(tree instanceof MemberReferenceTree),
                    this::initialisesOwnRecord);
        }

        private boolean initialisesOwnRecord(TreePath use) {
            Element used = use.getLeaf() instanceof ExpressionTree ? context.trees.getElement(use) : null;
            if (used == null || !(used.getKind() == ElementKind.CONSTRUCTOR || isStaticMember(used))) {
                return false;
            }
            Element owner = Semantics.around(used);
            if (used.getKind() == ElementKind.FIELD && ExistingTypes.isOurs(owner)) {
                // A domain's constants are all initialised together.
                return owner.getEnclosedElements().stream().anyMatch(constant -> isOwn(constant.asType()));
            }
            if (used instanceof ExecutableElement method && ExistingTypes.isOurs(owner)) {
                TypeElement sought = context.errors.isHelper(method) ? context.errors.targetOf(method) : null;
                return isOwn((sought != null ? sought : owner).asType());
            }
            // The compiler has the bodies of only this top-level class ready.
            TreePath body = topLevelOf(used).equals(topLevelOf(type)) && followed.add(used)
                    ? context.trees.getPath(used)
                    : null;
            return body != null && needsOwnRecord(body);
        }

        private static boolean isStaticMember(Element element) {
            return !(element instanceof TypeElement) && element.getModifiers().contains(Modifier.STATIC);
        }

        private boolean isOwn(TypeMirror error) {
            return context.is(error, type.getQualifiedName().toString());
        }

        private static Element topLevelOf(Element element) {
            Element outer = Semantics.around(element);
            return outer instanceof PackageElement ? element : topLevelOf(outer);
        }
    }
}
