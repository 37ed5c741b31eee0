package dev.errata.processor.model;

import dev.errata.Kind;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An annotated type as it was written, right or wrong.
 *
 * @param parents the nearest annotated supertypes, through any plain interfaces
 * @param unresolved the types and constants that do not exist, or not yet
 */
public record ErrorDeclaration(
        ClassId type,
        DomainId domain,
        AnnotationValues stated,
        Set<Flaw> flaws,
        Members members,
        Adopts adopts,
        List<ErrorDeclaration> parents,
        boolean extendsErr,
        List<Unresolved> unresolved,
        Status status) {

    /** Why a record cannot implement the type. */
    public enum Flaw {
        NOT_INTERFACE,
        GENERIC,
        PRIVATE,
        SEALED,
        BOTH_ANNOTATIONS
    }

    /** The annotation's members. A text is empty, and the status 0, where it states none. */
    public record AnnotationValues(
            Site site,
            boolean sentinel,
            String message,
            String hint,
            String code,
            Kind kind,
            int httpStatus,
            List<TypeUse> matches) {

        /** Returns the status that holds for an error with these parents. */
        public Status statusUnder(List<ErrorDeclaration> parents) {
            Status base = kind != Kind.UNKNOWN
                    ? new Status(kind, kind.httpStatus())
                    : parents.stream()
                            .map(ErrorDeclaration::status)
                            .filter(Status::isKnown)
                            .findFirst()
                            .orElse(Status.UNKNOWN);
            return base.isKnown() && Status.isErrorStatus(httpStatus) ? new Status(base.kind(), httpStatus) : base;
        }
    }

    /** The {@code @Field}s, and the methods that a record would have to implement or live with, its own first. */
    public record Members(List<ListedField> listed, List<Method> methods, InheritedNames scope) {
        public static final Members NONE = new Members(List.of(), List.of(), InheritedNames.EMPTY);
    }

    /**
     * The annotation's {@code adopts} and {@code when}.
     *
     * @param stated whether it lists any class, even one that does not exist
     * @param settled false if another round may change what was found, as when Lombok has yet to add a getter
     */
    public record Adopts(boolean stated, List<AdoptedClass> classes, String when, boolean settled) {
        public static final Adopts NONE = new Adopts(false, List.of(), "", true);
    }

    /** A type where it is written. Anything that generated code cannot name is not usable. */
    public record TypeUse(Site site, TypeRef type, boolean resolved, boolean accessible) {
        public boolean isUsable() {
            return resolved && accessible;
        }
    }

    /** A {@code @Field}, and the return type of an accessor of that name that it does not fit. */
    public record ListedField(
            Site site,
            String name,
            TypeUse type,
            FieldContent content,
            Set<FieldMark> marks,
            @Nullable TypeRef mismatch) {}

    /** An instance method. The site of an inherited one is that of the declared error. */
    public record Method(
            Site site,
            String name,
            List<String> parameters,
            TypeUse returnType,
            FieldContent content,
            boolean isAbstract,
            boolean generic,
            Set<FieldMark> marks,
            @Nullable ClassId inheritedFrom) {
        public String signature() {
            return name + "(" + String.join(", ", parameters) + ")";
        }
    }

    /** The text is empty where the compiler does not say what was written. */
    public record Unresolved(Site site, String text) {}

    public Site site() {
        return Site.ofType(type.toString());
    }

    public ErrorNames names() {
        return ErrorNames.of(type.simpleName());
    }

    public String code() {
        return stated.code().isEmpty() ? Words.of(names().base()).constant() : stated.code();
    }

    public String template() {
        return stated.message().isEmpty() ? Words.of(names().base()).phrase() : stated.message();
    }

    /** Returns the record that is generated for this error. */
    public ClassId record() {
        return domain.generated().nested(names().record());
    }
}
