package dev.errata.processor.lint;

import static dev.errata.processor.source.Semantics.around;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.util.TreePath;
import dev.errata.annotations.Fails;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.fails.DeclaredErrors;
import dev.errata.processor.fails.Entry;
import dev.errata.processor.fails.FailsLists;
import dev.errata.processor.fails.Failures;
import dev.errata.processor.fails.Inference;
import dev.errata.processor.source.Semantics;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The rules {@code undeclared-error}, {@code bad-fails}, {@code stale-fails} and {@code missing-fails}. */
final class FailsRules {
    private static final List<Rule> RULES =
            List.of(Rule.UNDECLARED_ERROR, Rule.BAD_FAILS, Rule.STALE_FAILS, Rule.MISSING_FAILS);

    private final TreePath topLevel;
    private final LintContext context;
    private final DeclaredErrors errors;
    private final FailsLists lists;
    private final boolean on;
    private @Nullable Inference inference;

    FailsRules(TreePath topLevel, LintContext context) {
        this.topLevel = topLevel;
        this.context = context;
        this.errors = context.errors;
        this.lists = context.lists;
        this.on = RULES.stream().anyMatch(context::isOn);
    }

    private Inference inference() {
        if (inference == null) {
            inference = new Inference(topLevel, context, errors, lists, context.adoptions);
        }
        return inference;
    }

    void checkType(TreePath path, ClassTree type) {
        if (on && !type.getModifiers().getAnnotations().isEmpty()) {
            checkAnnotation(path, type.getModifiers());
        }
    }

    void checkMethod(TreePath path, MethodTree tree) {
        if (!on || !(context.trees.getElement(path) instanceof ExecutableElement method)) {
            return;
        }
        Optional<List<TypeElement>> list = lists.of(method);
        if (list.isPresent()) {
            checkAnnotation(path, tree.getModifiers());
            Failures failures = tree.getBody() == null
                    ? new Failures(List.of(), false)
                    : inference().ofMethod(path, method);
            checkListed(path, method, list.get(), failures);
        } else if (context.isOn(Rule.MISSING_FAILS)
                && tree.getBody() != null
                && !method.getModifiers().contains(Modifier.PRIVATE)) {
            List<TypeElement> given = errorsOf(inference().ofMethod(path, method));
            if (!given.isEmpty()) {
                // A list on the method that callers see is inherited here, and closes both gaps.
                ExecutableElement lacking = unlistedAbove(method).orElse(method);
                reportMissing(path, lacking.equals(method) ? nameOf(method) : qualifiedNameOf(lacking), given);
            }
        }
    }

    /** Checks a lambda or a method reference against the method that it implements. */
    void checkFunction(TreePath path) {
        ExecutableElement implemented =
                on ? lists.implementedBy(context.typeOf(path)).orElse(null) : null;
        if (implemented == null) {
            return;
        }
        Optional<List<TypeElement>> list = lists.of(implemented);
        if (list.isPresent()) {
            String subject = path.getLeaf() instanceof LambdaExpressionTree ? "the lambda" : "the method reference";
            uncovered(inference().ofFunction(path, implemented), list.get())
                    .forEach(entry -> reportExcess(subject, entry, implemented));
        } else if (context.isOn(Rule.MISSING_FAILS) && isCompiledHere(implemented)) {
            reportMissing(
                    path, qualifiedNameOf(implemented), errorsOf(inference().ofFunction(path, implemented)));
        }
    }

    private void checkListed(TreePath path, ExecutableElement method, List<TypeElement> list, Failures failures) {
        List<TypeElement> own = lists.statedOn(method).orElse(List.of());
        List<ExecutableElement> above = lists.overriddenBy(method);
        for (TypeElement error : own) {
            forbidding(above, error)
                    .ifPresent(stricter -> context.report(
                            Rule.BAD_FAILS,
                            annotationOf(path),
                            "remove " + error.getSimpleName() + " from @Fails, or add it to "
                                    + qualifiedNameOf(stricter) + ": an override cannot list more"));
        }
        for (Entry entry : uncovered(failures, own)) {
            Optional<ExecutableElement> stricter = forbidding(above, entry.error());
            if (stricter.isPresent()) {
                reportExcess(nameOf(method), entry, stricter.get());
            } else if (!errors.covers(list, entry.error())) {
                context.report(
                        Rule.UNDECLARED_ERROR,
                        inference().pathOf(entry),
                        canFail(nameOf(method), entry) + ": add it to @Fails, or handle it");
            }
        }
        if (failures.complete() && !Inference.canBeOverridden(method)) {
            own.stream()
                    .filter(error -> !gives(failures, error) && !context.adoptions.dependsOnCondition(error))
                    .forEach(error -> context.report(
                            Rule.STALE_FAILS,
                            annotationOf(path),
                            "remove " + error.getSimpleName() + " from @Fails: " + nameOf(method)
                                    + " cannot fail with it"));
        }
        if (context.isOn(Rule.MISSING_FAILS)) {
            unlistedAbove(method)
                    .ifPresent(lacking -> reportMissing(path, qualifiedNameOf(lacking), errorsOf(failures)));
        }
    }

