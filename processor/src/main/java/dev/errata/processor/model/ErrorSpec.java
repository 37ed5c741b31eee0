package dev.errata.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What is generated for one error.
 *
 * @param implemented whether the record implements the declaration. It cannot where a method broke a rule.
 */
public record ErrorSpec(
        ClassId declaration,
        boolean implemented,
        boolean sentinel,
        ErrorNames names,
        String code,
        String template,
        Optional<String> hint,
        Status status,
        List<ErrorField> fields,
        List<Parent> parents,
        List<ClassId> matches,
        List<Adoption> adoptions,
        InheritedNames scope) {

    /** A sentinel that the error extends directly. */
    public record Parent(DomainId domain, ErrorNames names, String code) {}

    /** Returns the {@code @ErrorData} records in some of the fields, each once, in order of name. */
    public List<DataRecord> data(Predicate<ErrorField> among) {
        Map<String, DataRecord> byName = new TreeMap<>();
        fields.stream()
                .filter(among)
                .flatMap(field -> field.data().stream())
                .forEach(record -> byName.putIfAbsent(record.name(), record));
        return List.copyOf(byName.values());
    }

    /** Returns the condition on which it adopts its classes, if it states one. */
    public Optional<Condition> when() {
        return adoptions.stream().findFirst().map(Adoption::test).map(Adoption.Test::condition);
    }

    /** Returns the classes of users that the error's generated code names. */
    public Stream<ClassId> classes() {
        return Stream.of(
                        Stream.of(declaration),
                        matches.stream(),
                        fields.stream().flatMap(ErrorField::classes),
                        parents.stream()
                                .map(parent -> parent.domain()
                                        .generated()
                                        .nested(parent.names().record())))
                .flatMap(ids -> ids);
    }
}
