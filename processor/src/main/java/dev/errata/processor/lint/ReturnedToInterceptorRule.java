package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.library.TypeRole;
import dev.errata.processor.source.Syntax;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

@AutoService(RuleDescription.class)
public final class ReturnedToInterceptorRule extends LintRule {
    public ReturnedToInterceptorRule() {
        super(
                "returned-to-interceptor",
                Level.WARN,
                "a failure returned to a framework that takes it for success",
                List.of(MethodTree.class));
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        if (!(context.trees.getElement(path) instanceof ExecutableElement method)
                || !(context.isErrOrResult(method.getReturnType())
                        || context.isFutureOfFailure(method.getReturnType()))) {
            return List.of();
        }
        return context.interceptingAnnotations(method).stream()
                .flatMap(annotation -> Stream.ofNullable(findingOf(annotation, path, method, context)))
                .toList();
    }

    private static @Nullable Finding findingOf(
            AnnotationMirror annotation, TreePath path, ExecutableElement method, LintContext context) {
        String mark = "@" + annotation.getAnnotationType().asElement().getSimpleName();
        String toThrow = "throw from " + method.getSimpleName();
        boolean direct = context.isErrOrResult(method.getReturnType());
        if (TypeRole.CACHES.isOf(annotation) && !states(annotation, "unless")) {
            String failed =
                    context.is(method.getReturnType(), LintContext.RESULT) ? "!#result.isOk()" : "#result != null";
            return direct
                    ? new Finding(
                            path, "add unless = \"" + failed + "\" to " + mark + ": as it is, a failure is cached")
                    : Finding.warning(
                            path, "give " + mark + " an unless that is true of a failure: as it is, one is cached");
        }
        if (TypeRole.GUARDS_BY_SETTINGS.isOf(annotation) && !throwsFailures(path, context)) {
            // Its settings may be in a file that we cannot see.
            return new Finding(
                    path,
                    "give " + mark + " a result predicate, or " + toThrow
                            + ": otherwise a returned failure is a success to it",
                    Level.NOTE);
        }
        boolean guard = TypeRole.GUARDS.isOf(annotation) && !states(annotation, "interceptor");
        String harm = guard ? "a success" : harmOf(annotation, method, context);
        return harm == null || throwsFailures(path, context)
                ? null
                : new Finding(
                        path,
                        toThrow + ", with orElseThrow() or toException(): to " + mark + " a returned failure is "
                                + harm,
                        guard && direct ? Level.ERROR : Level.WARN);
    }

    /** Returns what a failure is to a framework that calls the method itself, or null if the annotation does no harm. */
    private static @Nullable String harmOf(AnnotationMirror annotation, ExecutableElement method, LintContext context) {
        // On a class these annotations only set defaults, or make it a command.
        boolean own = method.getAnnotationMirrors().contains(annotation);
        if (TypeRole.COMMANDS.isOf(annotation)) {
            boolean run = own
                    || (method.getSimpleName().contentEquals("call")
                            && method.getParameters().isEmpty());
            TypeMirror command = LintContext.around(method).asType();
            return run && TypeRole.CHOOSES_EXIT_CODE.types().stream().noneMatch(type -> context.is(command, type))
                    ? "a success, with the exit code 0"
                    : null;
        }
        if (own && TypeRole.CONSUMES.isOf(annotation)) {
            boolean answers = context.interceptingAnnotations(method).stream().anyMatch(TypeRole.REPLIES::isOf)
                    || method.getParameters().stream()
                            .anyMatch(given -> TypeRole.ACKNOWLEDGES.isOf(context.classOf(given.asType())));
            return answers ? null : "a success, and its message is acknowledged";
        }
        if (own && TypeRole.PUBLISHES.isOf(annotation)) {
            return "data, which shows its causes to the client";
        }
        return own && TypeRole.TRIGGERS.isOf(annotation) ? "a success" : null;
    }

    private static boolean states(AnnotationMirror annotation, String member) {
        return annotation.getElementValues().entrySet().stream()
                .anyMatch(stated -> stated.getKey().getSimpleName().contentEquals(member)
                        && !stated.getValue().getValue().toString().isBlank());
    }

    /** A method that throws some failures has chosen which ones the interceptor is to see. */
    private static boolean throwsFailures(TreePath method, LintContext context) {
        return Syntax.contains(
                method,
                Syntax::runsInSameBody,
                path -> context.calls(path, LintContext.RESULT, "orElseThrow")
                        || context.calls(path, LintContext.ERR, "toException"));
    }
}
