package dev.errata.processor.check;

import dev.errata.processor.diagnostic.Reporter;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.model.ClassId;
import dev.errata.processor.model.DomainId;
import dev.errata.processor.model.ErrorField;
import dev.errata.processor.model.ErrorSpec;
import dev.errata.processor.model.FieldContent;
import dev.errata.processor.model.InheritedNames;
import dev.errata.processor.model.Site;
import dev.errata.processor.model.TypeRef;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the clashes of names that qualifying cannot resolve: a generated type that hides one of the unnamed package,
 * and a member type of the user's interface that hides a generated one.
 */
final class HiddenNames {
    private final DomainId domain;
    private final Set<String> generated;
    private final Reporter reporter;

    HiddenNames(DomainId domain, Set<String> generated, Reporter reporter) {
        this.domain = domain;
        this.generated = generated;
        this.reporter = reporter;
    }

    /** Reports each clash, and returns the error without what it cannot name. */
    ErrorSpec resolve(ErrorSpec error) {
        List<ClassId> hidden = error.classes().filter(this::isHidden).distinct().toList();
        List<ClassId> hiding = error.scope().types().values().stream()
                .filter(member -> hides(member, error))
                .toList();
        if (hidden.isEmpty() && hiding.isEmpty()) {
            return error;
        }
        Site site = Site.ofType(error.declaration().toString());
        for (ClassId type : hidden) {
            reporter.report(
                    Rule.DUPLICATE,
                    site,
                    domain.generated().nested(type.topLevelName()) + " hides " + type.topLevelName()
                            + ": rename one, or move out of the unnamed package");
        }
        for (ClassId member : hiding) {
            reporter.report(
                    Rule.DUPLICATE,
                    site,
                    "rename " + member + ": in the generated record it hides another of that name");
        }
        return new ErrorSpec(
                error.declaration(),
                false,
                error.sentinel(),
                error.names(),
                error.code(),
                error.template(),
                error.hint(),
                error.status(),
                error.fields().stream().map(this::visible).toList(),
                error.parents(),
                error.matches().stream().filter(match -> !isHidden(match)).toList(),
                error.adoptions(),
                InheritedNames.EMPTY);
    }

    private boolean isHidden(ClassId type) {
        return type.packageName().isEmpty() && generated.contains(type.topLevelName());
    }

    /** JavaPoet qualifies on request what it would import, but never a type of this package or this class. */
    private boolean hides(ClassId member, ErrorSpec error) {
        Stream<ClassId> used = Stream.concat(
                Stream.concat(error.fields().stream().flatMap(ErrorField::classes), error.matches().stream()),
                error.parents().stream().map(parent -> parent.domain().generated()));
        return generated.contains(member.simpleName())
                || used.anyMatch(type -> type.packageName().equals(domain.packageName())
                        && type.topLevelName().equals(member.simpleName()));
    }

    private ErrorField visible(ErrorField field) {
        return field.classes().anyMatch(this::isHidden)
                ? new ErrorField(field.name(), TypeRef.Named.OBJECT, field.marks(), FieldContent.UNKNOWN)
                : field;
    }
}
