package dev.errata.comparison.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.comparison.harness.Request.Ending;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * Sends the same requests to one application with and without Errata. Nothing in this package knows a framework.
 *
 * @param loggedErrors where both servers put each error that they log
 */
public record Comparison(int portAlone, int portWithErrata, Queue<String> loggedErrors) {
    private static final int SETTLING_MILLIS = 100;

    private record Outcome(Response response, List<String> errors) {}

    /** Two servers that both refuse everything, or that both lack Errata, would agree and prove nothing. */
    public void checkSetUp() throws IOException, InterruptedException {
        for (Request request : Trials.RIGHT) {
            assertThat(request.send(portAlone).status()).as("%s", request).isEqualTo(200);
        }
        Request bug = Request.get("/throw/" + Failure.BUG);
        Outcome alone = send(bug, portAlone, SETTLING_MILLIS);
        Outcome errata = send(bug, portWithErrata, SETTLING_MILLIS);
        assertThat(alone.response().isProblem()).as("%s", alone).isFalse();
        assertThat(errata.response().isProblem()).as("%s", errata).isTrue();
        assertThat(errata.errors()).as("the log").isNotEmpty();
    }

    /** Returns a line for each request whose answers differ in a way that is not deliberate. */
    public List<String> differences(List<Trial> trials) throws IOException, InterruptedException {
        List<String> report = new ArrayList<>();
        for (Trial trial : trials) {
            List<String> found = compare(trial, trial.request().ending() == Ending.WAITS ? 0 : SETTLING_MILLIS);
            if (!found.isEmpty()) {
                // A server may log after it has answered, so a difference counts only if it shows again at leisure.
                Thread.sleep(SETTLING_MILLIS);
                found = compare(trial, SETTLING_MILLIS);
            }
            if (!found.isEmpty()) {
                report.add(trial.request() + ": " + String.join("; ", found));
            }
        }
        return report;
    }

    private List<String> compare(Trial trial, int settlingMillis) throws IOException, InterruptedException {
        Outcome alone = send(trial.request(), portAlone, settlingMillis);
        Outcome errata = send(trial.request(), portWithErrata, settlingMillis);
        Differences differences = new Differences(trial, alone.response(), errata.response());
        List<String> found = new ArrayList<>(differences.list());
        // Errata logs each 5xx under the id that it sends, and nothing else that the framework would not.
        if (alone.errors().isEmpty()
                && !errata.errors().isEmpty()
                && alone.response().status() < 500
                && !differences.frameworkHidesFailure()) {
            found.add("only Errata logs " + Request.brief(errata.errors().toString()));
        }
        return found;
    }

    private Outcome send(Request request, int port, int settlingMillis) throws IOException, InterruptedException {
        loggedErrors.clear();
        Response response = request.send(port);
        Thread.sleep(settlingMillis);
        return new Outcome(response, List.copyOf(loggedErrors));
    }
}
