package dev.errata.processor.check;

import dev.errata.processor.model.Declaration.Stated;
import java.util.Collection;

/** The rule {@code bad-template}. */
final class TemplateCheck {
    private static final String LITERAL = "write {{ and }} for literal braces";

    private TemplateCheck() {}

    static void check(Stated stated, Collection<String> fields, Reporter reporter) {
        String template = stated.message();
        int i = 0;
        while (i < template.length()) {
            char c = template.charAt(i);
            if (template.startsWith("{{", i) || template.startsWith("}}", i)) {
                i += 2;
            } else if (c != '{' && c != '}') {
                i++;
            } else {
                int end = c == '{' ? template.indexOf('}', i) : -1;
                String name = end < 0 ? "{" : template.substring(i + 1, end);
                if (name.contains("{")) {
                    report(stated, "unbalanced '" + c + "' in " + Wording.quote(template) + ": " + LITERAL, reporter);
                    i++;
                    continue;
                }
                if (!fields.contains(name)) {
                    report(stated, unknown(name, fields, stated.sentinel()), reporter);
                }
                i = end + 1;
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

    private static void report(Stated stated, String message, Reporter reporter) {
        reporter.report(Rule.BAD_TEMPLATE, stated.site().at("message"), message);
    }
}
