package dev.errata;

import dev.errata.spi.Declared;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declared error's message, split at its placeholders. */
final class Template {
    /** Literal texts, and between each two the index of a field. */
    private final String[] literals;

    private final int[] fields;

    /** The processor has checked the template. A brace that names no field is taken as text. */
    Template(String template, List<String> names, List<String> sensitive) {
        List<String> texts = new ArrayList<>();
        fields = new int[template.length() / 2];
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < template.length(); i++) {
            char c = template.charAt(i);
            boolean doubled = template.startsWith("{{", i) || template.startsWith("}}", i);
            int end = c == '{' && !doubled ? template.indexOf('}', i) : -1;
            int field = end < 0 ? -1 : names.indexOf(template.substring(i + 1, end));
            if (field < 0) {
                text.append(c);
                i += doubled ? 1 : 0;
                continue;
            }
            if (sensitive.contains(names.get(field))) {
                text.append("[redacted]");
            } else {
                fields[texts.size()] = field;
                texts.add(text.toString());
                text.setLength(0);
            }
            i = end;
        }
        texts.add(text.toString());
        literals = texts.toArray(new String[0]);
    }

    String render(Declared error) {
        if (literals.length == 1) {
            return literals[0];
        }
        @Nullable Object[] values = error.$values();
        StringBuilder out = new StringBuilder(64).append(literals[0]);
        for (int i = 1; i < literals.length && out.length() <= Text.MESSAGE_LIMIT; i++) {
            out.append(Text.ofValue(values[fields[i - 1]])).append(literals[i]);
        }
        return Text.cut(out.toString(), Text.MESSAGE_LIMIT);
    }
}
