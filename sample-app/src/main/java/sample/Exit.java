package sample;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.JoinFormat;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one place where an error becomes text and an exit code from {@code sysexits.h}. */
final class Exit {
    static final int USAGE = 64;

    /** A message is cut at 64 KB, so a large group is printed in parts. */
    private static final int MEMBERS_PER_LINE = 100;

    private Exit() {}

    static int with(@Nullable Err err, PrintWriter stderr) {
        if (err == null) {
            return 0;
        }
        Map<String, List<Err>> byCause = Errors.split(err).stream()
                .collect(groupingBy(
                        member -> Objects.requireNonNullElse(member.unwrap(), member)
                                .fullMessage(),
                        LinkedHashMap::new,
                        toList()));
        for (List<Err> group : byCause.values()) {
            for (int i = 0; i < group.size(); i += MEMBERS_PER_LINE) {
                Err part = Errors.join(group.subList(i, Math.min(i + MEMBERS_PER_LINE, group.size())));
                stderr.println("error: " + Errors.withFormat(part, JoinFormat.GROUPED));
            }
        }
        return switch (Errors.kindOf(err)) {
            case INVALID_ARGUMENT, ALREADY_EXISTS, OUT_OF_RANGE -> 65; // EX_DATAERR
            case NOT_FOUND -> 66; // EX_NOINPUT
            case UNAVAILABLE, UNIMPLEMENTED -> 69; // EX_UNAVAILABLE
            case UNKNOWN, INTERNAL -> 70; // EX_SOFTWARE
            case DATA_LOSS -> 74; // EX_IOERR
            case CANCELLED, DEADLINE_EXCEEDED, RESOURCE_EXHAUSTED, ABORTED -> 75; // EX_TEMPFAIL
            case PERMISSION_DENIED, UNAUTHENTICATED -> 77; // EX_NOPERM
            case FAILED_PRECONDITION -> 78; // EX_CONFIG
        };
    }
}
