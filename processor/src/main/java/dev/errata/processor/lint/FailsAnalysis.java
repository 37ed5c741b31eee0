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
import dev.errata.processor.fails.FailsAnnotations;
import dev.errata.processor.fails.Failures;
import dev.errata.processor.fails.Inference;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** What the rules of {@code @Fails} share in one top-level class: the failures of a body, and how to speak of them. */
final class FailsAnalysis {
    private final LintContext context;
    private final DeclaredErrors errors;
    private final FailsAnnotations lists;
    private final Inference inference;
    private final Inference established;

    /** Each rule in turn asks about the same body. */
    private final Map<Tree, Failures> inferred = new HashMap<>();

    private FailsAnalysis(LintContext context) {
        this.context = context;
        this.errors = context.errors;
        this.lists = context.lists;
        this.inference = new Inference(context.topLevel(), context, errors, lists, context.adoptions);
        this.established = inference.established();
    }

    static FailsAnalysis of(LintContext context) {
        return context.shared(FailsAnalysis.class, FailsAnalysis::new);
    }

    /** Returns the failures of a method, or of a lambda or a method reference that implements the method. */
    Failures failuresOf(TreePath path, ExecutableElement method) {
        return inferred.computeIfAbsent(path.getLeaf(), tree -> {
            Failures failures = infer(inference, path, method);
            if (failures.gap() != null) {
                context.unchecked(path, "every error that it can fail with", failures.gap());
            }
            return failures;
        });
    }

    /** Returns the failures that release 0.2.0 could find. It is asked only when there is something to report. */
    Failures establishedFailuresOf(TreePath path, ExecutableElement method) {
        TypeMirror type = context.typeOf(path);
        return type != null && type.getKind() == TypeKind.INTERSECTION
                ? Failures.UNKNOWN
                : infer(established, path, method);
    }

    private static Failures infer(Inference inference, TreePath path, ExecutableElement method) {
        if (path.getLeaf() instanceof MethodTree declaration) {
            return declaration.getBody() == null ? Failures.UNKNOWN : inference.ofMethod(path, method);
        }
        return inference.ofFunction(path, method);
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

    /**
     * What a list does not cover, with one entry for each error and place.
     *
     * @param possible those that only paths newer than 0.2.0 reveal, and that therefore must not stop a build
     */
    record Uncovered(List<Entry> certain, List<Entry> possible) {}

    Uncovered uncovered(TreePath path, ExecutableElement method, List<TypeElement> list) {
        Map<Entry.Occurrence, Entry> distinct = new LinkedHashMap<>();
        failuresOf(path, method).entries().stream()
                .filter(entry -> !errors.covers(list, entry.error()))
                .forEach(entry -> distinct.putIfAbsent(entry.occurrence(), entry));
        List<Entry> known = distinct.isEmpty()
                ? List.of()
                : establishedFailuresOf(path, method).entries();
        Predicate<Entry> isCertain = entry -> entry.adoptedAs() != null
                || known.stream().anyMatch(other -> other.occurrence().equals(entry.occurrence()));
        return new Uncovered(
                distinct.values().stream().filter(isCertain).toList(),
                distinct.values().stream().filter(isCertain.negate()).toList());
    }

    static String subjectOf(TreePath path, ExecutableElement method) {
        return switch (path.getLeaf().getKind()) {
            case LAMBDA_EXPRESSION -> "the lambda";
            case MEMBER_REFERENCE -> "the method reference";
            default -> nameOf(method);
        };
    }

    static String addTo(ExecutableElement implemented) {
        return "add it to the @Fails of " + qualifiedNameOf(implemented) + ", or handle it";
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
