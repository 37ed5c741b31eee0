package dev.errata.internal.spring.answer;

import dev.errata.ErrException;
import dev.errata.http.InvalidRequest.Violation;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision.Refusal;
import dev.errata.internal.edge.Framework;
import dev.errata.internal.spring.input.InvalidInput;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.util.DisconnectedClientHelper;

/**
 * What Spring knows of one failed request, on MVC or WebFlux.
 *
 * @param reached what Spring's resolvers, its error attributes or the container made of the failure, if they were asked
 */
record SpringFacts(Caller caller, @Nullable Refusal reached, InvalidInput input, ClientTexts texts)
        implements Framework {
    /** What MVC and Reactor Netty throw when the response cannot be written. Either may be absent. */
    private static final Set<String> UNWRITABLE = Set.of(
            "org.springframework.web.context.request.async.AsyncRequestNotUsableException",
            "reactor.netty.channel.AbortedException");

    @Override
    public boolean choosesStatus(Throwable thrown) {
        return StatedStatus.isDeliberate(thrown);
    }

    @Override
    public Optional<Refusal> refusalOf(Chain failure) {
        Optional<Refusal> stated = StatedStatus.sourceIn(failure)
                .map(source -> StatedStatus.of(source).withMembers(texts.in(source, failure, caller)));
        // A 500 is what Spring says of any exception that it does not know.
        return reached == null || reached.status() == 500
                ? stated
                : stated.filter(same -> same.status() == reached.status()).or(() -> Optional.of(reached));
    }

    @Override
    public List<Violation> violationsIn(Throwable thrown) {
        return input.violationsIn(thrown);
    }

    /**
     * Spring's test alone also takes a file or a database that ends early for a client that left. So the exception must
     * be the server's own too, or a broken connection while the answer was being sent.
     */
    @Override
    public boolean isClientGone(Chain failure) {
        List<Throwable> exceptions = failure.exceptions();
        if (exceptions.isEmpty() || !DisconnectedClientHelper.isClientDisconnectedException(exceptions.get(0))) {
            return false;
        }
        return exceptions.stream().anyMatch(SpringFacts::isOfTheConnection)
                || (caller.committed()
                        && exceptions.stream()
                                .noneMatch(thrown -> thrown instanceof EOFException || thrown instanceof ErrException));
    }

    private static boolean isOfTheConnection(Throwable thrown) {
        return (thrown instanceof IOException && Origin.CONTAINER.owns(thrown))
                || UNWRITABLE.contains(thrown.getClass().getName());
    }

    @Override
    public Optional<Endpoint> endpoint() {
        return caller.handler() instanceof HandlerMethod method
                ? Optional.of(new Endpoint(method.getBeanType(), method.getMethod()))
                : Optional.empty();
    }
}
