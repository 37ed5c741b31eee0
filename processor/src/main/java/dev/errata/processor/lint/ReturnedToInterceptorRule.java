package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;

@AutoService(RuleDescription.class)
public final class ReturnedToInterceptorRule extends LintRule {
    private static final Set<String> CACHES =
            Set.of("org.springframework.cache.annotation.Cacheable", "org.springframework.cache.annotation.CachePut");
    private static final Set<String> SPRING_GUARDS = Set.of(
            "org.springframework.retry.annotation.Retryable",
            "org.springframework.retry.annotation.CircuitBreaker",
            "org.springframework.resilience.annotation.Retryable");
    private static final Set<String> RESILIENCE4J_GUARDS = Set.of(
            "io.github.resilience4j.retry.annotation.Retry",
            "io.github.resilience4j.circuitbreaker.annotation.CircuitBreaker");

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
                || !context.isErrOrResult(method.getReturnType())) {
            return List.of();
        }
        List<Finding> findings = new ArrayList<>();
        for (AnnotationMirror annotation : context.interceptingAnnotations(method)) {
            String name = annotation.getAnnotationType().toString();
            String mark = "@" + annotation.getAnnotationType().asElement().getSimpleName();
            if (CACHES.contains(name) && !states(annotation, "unless")) {
                String failed =
                        context.is(method.getReturnType(), LintContext.RESULT) ? "!#result.isOk()" : "#result != null";
                findings.add(new Finding(
                        path, "add unless = \"" + failed + "\" to " + mark + ": as it is, a failure is cached"));
            } else if (SPRING_GUARDS.contains(name)
                    && !states(annotation, "interceptor")
                    && !throwsFailures(path, context)) {
                findings.add(new Finding(
                        path,
                        "throw from " + method.getSimpleName() + ", with orElseThrow() or toException(): to " + mark
                                + " a returned failure is a success"));
            } else if (RESILIENCE4J_GUARDS.contains(name) && !throwsFailures(path, context)) {
                // Its settings may be in a file that we cannot see.
                findings.add(new Finding(
                        path,
                        "give " + mark + " a result predicate, or throw from " + method.getSimpleName()
                                + ": otherwise a returned failure is a success to it",
                        Level.NOTE));
            }
        }
        return findings;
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
