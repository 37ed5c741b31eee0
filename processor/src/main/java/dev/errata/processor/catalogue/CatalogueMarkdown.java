package dev.errata.processor.catalogue;

import dev.errata.processor.catalogue.Catalogue.DataEntry;
import dev.errata.processor.catalogue.Catalogue.Entry;
import dev.errata.processor.catalogue.Catalogue.FieldEntry;
import dev.errata.processor.catalogue.Catalogue.ParentEntry;
import dev.errata.processor.model.Adoption;
import dev.errata.processor.model.Domain;
import dev.errata.processor.model.ErrorSpec;
import java.util.HexFormat;

/** Writes a domain's catalogue as Markdown. */
public final class CatalogueMarkdown {
    private CatalogueMarkdown() {}

    public static String of(Domain domain) {
        StringBuilder page = new StringBuilder("# Errors of ")
                .append(code(domain.id().name()))
                .append('\n');
        for (ErrorSpec spec : Catalogue.inOrder(domain)) {
            Entry error = Catalogue.entryOf(spec);
            page.append("\n## ").append(code(error.code())).append("\n\n");
            page.append("- Message: ").append(code(error.template())).append('\n');
            spec.hint()
                    .ifPresent(
                            hint -> page.append("- Hint: ").append(code(hint)).append('\n'));
            page.append("- Kind: ")
                    .append(code(error.kind()))
                    .append(", status ")
                    .append(error.status())
                    .append('\n');
            error.fields().forEach(field -> page.append("- Field ").append(describe(field)));
            for (DataEntry record : error.data()) {
                page.append("- Record ").append(code(record.type())).append('\n');
                record.components().forEach(component -> page.append("  - ").append(describe(component)));
            }
            String when = spec.when()
                    .map(condition -> " when " + code(condition.toString()))
                    .orElse("");
            for (Adoption adoption : spec.adoptions()) {
                page.append("- Adopts ")
                        .append(code(adoption.adopted().toString()))
                        .append(when)
                        .append('\n');
            }
            for (ParentEntry parent : error.parents()) {
                page.append("- Is also ")
                        .append(code(parent.code()))
                        .append(" of ")
                        .append(code(parent.domain()))
                        .append('\n');
            }
        }
        return page.toString();
    }

    private static String describe(FieldEntry field) {
        String remark = field.sensitive() ? ", sensitive" : field.withheld() ? ", withheld" : "";
        return code(field.name()) + ": " + code(field.type()) + remark + "\n";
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
