package dev.errata.test;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.Result;
import java.util.List;
import java.util.Optional;

/** Makes one link of each kind that can be traced, each on a line of its own, for {@link TraceTest}. */
final class TracedProgram {
    private TracedProgram() {}

    public static void main(String[] args) {
        Err leaf = Optional.of("disk").map(Errors::of).orElseThrow();
        Err caused = Fixtures.ERR_DOWN.causedBy(leaf);
        Err wrapped = caused.wrap("read");
        Err formatted = Errors.errorf("row %d: %w", 7, wrapped);
        Result<Object> result = Result.run("job", steps -> {
            steps.check(formatted, "step");
            return null;
        });
        Err err = result.err();
        System.out.println(Errors.report(err));
        System.out.println(List.of(
                err, Errors.stream(err).count(), Errors.is(err, leaf), Errors.attributes(err), Problem.of(err)));
    }
}
