package dev.errata.internal.spring.answer;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.http.ErrorMapper;
import dev.errata.http.InvalidRequest.Violation;
import dev.errata.http.ProblemCustomizer;
import dev.errata.http.ProblemResponder;
import dev.errata.http.ProblemResponse;
import dev.errata.http.RequestErrors.InvalidRequestError;
import dev.errata.internal.edge.FailsCheck;
import dev.errata.internal.edge.Framework.Endpoint;
import dev.errata.internal.edge.KeptHeaders;
import dev.errata.internal.spring.Settings;
import dev.errata.internal.spring.input.InvalidInput;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.web.method.HandlerMethod;

/** Decides whether Errata answers a failure, and with what. */
public final class Answers {
    public static final Log LOG = LogFactory.getLog("dev.errata.spring");

    private final Settings settings;
    private final ProblemResponder responder;
    private final InvalidInput input;
    private final FailsCheck lists;

    private Answers(Settings settings, ProblemResponder responder, InvalidInput input) {
        this.settings = settings;
        this.responder = responder;
        this.input = input;
        this.lists = new FailsCheck(settings.strictFails(), LOG::warn);
    }

    /** Takes the application's mappers, customizers, messages and JSON names. */
    public static Answers of(Settings settings, ApplicationContext context) {
        ProblemResponder.Builder responder = ProblemResponder.builder()
                .log(LOG::error)
                .translations((key, locale) -> {
                    String text = context.getMessage(key, null, null, locale);
                    return key.equals(text) ? null : text; // A source may be set to give the key for a missing message.
                });
        try {
            responder.challenge(settings.challenge());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("correct errata.web.challenge: " + e.getMessage(), e);
        }
        context.getBeanProvider(ErrorMapper.class).orderedStream().forEach(responder::mapper);
        context.getBeanProvider(ProblemCustomizer.class).orderedStream().forEach(responder::customizer);
        return new Answers(settings, responder.build(), new InvalidInput(context));
    }

    public Settings settings() {
        return settings;
    }

    /** Whether Spring's own resolvers may take the exception. They go by its causes, which must not overrule a lead. */
    public boolean isSprings(Diagnosis thrown, Caller caller) {
        if (isOurs(thrown)) {
            return false;
        }
        if (thrown.isClientGone() || isRedirect(thrown)) {
            return true;
        }
        if (takesAll(caller)) {
            return false;
        }
        return thrown.refusal().isPresent() || thrown.isSpringsOwn() || !(settings.allProblems() || thrown.isCarried());
    }

    /** Returns the answer to an exception that no handler took, or none if the framework should go on. */
    public Optional<Answer> toThrown(Diagnosis thrown, Caller caller) {
        if (isOurs(thrown)) {
            return Optional.of(toLed(thrown.failure(), caller, Map.of()));
        }
        if (thrown.isClientGone() || isRedirect(thrown)) {
            return Optional.empty();
        }
        Err mapped = responder.map(thrown.failure());
        if (!mapped.equals(thrown.failure())) {
            return Optional.of(toLed(mapped, caller, Map.of()));
        }
        boolean ours = settings.allProblems() ? !caller.wantsHtml() : thrown.isCarried();
        return ours ? Optional.of(toUnled(thrown, caller, Map.of())) : Optional.empty();
    }

    /** Returns the answer to any failure, with the headers that the application gave it. */
    public Answer toFailure(Err failure, Caller caller, Map<String, List<String>> headers) {
        Diagnosis mapped = new Diagnosis(responder.map(failure));
        return mapped.isLed() ? toLed(mapped.failure(), caller, headers) : toUnled(mapped, caller, headers);
    }

    public Answer toProblem(Problem problem, Map<String, List<String>> headers) {
        return new Answer(responder.respond(problem, null, headers), null);
    }

    /** Whether every failure of this request is to be a problem. */
    public boolean takesAll(Caller caller) {
        return settings.allProblems() && !caller.wantsHtml();
    }

    private boolean isOurs(Diagnosis thrown) {
        return thrown.isLed() && (settings.allProblems() || thrown.isCarried());
    }

    private static boolean isRedirect(Diagnosis thrown) {
        return thrown.refusal().filter(refusal -> !isError(refusal.status())).isPresent();
    }

    public static boolean isError(int status) {
        return status >= 400 && status <= 599;
    }

    private Answer toLed(Err failure, Caller caller, Map<String, List<String>> headers) {
        Err checked = caller.handler() instanceof HandlerMethod method
                ? lists.apply(failure, new Endpoint(method.getBeanType(), method.getMethod()))
                : failure;
        return new Answer(responder.respond(responder.problemOf(checked, caller.locale()), checked, headers), checked);
    }

    private Answer toUnled(Diagnosis unled, Caller caller, Map<String, List<String>> headers) {
        Err failure = unled.failure();
        List<Violation> violations = unled.original().map(input::violationsIn).orElse(List.of());
        if (!violations.isEmpty()) {
            return toLed(new InvalidRequestError(violations, failure), caller, headers);
        }
        ProblemResponse response = unled.refusal()
                .filter(refusal -> isError(refusal.status()))
                .map(refusal -> responder.respond(
                        Problem.ofStatus(refusal.status()), failure, KeptHeaders.merge(refusal.headers(), headers)))
                .orElseGet(() -> responder.respond(Problem.of(Errors.opaque(failure)), failure, headers));
        return new Answer(response, failure);
    }
}
