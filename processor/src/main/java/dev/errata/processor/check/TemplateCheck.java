package dev.errata.processor.check;

import dev.errata.internal.grammar.TemplateSyntax;
import dev.errata.processor.diagnostic.Reporter;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.diagnostic.Wording;
import dev.errata.processor.model.ErrorDeclaration.AnnotationValues;
import java.util.Collection;

/** The rule {@code bad-template}. */
final class TemplateCheck {
    private static final String LITERAL = "write {{ and }} for literal braces";

    private TemplateCheck() {}

    static void check(AnnotationValues stated, Collection<String> fields, Reporter reporter) {
        for (TemplateSyntax.Piece piece : TemplateSyntax.parse(stated.message())) {
            if (piece instanceof TemplateSyntax.StrayBrace stray) {
                String where = " in " + Wording.quote(stated.message());
                report(stated, "unbalanced '" + stray.brace() + "'" + where + ": " + LITERAL, reporter);
            } else if (piece instanceof TemplateSyntax.Placeholder placeholder
                    && !fields.contains(placeholder.name())) {
                report(stated, unknown(placeholder.name(), fields, stated.sentinel()), reporter);
            }
        }
    }

    private static String unknown(String name, Collection<String> fields, boolean sentinel) {
        String otherwise = (sentinel ? "use @ErrorType to declare one, or " : "declare it, or ") + LITERAL;
        return "the placeholder " + Wording.quote("{" + name + "}") + " names no field: "
                + Wording.nearest(name, fields)
                        .map(field -> "did you mean {" + field + "}?")
                        .orElse(otherwise);
    }

    private static void report(AnnotationValues stated, String message, Reporter reporter) {
        reporter.report(Rule.BAD_TEMPLATE, stated.site().at("message"), message);
    }
}
