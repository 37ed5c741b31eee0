package dev.errata.internal.spring.mvc;

import dev.errata.internal.spring.answer.Answer;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.Diagnosis;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Answers an exception that neither the application's handlers nor Spring's have taken. */
record ProblemResolver(Supplier<Answers> answers) implements HandlerExceptionResolver, Ordered {
    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        Diagnosis thrown = Diagnosis.of(exception);
        return thrown.forSecurity().isEmpty() && answer(thrown, request, response) ? new ModelAndView() : null;
    }

    /** Returns whether it answered. Once bytes are sent only the container can, by breaking the connection. */
    boolean answer(Diagnosis thrown, HttpServletRequest request, HttpServletResponse response) {
        Optional<Answer> answer = response.isCommitted()
                ? Optional.empty()
                : answers.get().toThrown(thrown, ServletAnswers.callerOf(request));
        answer.ifPresent(ours -> ServletAnswers.write(ours, request, response));
        return answer.isPresent();
    }
}
