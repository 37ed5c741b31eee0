package dev.errata.internal.grammar;

import java.util.ArrayList;
import java.util.List;

/** The grammar of a declared message: text, in which <code>{name}</code> is a field and a doubled brace is a brace. */
public final class TemplateSyntax {
    /** One part of a template. */
    public sealed interface Piece {}

    /** Text, with its doubled braces made single. */
    public record Literal(String text) implements Piece {}

    /** A name in braces, which may or may not be a field's. */
    public record Placeholder(String name) implements Piece {}

    /** A single brace that neither opens nor closes a placeholder. */
    public record StrayBrace(char brace) implements Piece {}

    private TemplateSyntax() {}

    public static List<Piece> parse(String template) {
        List<Piece> pieces = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < template.length()) {
            char c = template.charAt(at);
            boolean doubled = template.startsWith("{{", at) || template.startsWith("}}", at);
            if (doubled || !isBrace(c)) {
                text.append(c);
                at += doubled ? 2 : 1;
                continue;
            }
            pieces.add(new Literal(text.toString()));
            text.setLength(0);
            int end = nextBrace(template, at + 1);
            if (c == '{' && template.startsWith("}", end)) {
                pieces.add(new Placeholder(template.substring(at + 1, end)));
                at = end + 1;
            } else {
                pieces.add(new StrayBrace(c));
                at++;
            }
        }
        pieces.add(new Literal(text.toString()));
        return pieces;
    }

    private static int nextBrace(String template, int from) {
        int at = from;
        while (at < template.length() && !isBrace(template.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isBrace(char c) {
        return c == '{' || c == '}';
    }
}
