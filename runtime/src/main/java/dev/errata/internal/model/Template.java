package dev.errata.internal.model;

import dev.errata.internal.grammar.TemplateSyntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A declared error's message, split at its placeholders. */
public final class Template {
    /** The texts before, between and after the placeholders. */
    private final List<String> literals;

    /** For each placeholder, the position of its field. */
    private final int[] positions;

    /** The processor has reported any brace that names no field, and here it is only text. */
    Template(String template, List<FieldDefinition> fields) {
        List<String> names = new ArrayList<>();
        for (FieldDefinition field : fields) {
            names.add(field.name());
        }
        List<String> texts = new ArrayList<>();
        int[] found = new int[template.length()];
        StringBuilder text = new StringBuilder();
        for (TemplateSyntax.Piece piece : TemplateSyntax.parse(template)) {
            if (piece instanceof TemplateSyntax.Literal literal) {
                text.append(literal.text());
            } else if (piece instanceof TemplateSyntax.StrayBrace stray) {
                text.append(stray.brace());
            } else if (piece instanceof TemplateSyntax.Placeholder placeholder) {
                int position = names.indexOf(placeholder.name());
                if (position < 0) {
                    text.append('{').append(placeholder.name()).append('}');
                } else {
                    found[texts.size()] = position;
                    texts.add(text.toString());
                    text.setLength(0);
                }
            }
        }
        this.positions = Arrays.copyOf(found, texts.size());
        texts.add(text.toString());
        this.literals = texts;
    }

    /** Returns a template that no compiler has checked, or null if it is blank or has a brace that names no field. */
    public static @Nullable Template ifSound(String template, List<FieldDefinition> fields) {
        for (TemplateSyntax.Piece piece : TemplateSyntax.parse(template)) {
            if (piece instanceof TemplateSyntax.StrayBrace
                    || (piece instanceof TemplateSyntax.Placeholder placeholder
                            && fields.stream().noneMatch(field -> field.name().equals(placeholder.name())))) {
                return null;
            }
        }
        return template.isBlank() ? null : new Template(template, fields);
    }

    /** Returns the message, given the text of the field at each position. It stops once it is over the limit. */
    public String render(IntFunction<String> fieldText, int limit) {
        if (positions.length == 0) {
            return literals.get(0);
        }
        StringBuilder out = new StringBuilder(64).append(literals.get(0));
        for (int i = 0; i < positions.length && out.length() <= limit; i++) {
            out.append(fieldText.apply(positions[i])).append(literals.get(i + 1));
        }
        return out.toString();
    }
}
