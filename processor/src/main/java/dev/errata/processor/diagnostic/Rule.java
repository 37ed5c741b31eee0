package dev.errata.processor.diagnostic;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Every rule. Users write the ids in builds and source, so none is ever renamed. */
public enum Rule {
    BAD_TARGET,
    BAD_FIELD,
    BAD_TEMPLATE,
    BAD_PARENT,
    BAD_STATUS,
    BAD_ADOPTS,
    DUPLICATE,
    UNRESOLVED_TYPE,
    BAD_DOMAIN,
    BAD_OPTION,
    OLD_RUNTIME,

    ERROR_NAME(Group.CONVENTION, Level.ERROR),
    FIELD_NAME(Group.CONVENTION, Level.ERROR),
    CODE_FORMAT(Group.CONVENTION, Level.ERROR),
    MESSAGE_STYLE(Group.CONVENTION, Level.ERROR),
    MESSAGE_PREFIX(Group.CONVENTION, Level.OFF),
    SENSITIVE_FIELD(Group.CONVENTION, Level.WARN),
    UNUSED_SENSITIVE(Group.CONVENTION, Level.WARN),
    PLAIN_RECORD(Group.CONVENTION, Level.NOTE),
    CASE_COLLISION(Group.CONVENTION, Level.WARN),
    BREAKING_CHANGE(Group.CONVENTION, Level.ERROR),

    CONSTANT_NAME(Group.USE_SITE, Level.ERROR),
    TYPE_NAME(Group.USE_SITE, Level.ERROR),
    BAD_FORMAT(Group.USE_SITE, Level.ERROR),
    IGNORED_ERROR(Group.USE_SITE, Level.WARN),
    DIRECT_COMPARISON(Group.USE_SITE, Level.WARN),
    MESSAGE_MATCHING(Group.USE_SITE, Level.WARN),
    TEXT_STYLE(Group.USE_SITE, Level.WARN),
    LOST_CAUSE(Group.USE_SITE, Level.WARN),
    LOG_AND_RETURN(Group.USE_SITE, Level.WARN),
    UNLOGGED_ERROR(Group.USE_SITE, Level.WARN),
    RETURNED_IN_TRANSACTION(Group.USE_SITE, Level.WARN),
    RETURNED_TO_INTERCEPTOR(Group.USE_SITE, Level.WARN),
    HAND_IMPLEMENTED(Group.USE_SITE, Level.WARN),
    INIT_CYCLE(Group.USE_SITE, Level.WARN),
    UNDECLARED_ERROR(Group.USE_SITE, Level.ERROR),
    BAD_FAILS(Group.USE_SITE, Level.ERROR),
    STALE_FAILS(Group.USE_SITE, Level.WARN),
    MISSING_FAILS(Group.USE_SITE, Level.OFF);

    /** Where a rule's level is set, if anywhere. */
    public enum Group {
        ALWAYS,
        CONVENTION,
        USE_SITE
    }

    final Group group;
    final Level defaultLevel;

    Rule() {
        this(Group.ALWAYS, Level.ERROR);
    }

    Rule(Group group, Level defaultLevel) {
        this.group = group;
        this.defaultLevel = defaultLevel;
    }

    static Optional<Rule> withId(String id) {
        return Arrays.stream(values()).filter(rule -> rule.id().equals(id)).findFirst();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean canBeSuppressed() {
        return group != Group.ALWAYS;
    }

    /** Returns a diagnostic's whole text. */
    public String tag(String message) {
        return "[errata:" + id() + "] " + message;
    }
}
