package dev.errata.internal.spring.mvc;

import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.Diagnosis;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Keeps one of Spring's own resolvers from a failure that is ours, which it would judge by its causes. */
record GuardedResolver(HandlerExceptionResolver springs, Supplier<Answers> answers)
        implements HandlerExceptionResolver {
    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        Diagnosis thrown = Diagnosis.of(exception);
        // When a stream times out or its client leaves, Spring ends it quietly.
        boolean streamEnded = response.isCommitted() && !thrown.isCarried();
        return streamEnded || answers.get().isSprings(thrown, ServletAnswers.callerOf(request))
                ? springs.resolveException(request, response, handler, exception)
                : null;
    }
}
