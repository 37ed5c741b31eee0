package dev.errata.processor.check;

import dev.errata.processor.diagnostic.Reporter;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.diagnostic.Wording;
import dev.errata.processor.model.ErrorDeclaration;
import dev.errata.processor.model.ErrorDeclaration.ListedField;
import dev.errata.processor.model.ErrorDeclaration.Method;
import dev.errata.processor.model.ErrorDeclaration.TypeUse;
import dev.errata.processor.model.ErrorField;
import dev.errata.processor.model.FieldContent;
import dev.errata.processor.model.FieldMark;
import dev.errata.processor.model.Site;
import dev.errata.processor.model.TypeRef;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** The rule {@code bad-field}, for one error. It keeps the fields that a record can have. */
final class FieldCheck {
    /** A constructor has 255 slots, of which {@code this} and the cause take two. */
    private static final int SLOT_LIMIT = 253;

    private static final Set<String> OBJECT_METHODS =
            Set.of("clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");
    private static final Set<String> ERR_METHODS =
            Set.of("ownMessage", "unwrap", "unwrapAll", "fullMessage", "toException", "$descriptor", "$values");
    private static final Set<String> ERR_SIGNATURES = Set.of(
            "is(Err)",
            "wrap(String)",
            "causedBy(Err)",
            "causedBy(Throwable)",
            "$carrier(Err)",
            "$with(java.lang.Object[])");

    final List<ErrorField> fields = new ArrayList<>();

    /** Every name that was meant as a field, so that a template is not blamed for a field's fault. */
    final Set<String> names = new LinkedHashSet<>();

    /** Whether a record with these fields implements the interface. */
    boolean implementable = true;

    private final ErrorDeclaration declaration;
    private final Reporter reporter;
    private int slots;

    FieldCheck(ErrorDeclaration declaration, Reporter reporter) {
        this.declaration = declaration;
        this.reporter = reporter;
        declaration.members().listed().forEach(this::checkListed);
        declaration.members().methods().forEach(this::checkMethod);
    }

    private void checkListed(ListedField listed) {
        Site site = listed.site().at("name");
        if (!names.add(listed.name())) {
            fault(site, "the field " + Wording.quote(listed.name()) + " is declared twice: remove or rename one");
            return;
        }
        if (listed.mismatch() != null) {
            fault(
                    listed.type().site(),
                    "the field " + listed.name() + " is " + listed.type().type() + " here, and its accessor returns "
                            + listed.mismatch() + ": give them one type");
        }
        add(listed.name(), listed.type(), listed.content(), listed.marks(), site);
    }

    private void checkMethod(Method method) {
        String subject = method.signature() + (method.inheritedFrom() == null ? "" : " of " + method.inheritedFrom());
        boolean accessor = method.parameters().isEmpty();
        if (!method.isAbstract()) {
            if (accessor ? isReserved(method.name()) : ERR_SIGNATURES.contains(method.signature())) {
                fault(method.site(), "rename " + subject + ": the generated record has its own");
            } else if (accessor && method.generic() && names.contains(method.name())) {
                fault(method.site(), "rename " + subject + ": the field of that name cannot override it");
            }
        } else if (!accessor || method.generic()) {
            fault(
                    method.site(),
                    subject + " has " + (accessor ? "type " : "") + "parameters, so it cannot be a field: "
                            + "remove them, or make it a default method");
        } else if (declaration.stated().sentinel()) {
            names.add(method.name());
            fault(method.site(), "a sentinel has no fields, and " + subject + " would be one: use @ErrorType");
        } else if (names.add(method.name())) {
            if (method.inheritedFrom() != null) {
                fault(
                        method.site(),
                        "restate " + subject + " in " + declaration.type().simpleName()
                                + ", as an accessor or a @Field, to give it a place in the order of fields");
            }
            add(method.name(), method.returnType(), method.content(), method.marks(), method.site());
        }
    }

