package dev.errata.processor.lint;

import static dev.errata.processor.source.Semantics.around;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.errata.annotations.Fails;
import dev.errata.processor.fails.DeclaredErrors;
import dev.errata.processor.fails.Entry;
import dev.errata.processor.fails.FailsLists;
import dev.errata.processor.fails.Failures;
import dev.errata.processor.fails.Inference;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;

/** What the rules of {@code @Fails} share in one top-level class: the failures of a body, and how to speak of them. */
final class FailsAnalysis {
    private final LintContext context;
    private final DeclaredErrors errors;
    private final FailsLists lists;
    private final Inference inference;

    /** Each rule in turn asks about the same body. */
    private final Map<Tree, Failures> inferred = new HashMap<>();

    private FailsAnalysis(LintContext context) {
        this.context = context;
        this.errors = context.errors;
        this.lists = context.lists;
        this.inference = new Inference(context.topLevel(), context, errors, lists, context.adoptions);
    }

    static FailsAnalysis of(LintContext context) {
        return context.shared(FailsAnalysis.class, FailsAnalysis::new);
    }

    /** Returns the failures of a method, or of a lambda or a method reference that implements the method. */
    Failures failuresOf(TreePath path, ExecutableElement method) {
        return inferred.computeIfAbsent(path.getLeaf(), tree -> {
            if (tree instanceof MethodTree declaration) {
                return declaration.getBody() == null
                        ? new Failures(List.of(), false)
                        : inference.ofMethod(path, method);
            }
            return inference.ofFunction(path, method);
        });
    }

    /** Returns a finding at the place where an error enters. */
    Finding canFail(String subject, Entry entry, String fix) {
        String source = entry.source() == null ? "" : ", from " + qualifiedNameOf(entry.source());
        return new Finding(
                inference.pathOf(entry),
                subject + " can fail with " + entry.error().getSimpleName() + source + ": " + fix);
    }

    /** Returns a method that this one overrides, and whose list does not cover the error. */
    Optional<ExecutableElement> forbidding(ExecutableElement method, TypeElement error) {
        return lists.overriddenBy(method).stream()
                .filter(other -> lists.of(other)
                        .filter(list -> !errors.covers(list, error))
                        .isPresent())
                .findFirst();
    }

    /** Returns one entry for each error and place. */
    Collection<Entry> uncovered(Failures failures, List<TypeElement> list) {
        Map<List<Object>, Entry> distinct = new LinkedHashMap<>();
        for (Entry entry : failures.entries()) {
            if (!errors.covers(list, entry.error())) {
                distinct.putIfAbsent(List.of(entry.site(), entry.error()), entry);
            }
        }
        return distinct.values();
    }

    static String nameOf(ExecutableElement method) {
        return method.getKind() == ElementKind.CONSTRUCTOR
                ? "new " + around(method).getSimpleName()
                : method.getSimpleName().toString();
    }

    static String qualifiedNameOf(ExecutableElement method) {
        Name owner = around(method).getSimpleName();
        return method.getKind() == ElementKind.CONSTRUCTOR || owner.isEmpty()
                ? nameOf(method)
                : owner + "." + nameOf(method);
    }

    TreePath annotationOf(TreePath declaration) {
        ModifiersTree modifiers = declaration.getLeaf() instanceof MethodTree method
                ? method.getModifiers()
                : ((ClassTree) declaration.getLeaf()).getModifiers();
        return modifiers.getAnnotations().stream()
                .map(annotation -> new TreePath(new TreePath(declaration, modifiers), annotation))
                .filter(annotation -> context.is(annotation, Fails.class.getName()))
                .findFirst()
                .orElse(declaration);
    }
}
