package dev.errata.internal.spring.mvc;

import static java.util.Objects.requireNonNull;

import dev.errata.internal.edge.Answer;
import dev.errata.internal.edge.Outcomes;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.Returned;
import dev.errata.internal.spring.answer.UnwrappedType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpEntity;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Answers a returned failure, and unwraps an {@code Ok}. Spring calls it again with the value of a future. */
final class ReturnedValueHandler implements HandlerMethodReturnValueHandler {
    private final HandlerMethodReturnValueHandlerComposite others = new HandlerMethodReturnValueHandlerComposite();
    private final Supplier<Answers> answers;

    private ReturnedValueHandler(List<HandlerMethodReturnValueHandler> others, Supplier<Answers> answers) {
        this.others.addHandlers(others);
        this.answers = answers;
    }

    /** Returns the handlers with one of these before them. */
    static List<HandlerMethodReturnValueHandler> before(
            List<HandlerMethodReturnValueHandler> others, Supplier<Answers> answers) {
        return Stream.concat(Stream.of(new ReturnedValueHandler(others, answers)), others.stream())
                .toList();
    }

    /** The parameter's type is the class of the value. */
    @Override
    public boolean supportsReturnType(MethodParameter type) {
        return Outcomes.isOurs(type.getParameterType()) || HttpEntity.class.isAssignableFrom(type.getParameterType());
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Unwrapping gives the same object if it has nothing to do.
    public void handleReturnValue(
            @Nullable Object returned, MethodParameter type, ModelAndViewContainer container, NativeWebRequest web)
            throws Exception {
        HttpServletRequest request = requireNonNull(web.getNativeRequest(HttpServletRequest.class));
        HttpServletResponse response = requireNonNull(web.getNativeResponse(HttpServletResponse.class));
        Object value = answers.get().settings().unwrapResults() ? Returned.unwrap(returned) : returned;
        ServletExchange exchange = new ServletExchange(answers.get(), request, response);
        Optional<Answer> answer = Returned.answer(value, response.getStatus(), answers.get(), exchange::caller);
        if (answer.isEmpty()) {
            others.handleReturnValue(
                    value, value == returned ? type : UnwrappedType.of(type, value, other -> false), container, web);
        } else {
            exchange.write(answer.get());
            container.setRequestHandled(true);
        }
    }
}
