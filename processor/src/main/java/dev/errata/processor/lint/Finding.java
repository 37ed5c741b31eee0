package dev.errata.processor.lint;

import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;

/**
 * What a rule has to say of a tree.
 *
 * @param message the fix first, and then the reason
 * @param ceiling the loudest level that it takes, whatever its rule is set to
 */
record Finding(TreePath at, String message, Level ceiling) {
    Finding(TreePath at, String message) {
        this(at, message, Level.ERROR);
    }

    /** Returns a finding that release 0.2.0 did not make. It is never an error, so that what compiled then still does. */
    static Finding warning(TreePath at, String message) {
        return new Finding(at, message, Level.WARN);
    }
}
