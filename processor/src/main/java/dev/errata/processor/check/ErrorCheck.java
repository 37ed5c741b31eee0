package dev.errata.processor.check;

import dev.errata.Kind;
import dev.errata.processor.diagnostic.Reporter;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.model.ClassId;
import dev.errata.processor.model.ErrorDeclaration;
import dev.errata.processor.model.ErrorDeclaration.AnnotationValues;
import dev.errata.processor.model.ErrorDeclaration.Flaw;
import dev.errata.processor.model.ErrorDeclaration.TypeUse;
import dev.errata.processor.model.ErrorDeclaration.Unresolved;
import dev.errata.processor.model.ErrorSpec;
import dev.errata.processor.model.ErrorSpec.Parent;
import dev.errata.processor.model.InheritedNames;
import dev.errata.processor.model.Status;
import dev.errata.processor.model.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Applies the rules that concern one error alone, and keeps what is sound. */
final class ErrorCheck {
    /** What has become of a parent's record. */
    enum RecordState {
        GENERATED,
        /** This compile left it out, and has said why. */
        DROPPED,
        /** Its interface was compiled without the processor. */
        MISSING
    }

    private final ErrorDeclaration declaration;
    private final String name;
    private final Reporter reporter;

    ErrorCheck(ErrorDeclaration declaration, Reporter reporter) {
        this.declaration = declaration;
        this.name = declaration.type().simpleName();
        this.reporter = reporter;
    }

    ErrorSpec check(Function<ErrorDeclaration, RecordState> states) {
        AnnotationValues stated = declaration.stated();
        declaration.flaws().forEach(flaw -> reporter.report(Rule.BAD_TARGET, declaration.site(), explain(flaw)));
        declaration.unresolved().forEach(this::reportUnresolved);
        Conventions.check(declaration, reporter);
        FieldCheck fields = new FieldCheck(declaration, reporter);
        if (declaration.flaws().isEmpty()) {
            TemplateCheck.check(stated, fields.names, reporter);
            checkStatus();
        }
        List<Parent> parents = soundParents(states);
        boolean implemented = fields.implementable
                && declaration.flaws().isEmpty()
                && declaration.unresolved().isEmpty()
                && !declaration.extendsErr()
                && parents.size() == declaration.parents().size();
        return new ErrorSpec(
                declaration.type(),
                implemented,
                stated.sentinel(),
                declaration.names(),
                declaration.code(),
                declaration.template(),
                Optional.of(stated.hint()).filter(hint -> !hint.isBlank()),
                declaration.status(),
                fields.fields,
                parents,
                soundMatches(),
                new AdoptionCheck(declaration, reporter).check(fields.fields),
                implemented ? declaration.members().scope() : InheritedNames.EMPTY);
    }

    private String explain(Flaw flaw) {
        return switch (flaw) {
            case NOT_INTERFACE -> "declare " + name + " as an interface: the processor writes the class";
            case GENERIC -> "remove the type parameters of " + name + ": an accessor's type may still be generic";
            case PRIVATE -> "remove private from " + name + " and the types around it: its record must implement it";
            case SEALED -> "remove sealed from " + name + ": its record must implement it";
            case BOTH_ANNOTATIONS -> name + " is both a @Sentinel and an @ErrorType: keep @ErrorType if it has fields";
        };
    }

    private void reportUnresolved(Unresolved unresolved) {
        String what = unresolved.text().isEmpty() ? "a name that " + name + " uses here" : unresolved.text();
        reporter.report(
                Rule.UNRESOLVED_TYPE,
                unresolved.site(),
                what + " does not exist, and no processor generated it: check its spelling and its import");
    }

    private void checkStatus() {
        AnnotationValues stated = declaration.stated();
        if (stated.httpStatus() == 0) {
            return;
        }
        if (!Status.isErrorStatus(stated.httpStatus())) {
            reporter.report(
                    Rule.BAD_STATUS,
                    stated.site().at("httpStatus"),
                    stated.httpStatus() + " is not an error status: use one from 400 to 599");
        }
        if (!declaration.status().isKnown() && declaration.unresolved().isEmpty()) {
            reporter.report(
                    Rule.BAD_STATUS,
                    stated.site().at("httpStatus"),
                    "state a kind for " + name + ": without one it is a plain 500, whatever its httpStatus");
        }
    }

    private List<Parent> soundParents(Function<ErrorDeclaration, RecordState> states) {
        if (declaration.extendsErr()) {
            badParent(name + " must not extend Err: its record does that");
        }
        List<Parent> parents = new ArrayList<>();
        for (ErrorDeclaration parent : declaration.parents()) {
            RecordState state = states.apply(parent);
            if (!parent.stated().sentinel()) {
                badParent(name + " cannot extend " + parent.type().simpleName()
                        + ", an @ErrorType: let both extend a @Sentinel");
            } else if (state == RecordState.MISSING) {
                badParent(parent.record() + " does not exist: compile " + parent.type() + " with the processor");
            } else if (state == RecordState.GENERATED) {
                parents.add(new Parent(parent.domain(), parent.names(), parent.code()));
            }
        }
        List<ErrorDeclaration> opinions = declaration.parents().stream()
                .filter(parent -> parent.status().isKnown())
                .toList();
        if (declaration.stated().kind() == Kind.UNKNOWN
                && opinions.stream()
                        .anyMatch(parent ->
                                parent.status().kind() != declaration.status().kind())) {
            badParent("state a kind for " + name + ", as its parents disagree: "
                    + opinions.stream()
                            .map(parent -> parent.type().simpleName() + " is "
                                    + parent.status().kind())
                            .collect(Collectors.joining(", ")));
        }
        return parents;
    }

    private void badParent(String message) {
        reporter.report(Rule.BAD_PARENT, declaration.site(), message);
    }

    private List<ClassId> soundMatches() {
        List<ClassId> matches = new ArrayList<>();
        for (TypeUse match : declaration.stated().matches()) {
            if (!match.accessible()) {
                reporter.report(
                        Rule.BAD_TARGET,
                        match.site(),
                        "generated code cannot see " + match.type() + ": make it visible in this package");
            } else if (match.resolved() && match.type() instanceof TypeRef.Named named) {
                matches.add(named.id());
            }
        }
        return matches;
    }
}
