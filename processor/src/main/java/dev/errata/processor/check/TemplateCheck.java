package dev.errata.processor.check;

import dev.errata.internal.grammar.TemplateSyntax;
import dev.errata.processor.diagnostic.Reporter;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.diagnostic.Wording;
import dev.errata.processor.model.ErrorDeclaration.AnnotationValues;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The rule {@code bad-template}. */
final class TemplateCheck {
    private static final String LITERAL = "write {{ and }} for literal braces";

    private TemplateCheck() {}

    static void check(AnnotationValues stated, Collection<String> fields, Reporter reporter) {
        faultsOf(stated.message(), fields, stated.sentinel())
                .forEach(fault ->
                        reporter.report(Rule.BAD_TEMPLATE, stated.site().at("message"), fault));
        faultsOf(stated.hint(), fields, stated.sentinel())
                .forEach(fault ->
                        reporter.report(Rule.BAD_TEMPLATE, stated.site().at("hint"), fault));
    }

    private static List<String> faultsOf(String template, Collection<String> fields, boolean sentinel) {
        List<String> faults = new ArrayList<>();
        for (TemplateSyntax.Piece piece : TemplateSyntax.parse(template)) {
            if (piece instanceof TemplateSyntax.StrayBrace stray) {
                faults.add("unbalanced '" + stray.brace() + "' in " + Wording.quote(template) + ": " + LITERAL);
            } else if (piece instanceof TemplateSyntax.Placeholder placeholder
                    && !fields.contains(placeholder.name())) {
                faults.add(unknown(placeholder.name(), fields, sentinel));
            }
        }
        return faults;
    }

    private static String unknown(String name, Collection<String> fields, boolean sentinel) {
        String otherwise = (sentinel ? "use @ErrorType to declare one, or " : "declare it, or ") + LITERAL;
        return "the placeholder " + Wording.quote("{" + name + "}") + " names no field: "
                + Wording.nearest(name, fields)
                        .map(field -> "did you mean {" + field + "}?")
                        .orElse(otherwise);
    }
}
