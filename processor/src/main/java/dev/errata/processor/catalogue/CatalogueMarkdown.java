package dev.errata.processor.write;

import com.google.gson.stream.JsonWriter;
import dev.errata.processor.model.Catalogue;
import dev.errata.processor.model.Catalogue.Entry;
import dev.errata.processor.model.Catalogue.Field;
import dev.errata.processor.model.Catalogue.Identity;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HexFormat;

/** Writes a catalogue as JSON and as Markdown. */
final class CatalogueText {
    private CatalogueText() {}

    static String json(Catalogue catalogue) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent("  ");
            json.beginObject();
            json.name("formatVersion").value(Catalogue.FORMAT_VERSION);
            json.name("domain").value(catalogue.domain());
            json.name("class").value(catalogue.className());
            json.name("errors").beginArray();
            for (Entry error : catalogue.errors()) {
                write(error, json);
            }
            json.endArray().endObject();
        }
        return text + "\n";
    }

    private static void write(Entry error, JsonWriter json) throws IOException {
        json.beginObject();
        json.name("code").value(error.code());
        json.name("name").value(error.name());
        json.name("sentinel").value(error.sentinel());
        json.name("kind").value(error.kind());
        json.name("status").value(error.status());
        json.name("template").value(error.template());
        json.name("fields").beginArray();
        for (Field field : error.fields()) {
            json.beginObject();
            json.name("name").value(field.name());
            json.name("type").value(field.type());
            json.name("sensitive").value(field.sensitive());
            json.endObject();
        }
        json.endArray().name("parents").beginArray();
        for (Identity parent : error.parents()) {
            json.beginObject();
            json.name("domain").value(parent.domain());
            json.name("code").value(parent.code());
            json.endObject();
        }
        json.endArray().endObject();
    }

    static String markdown(Catalogue catalogue) {
        StringBuilder page = new StringBuilder("# Errors of ")
                .append(code(catalogue.domain()))
                .append('\n');
        for (Entry error : catalogue.errors()) {
            page.append("\n## ").append(code(error.code())).append("\n\n");
            page.append("- Message: ").append(code(error.template())).append('\n');
            page.append("- Kind: ")
                    .append(code(error.kind()))
                    .append(", status ")
                    .append(error.status())
                    .append('\n');
            for (Field field : error.fields()) {
                page.append("- Field ").append(code(field.name())).append(": ").append(code(field.type()));
                page.append(field.sensitive() ? ", sensitive\n" : "\n");
            }
            for (Identity parent : error.parents()) {
                page.append("- Is also ")
                        .append(code(parent.code()))
                        .append(" of ")
                        .append(code(parent.domain()))
                        .append('\n');
            }
        }
        return page.toString();
    }

    /** Returns a code span, in which Markdown reads nothing as markup. Its fence is longer than any that it holds. */
    private static String code(String text) {
        String fence = "`";
        while (text.contains(fence)) {
            fence += "`";
        }
        String padding = text.contains("`") || (text.startsWith(" ") && !text.isBlank()) ? " " : "";
        StringBuilder span = new StringBuilder(fence).append(padding);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                span.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                span.append(c);
            }
        }
        return span.append(padding).append(fence).toString();
    }
}
