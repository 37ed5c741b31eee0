package dev.errata.processor.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/**
 * What options and {@code @SuppressErrata} need to know of a rule. The processor's rules are the constants of {@link
 * Rule}, and each of the plugin's is a provider of this service.
 */
public interface RuleDescription {
    /** Where a rule's level is set, if anywhere. */
    enum Group {
        ALWAYS,
        CONVENTION,
        USE_SITE
    }

    /** Users write the id in builds and source, so it is never renamed. */
    String id();

    Group group();

    Level defaultLevel();

    default boolean canBeSuppressed() {
        return group() != Group.ALWAYS;
    }

    /** Returns a diagnostic's whole text. */
    default String tag(String message) {
        return "[errata:" + id() + "] " + message;
    }

    /** Returns a new instance of each of the plugin's rules. */
    static List<RuleDescription> ofPlugin() {
        List<RuleDescription> rules = new ArrayList<>();
        ServiceLoader.load(RuleDescription.class, RuleDescription.class.getClassLoader())
                .forEach(rules::add);
        return rules;
    }
}
