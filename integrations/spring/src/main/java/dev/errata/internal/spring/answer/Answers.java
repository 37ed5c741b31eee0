package dev.errata.internal.spring.answer;

import dev.errata.ErrException;
import dev.errata.Problem;
import dev.errata.http.ProblemResponder;
import dev.errata.internal.edge.Answer;
import dev.errata.internal.edge.BodyFormat;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision;
import dev.errata.internal.edge.Decision.ClientGone;
import dev.errata.internal.edge.Decision.DeclaredError;
import dev.errata.internal.edge.Decision.Fault;
import dev.errata.internal.edge.Decision.Refusal;
import dev.errata.internal.edge.Edge;
import dev.errata.internal.edge.FailsCheck;
import dev.errata.internal.edge.Outcomes;
import dev.errata.internal.edge.Policy;
import dev.errata.internal.edge.Renderer;
import dev.errata.internal.spring.FormatBean;
import dev.errata.internal.spring.Settings;
import dev.errata.internal.spring.input.InvalidInput;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.web.util.DisconnectedClientHelper;

/**
 * Puts Spring's failures to the {@link Policy}, and says which answers are Errata's to send. That is all of them with
 * {@code errata.problems.all}, unless a browser asks. Otherwise it is those of failures that Errata made.
 */
public final class Answers {
    public static final Log LOG = LogFactory.getLog("dev.errata.spring");

    /** The attribute in which a request keeps its {@link Answer}, for its observation. */
    public static final String ATTRIBUTE = Answer.class.getName();

    private final Settings settings;
    private final Edge edge;
    private final InvalidInput input;
    private final ClientTexts texts;

    public Answers(
            Settings settings, ProblemResponder responder, ApplicationContext context, Supplier<ApplicationJson> json) {
        this.settings = settings;
        Edge given = Edge.of(responder).checking(new FailsCheck(settings.fails().strict(), LOG::warn));
        this.edge = FormatBean.in(context)
                .map(format -> given.formatting(new BodyFormat<>(format, ApplicationJson.writerOf(format, json))))
                .orElse(given);
        this.input = new InvalidInput(context);
        this.texts = new ClientTexts(context, json);
    }

    public Settings settings() {
        return settings;
    }

    public Renderer renderer() {
        return edge.renderer();
    }

    /** Whether every failure of this request is to be a problem. */
    public boolean takesAll(Caller caller) {
        return settings.allProblems() && !caller.wantsHtml();
    }

    /** Whether the failure's lead error decides, so that Spring, which goes by causes, must not be asked. */
    public boolean leadDecides(Chain failure) {
        return Policy.leadDecides(failure, StatedStatus::isDeliberate)
                && (settings.allProblems() || failure.outer().stream().noneMatch(Origin.SPRING_WEB::owns));
    }

    /** Returns the exception in the failure that Spring Security should answer, if no lead overrules it. */
    public static Optional<RuntimeException> forSecurity(Chain failure) {
        return failure.exceptions().stream()
                .filter(StatedStatus::isSecuritys)
                .map(RuntimeException.class::cast)
                .findFirst()
                .filter(denied -> !Policy.leadDecides(failure, StatedStatus::isDeliberate) && !failure.isJoin());
    }

    /** Whether Spring would take the failure for a client that left, and end the response as if it were whole. */
    public boolean wouldBeSwallowed(Chain failure, Caller caller) {
        Throwable thrown = failure.asException();
        return DisconnectedClientHelper.isClientDisconnectedException(thrown)
                && (leadDecides(failure)
                        || ((settings.allProblems() || isCarried(failure))
                                && !isSprings(thrown)
                                && !factsOf(caller, null).isClientGone(failure)));
    }

    /**
     * Returns the decision on an exception that no handler took, or none if Spring should go on.
     *
     * @param reached the status that Spring or the container has given it, if any
     */
    public Optional<Decision> onThrown(Chain failure, Caller caller, @Nullable Refusal reached) {
        boolean byLead = leadDecides(failure);
        if (caller.committed() || (!byLead && Policy.leadDecides(failure, StatedStatus::isDeliberate))) {
            return Optional.empty();
        }
        Decision decision = edge.policy().decide(failure, factsOf(caller, reached));
        boolean mapped = (decision instanceof DeclaredError || decision instanceof Fault)
                && !failure.failure().equals(decision.failure());
        boolean ours;
        if (decision instanceof Refusal refusal && !refusal.isError()) {
            ours = false;
        } else if (decision instanceof ClientGone) {
            ours = settings.allProblems();
        } else {
            ours = byLead || mapped || (settings.allProblems() ? !caller.wantsHtml() : isCarried(failure));
        }
        return ours ? Optional.of(decision) : Optional.empty();
    }

    /** Returns the decision on a status that came with no exception, or none if Spring should go on. */
    public Optional<Decision> onStatus(int status, @Nullable String reason, Caller caller) {
        return Outcomes.isError(status) && takesAll(caller) && !caller.committed()
                ? Optional.of(new Refusal(status, Map.of()).withMembers(texts.ofReason(reason, caller)))
                : Optional.empty();
    }

    /** Returns the answer to a failure that the application handed over, with the headers that it gave. */
    public Answer toValue(Chain failure, Caller caller, Map<String, List<String>> headers) {
        Decision decision = edge.policy().decide(failure, factsOf(caller, null));
        boolean redirect = decision instanceof Refusal refusal && !refusal.isError();
        return edge.renderer()
                .render(
                        redirect ? new Fault(failure.failure()) : decision,
                        caller.request().get(),
                        headers);
    }

    Answer toProblem(Problem problem, Caller caller, Map<String, List<String>> headers) {
        return edge.renderer().render(problem, null, caller.request().get(), headers);
    }

    public Answer render(Decision decision, Caller caller) {
        return edge.renderer().render(decision, caller.request().get(), Map.of());
    }

    /** Whether it holds a carrier or an adopted lead, with nothing around that which Spring answers itself. */
    public static boolean isCarried(Chain failure) {
        return (failure.exceptions().stream().anyMatch(ErrException.class::isInstance)
                        || failure.adoptedLead().isPresent())
                && failure.outer().stream().noneMatch(Answers::isSprings);
    }

    private static boolean isSprings(Throwable thrown) {
        return Origin.SPRING_WEB.owns(thrown) || StatedStatus.isDeliberate(thrown);
    }

    private SpringFacts factsOf(Caller caller, @Nullable Refusal reached) {
        return new SpringFacts(caller, reached, input, texts);
    }
}
