package dev.errata.internal.link;

import dev.errata.Err;
import java.util.List;

/** What a link tells the full message that is being built: its text, if it has any, and then at most one next step. */
public interface MessageSink {
    String BETWEEN_MEMBERS = "; ";
    String BEFORE_CAUSE = ": ";

    void text(String text);

    /** Adds a text that the next one follows with no separator. */
    void prefix(String text);

    /** Adds an exception's text. It may hold its causes' text already, which is then not repeated. */
    void exceptionText(String text);

    /** Goes on with one error. */
    void then(Err next);

    /** Goes on with each error in turn. */
    void then(List<Err> members, String separator);

    /** Goes on with a join in a format of the user's choice. */
    void then(FormattedJoin join);
}
