package dev.errata.processor.diagnostic;

import java.util.Locale;

/** The rules of the annotation processor. */
public enum Rule implements RuleDescription {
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
    BREAKING_CHANGE(Group.CONVENTION, Level.ERROR);

    private final Group group;
    private final Level defaultLevel;

    Rule() {
        this(Group.ALWAYS, Level.ERROR);
    }

    Rule(Group group, Level defaultLevel) {
        this.group = group;
        this.defaultLevel = defaultLevel;
    }

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public Group group() {
        return group;
    }

    @Override
    public Level defaultLevel() {
        return defaultLevel;
    }
}