    private void add(String name, TypeUse use, FieldContent content, Set<FieldMark> marks, Site site) {
        TypeRef type = use.isUsable() ? use.type() : TypeRef.Named.OBJECT;
        implementable &= use.isUsable();
        slots += type.toString().equals("long") || type.toString().equals("double") ? 2 : 1;
        if (!isIdentifier(name)) {
            fault(site, "rename the field " + Wording.quote(name) + ": it is not a Java identifier");
        } else if (isReserved(name) || OBJECT_METHODS.contains(name)) {
            fault(site, "rename the field " + name + ": the generated record has its own " + name + "()");
        } else if (type.toString().equals("void")) {
            fault(use.site(), "the field " + name + " is void: give it a type, or make it a default method");
        } else if (slots > SLOT_LIMIT) {
            fault(site, "the field " + name + " is more than a constructor can take: group some fields in a record");
        } else {
            if (type instanceof TypeRef.Array) {
                fault(use.site(), "the field " + name + " is an array, which does not compare by value: use a List");
            } else if (!use.accessible()) {
                fault(use.site(), "generated code cannot see " + use.type() + ": make it visible in this package");
            }
            ErrorField field = withSoundContent(new ErrorField(name, type, marks, content), site);
            Conventions.check(field, declaration.adopts().stated(), site, reporter);
            if (field.retryAfter() && use.isUsable()) {
                checkRetryAfter(field, site);
            }
            fields.add(field);
        }
    }

    private void checkRetryAfter(ErrorField field, Site site) {
        String remove = "remove @RetryAfter from " + field.name();
        if (!field.type().is(Duration.class.getName())) {
            reporter.report(Rule.BAD_FIELD, site, remove + ", or make it a Duration");
        } else if (field.sensitive()) {
            reporter.report(Rule.BAD_FIELD, site, remove + ": a sensitive field is never sent");
        } else if (fields.stream().anyMatch(ErrorField::retryAfter)) {
            reporter.report(Rule.BAD_FIELD, site, remove + ": an error has one delay");
        }
    }

    private ErrorField withSoundContent(ErrorField field, Site site) {
        FieldContent content = field.content();
        if (!field.sensitive() && !content.inaccessible().isEmpty()) {
            content.inaccessible()
                    .forEach(type ->
                            fault(site, "generated code cannot see " + type + ": make it visible in this package"));
            return new ErrorField(field.name(), field.type(), field.marks(), FieldContent.UNKNOWN);
        }
        if (!field.marked()) {
            notePlainRecords(field, site);
        }
        return field;
    }

    private void notePlainRecords(ErrorField field, Site site) {
        List<FieldContent.PlainRecord> records = field.content().plainRecords();
        for (FieldContent.PlainRecord record : records) {
            String fix = "mark " + record.id().simpleName() + " with @ErrorData to send ";
            if (record.secret()) {
                reporter.report(
                        Rule.PLAIN_RECORD,
                        site,
                        fix + "the rest of it: it holds a @Sensitive component, so it is sensitive as a whole");
            } else if (field.sent()) {
                reporter.report(Rule.PLAIN_RECORD, site, fix + "it as an object: clients now get its toString()");
            }
        }
        if (field.sensitive() && records.stream().noneMatch(FieldContent.PlainRecord::secret)) {
            reporter.report(
                    Rule.PLAIN_RECORD,
                    site,
                    "hold " + field.content().secrets().get(0).simpleName()
                            + " in a collection or an @ErrorData record: " + field.type()
                            + " could print its @Sensitive component, so " + field.name() + " is sensitive as a whole");
        }
    }

    private boolean isReserved(String name) {
        return ERR_METHODS.contains(name)
                || (name.equals("cause") && !declaration.stated().sentinel());
    }

    private static boolean isIdentifier(String name) {
        return SourceVersion.isIdentifier(name)
                && !SourceVersion.isKeyword(name)
                && name.codePoints().noneMatch(Character::isIdentifierIgnorable);
    }

    private void fault(Site site, String message) {
        implementable = false;
        reporter.report(Rule.BAD_FIELD, site, message);
    }
}
