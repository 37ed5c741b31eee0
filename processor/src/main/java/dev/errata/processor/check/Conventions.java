package dev.errata.processor.check;

import dev.errata.processor.diagnostic.MessageStyle;
import dev.errata.processor.diagnostic.Reporter;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.diagnostic.Wording;
import dev.errata.processor.model.ErrorDeclaration;
import dev.errata.processor.model.ErrorDeclaration.AnnotationValues;
import dev.errata.processor.model.ErrorField;
import dev.errata.processor.model.ErrorNames;
import dev.errata.processor.model.Site;
import dev.errata.processor.model.TypeRef;
import dev.errata.processor.model.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The naming and style rules. Breaking one changes nothing that is generated. */
final class Conventions {
    private static final Pattern ERROR_NAME = Pattern.compile("[A-Z][A-Za-z0-9]*");
    private static final Pattern BARE_AFFIX = Pattern.compile("Err(?![a-z]).*|Error|Exception");
    private static final Pattern FIELD_NAME = Pattern.compile("[a-z][A-Za-z0-9]*");
    private static final Pattern CODE = Pattern.compile("[A-Z0-9_]+");
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");
    private static final Pattern PREFIX = Pattern.compile("(failed to|error)\\b", Pattern.CASE_INSENSITIVE);

    /** Only the end of a name says what it holds: {@code accessToken} is a secret, and {@code tokenCount} is not. */
    private static final Pattern SECRET = Pattern.compile("(^|_)(PASSWORD|PASSWD|PASSPHRASE|SECRET|TOKEN|CREDENTIAL"
            + "|API_?KEY|PRIVATE_KEY)S?(_(KEY|VALUE|HASH|TEXT|STRING))?\\d*$");

    private Conventions() {}

    static void check(ErrorDeclaration declaration, Reporter reporter) {
        String name = declaration.type().simpleName();
        if (declaration.adopts().classes().stream()
                .noneMatch(adopted -> adopted.id().simpleName().equals(name))) {
            checkName(declaration, reporter);
        }
        AnnotationValues stated = declaration.stated();
        // No text follows a hint, so it may be a sentence, or end in the dot of a command.
        if (LINE_BREAK.matcher(stated.hint()).find()) {
            reporter.report(
                    Rule.MESSAGE_STYLE,
                    stated.site().at("hint"),
                    "remove the line break from " + Wording.quote(stated.hint()) + ": a hint is one line");
        }
        if (declaration.adopts().stated()) {
            return; // Its code and its text were promised to clients before it was declared.
        }
        if (!stated.code().isEmpty() && !CODE.matcher(stated.code()).matches()) {
            String better = Words.of(stated.code()).constant();
            reporter.report(
                    Rule.CODE_FORMAT,
                    stated.site().at("code"),
                    "write the code " + Wording.quote(stated.code()) + " in capitals, digits and underscores, as in "
                            + (CODE.matcher(better).matches() ? better : "NOT_FOUND"));
        }
        Site message = stated.site().at("message");
        MessageStyle.faults(stated.message()).forEach(fault -> reporter.report(Rule.MESSAGE_STYLE, message, fault));
        Matcher prefix = PREFIX.matcher(stated.message());
        if (prefix.lookingAt()) {
            reporter.report(
                    Rule.MESSAGE_PREFIX,
                    message,
                    "remove the leading " + Wording.quote(prefix.group()) + ": every link of a chain is a failure");
        }
    }

    private static void checkName(ErrorDeclaration declaration, Reporter reporter) {
        String name = declaration.type().simpleName();
        ErrorNames names = declaration.names();
        String better = ErrorNames.of(Words.of(names.base()).upperCamel()).base();
        boolean usable = ERROR_NAME.matcher(better).matches()
                && !BARE_AFFIX.matcher(better).matches();
        String reason;
        if (!ERROR_NAME.matcher(name).matches()) {
            reason = "an error's name matches " + ERROR_NAME;
        } else if (name.equals(names.base()) && usable) {
            return;
        } else if (name.endsWith("Exception")) {
            reason = "its exception is named " + names.exception();
        } else if (name.endsWith("Error")) {
            reason = "its record is named " + names.record();
        } else {
            reason = "the prefix Err belongs to generated constants, such as " + names.constant();
        }
        reporter.report(
                Rule.ERROR_NAME,
                declaration.site(),
                "rename " + name + (usable ? " to " + better : "") + ": " + reason);
    }

    static void check(ErrorField field, boolean adopted, Site site, Reporter reporter) {
        Words words = Words.of(field.name());
        if (!adopted && !FIELD_NAME.matcher(field.name()).matches()) {
            String better = FIELD_NAME.matcher(words.lowerCamel()).matches() ? " to " + words.lowerCamel() : "";
            reporter.report(
                    Rule.FIELD_NAME,
                    site,
                    "rename " + field.name() + better + ": a field's name matches " + FIELD_NAME);
        }
        // A primitive with such a name is a count or a flag: maxTokens, hasPassword.
        if (!field.sensitive() && !(field.type() instanceof TypeRef.Primitive)) {
            checkSecret(field.name(), site.annotation().isEmpty() ? "@Sensitive" : "sensitive = true", site, reporter);
        }
    }

    static void checkSecret(String name, String mark, Site site, Reporter reporter) {
        if (SECRET.matcher(Words.of(name).constant()).find()) {
            reporter.report(
                    Rule.SENSITIVE_FIELD,
                    site,
                    "mark " + name + " with " + mark + ": otherwise its value goes to logs and clients");
        }
    }
}