    private void checkAnnotation(TreePath declaration, ModifiersTree modifiers) {
        Element element = modifiers.getAnnotations().isEmpty() ? null : context.trees.getElement(declaration);
        AnnotationMirror annotation = element == null ? null : Semantics.annotationOn(element, Fails.class);
        for (TypeMirror type : annotation == null ? List.<TypeMirror>of() : FailsLists.typesIn(annotation)) {
            complaintAbout(type)
                    .ifPresent(complaint -> context.report(Rule.BAD_FAILS, annotationOf(declaration), complaint));
        }
    }

    private Optional<String> complaintAbout(TypeMirror type) {
        TypeElement listed = type.getKind() == TypeKind.DECLARED ? context.classOf(type) : null;
        String name = listed == null ? type.toString() : listed.getSimpleName().toString();
        TypeElement error = errors.errorOf(type);
        if (error == null) {
            return Optional.of(
                    "remove " + name + " from @Fails: only an interface with @Sentinel or @ErrorType is listed");
        }
        if (errors.isFault(error)) {
            return Optional.of("remove " + name
                    + " from @Fails: an error of the kind INTERNAL or DATA_LOSS is a fault, and is never listed");
        }
        return error.equals(listed)
                ? Optional.empty()
                : Optional.of("list the interface " + error.getSimpleName() + " in place of " + name);
    }

    private Optional<ExecutableElement> forbidding(List<ExecutableElement> above, TypeElement error) {
        return above.stream()
                .filter(other -> lists.of(other)
                        .filter(list -> !errors.covers(list, error))
                        .isPresent())
                .findFirst();
    }

    /** Returns the furthest method in this compile through which callers reach this one, and see no list. */
    private Optional<ExecutableElement> unlistedAbove(ExecutableElement method) {
        return lists.overriddenBy(method).stream()
                .filter(other -> lists.of(other).isEmpty() && isCompiledHere(other))
                .reduce((nearer, further) -> further);
    }

    private boolean isCompiledHere(Element member) {
        Element outer = member.getEnclosingElement();
        return outer instanceof PackageElement
                ? context.compiled.contains(member.toString())
                : outer != null && isCompiledHere(outer);
    }

    /** Returns one entry for each error and place. */
    private Collection<Entry> uncovered(Failures failures, List<TypeElement> list) {
        Map<List<Object>, Entry> distinct = new LinkedHashMap<>();
        for (Entry entry : failures.entries()) {
            if (!errors.covers(list, entry.error())) {
                distinct.putIfAbsent(List.of(entry.site(), entry.error()), entry);
            }
        }
        return distinct.values();
    }

    private boolean gives(Failures failures, TypeElement listed) {
        return failures.entries().stream()
                .anyMatch(entry ->
                        errors.covers(listed, entry.error()) || (entry.open() && errors.covers(entry.error(), listed)));
    }

    /** Returns the shortest list that covers the failures. */
    private List<TypeElement> errorsOf(Failures failures) {
        List<TypeElement> all =
                failures.entries().stream().map(Entry::error).distinct().toList();
        return all.stream()
                .filter(error -> all.stream().noneMatch(other -> !other.equals(error) && errors.covers(other, error)))
                .toList();
    }

    private void reportExcess(String subject, Entry entry, ExecutableElement implemented) {
        context.report(
                Rule.BAD_FAILS,
                inference().pathOf(entry),
                canFail(subject, entry) + ": add it to the @Fails of " + qualifiedNameOf(implemented)
                        + ", or handle it");
    }

    private void reportMissing(TreePath at, String method, List<TypeElement> given) {
        List<String> literals = given.stream()
                .map(error -> SourceNames.of(error, at, context) + ".class")
                .sorted()
                .toList();
        if (!literals.isEmpty()) {
            String value = literals.size() == 1 ? literals.get(0) : "{" + String.join(", ", literals) + "}";
            context.report(Rule.MISSING_FAILS, at, "add @Fails(" + value + ") to " + method);
        }
    }

    private static String canFail(String subject, Entry entry) {
        return subject + " can fail with " + entry.error().getSimpleName()
                + (entry.source() == null ? "" : ", from " + qualifiedNameOf(entry.source()));
    }

    private static String nameOf(ExecutableElement method) {
        return method.getKind() == ElementKind.CONSTRUCTOR
                ? "new " + around(method).getSimpleName()
                : method.getSimpleName().toString();
    }

    private static String qualifiedNameOf(ExecutableElement method) {
        Name owner = around(method).getSimpleName();
        return method.getKind() == ElementKind.CONSTRUCTOR || owner.isEmpty()
                ? nameOf(method)
                : owner + "." + nameOf(method);
    }

    private TreePath annotationOf(TreePath declaration) {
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
