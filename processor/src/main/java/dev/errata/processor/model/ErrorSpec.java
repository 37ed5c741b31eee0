package dev.errata.processor.model;

import java.util.List;

/**
 * What is generated for one error.
 *
 * @param implemented whether the record implements the declaration. It cannot where a method broke a rule.
 */
public record ErrorSpec(
        ClassId declaration,
        boolean implemented,
        boolean sentinel,
        Names names,
        String code,
        String template,
        Status status,
        List<Field> fields,
        List<Parent> parents,
        List<ClassId> matches,
        Scope scope) {

    public record Field(String name, TypeRef type, boolean sensitive) {}

    /** A sentinel that the error extends directly. */
    public record Parent(DomainId domain, Names names, String code) {}
}
