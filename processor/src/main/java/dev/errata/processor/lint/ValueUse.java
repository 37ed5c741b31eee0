package dev.errata.processor.lint;

/** What the code around an expression does with its value. */
enum ValueUse {
    /** It is a statement, or the body of a function that returns nothing. */
    DROPPED,
    /** It goes into a local variable that is not read again. */
    UNREAD,
    /** It goes into a local variable that is assigned again before it is read. */
    OVERWRITTEN,
    /** It is a result whose value is taken out at once. */
    UNPACKED,
    /** It goes, perhaps through operators, to {@code assert} or to a method such as {@code assertTrue}. */
    ASSERTED,
    /** It goes, perhaps through operators, to any other method. */
    PASSED,
    /** It chooses the case of a {@code switch}. */
    SWITCHED_ON,
    /** Anything else. */
    READ
}
