package dev.errata.internal.cli.contract;

import static java.util.Objects.requireNonNull;

import com.google.gson.FormattingStyle;
import com.google.gson.GsonBuilder;
import dev.errata.internal.cli.contract.Node.Mapping;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.representer.StandardRepresenter;

/** Splices new members into a document's text, so that its comments, quotes and layout stay as they were written. */
final class Editor {
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n?|\n");
    private static final Pattern INDENTED = Pattern.compile("^[ \t]+(?=[^\\s#-])", Pattern.MULTILINE);

    /** Text that needs no quotes, even for the many readers of YAML 1.1, to which {@code NO} is false. */
    private static final Pattern PLAIN =
            Pattern.compile("(?i)(?!(y|n|yes|no|on|off|true|false|null)$)[a-z$][\\w./+ -]*");

    /** Of two edits at one position, the one in the inner mapping, whose keys start later, comes first. */
    private record Edit(int start, int end, int firstKey, String text) {}

    private final String text;
    private final boolean json;
    private final String lineBreak;
    private final String step;
    private final List<Edit> edits = new ArrayList<>();

    Editor(String text, boolean json) {
        this.text = text;
        this.json = json;
        this.lineBreak = first(LINE_BREAK, "\n");
        this.step = first(INDENTED, "  ");
    }

    private String first(Pattern pattern, String otherwise) {
        Matcher found = pattern.matcher(text);
        return found.find() ? found.group() : otherwise;
    }

    /** Adds members to the mapping under a key, which need not be there yet. Those that it has are left alone. */
    void addUnder(Mapping parent, String key, Map<String, ?> wanted) {
        Map<String, Object> members = new LinkedHashMap<>(wanted);
        members.keySet().removeIf(name -> parent.at(key, name).isPresent());
        if (members.isEmpty()) {
            return;
        }
        if (parent.at(key).orElse(null) instanceof Mapping child
                && !child.keys().isEmpty()) {
            append(child, members);
        } else if (parent.keys().containsKey(key)) {
            replace(parent, key, members);
        } else {
            append(parent, Map.of(key, members));
        }
    }

    void replace(Mapping parent, String key, Object value) {
        int start = requireNonNull(parent.keys().get(key));
        int end = requireNonNull(parent.members().get(key)).end();
        edits.add(new Edit(start, end, start, write(Map.of(key, value), parent, start)));
    }

    private void append(Mapping mapping, Map<String, ?> members) {
        if (mapping.keys().isEmpty()) {
            int brace = mapping.end() - 1;
            edits.add(new Edit(brace, brace, brace, write(members, mapping, brace)));
            return;
        }
        List<String> keys = List.copyOf(mapping.keys().keySet());
        String last = keys.get(keys.size() - 1);
        int key = requireNonNull(mapping.keys().get(last));
        int end = requireNonNull(mapping.members().get(last)).end();
        String separator = lineBreak + indentAt(key);
        if (mapping.braced()) {
            separator = isPretty(key) ? "," + separator : ", ";
        } else {
            // A comment at the end of the last line stays on that line.
            Matcher next = LINE_BREAK.matcher(text);
            end = next.find(end) ? next.start() : text.length();
        }
        int firstKey = requireNonNull(mapping.keys().get(keys.get(0)));
        edits.add(new Edit(end, end, firstKey, separator + write(members, mapping, key)));
    }

    /** Returns the members as they are written beside the key at a position, less the first line's indentation. */
    private String write(Map<String, ?> members, Mapping mapping, int key) {
        String written = mapping.braced() ? asJson(members, isPretty(key)) : asYaml(members);
        return written.strip().replace("\n", lineBreak + indentAt(key));
    }

    private String asJson(Map<String, ?> members, boolean pretty) {
        String object = new GsonBuilder()
                .serializeNulls()
                .disableHtmlEscaping()
                .setFormattingStyle(
                        pretty
                                ? FormattingStyle.PRETTY.withIndent(step)
                                : FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
                .create()
                .toJson(members);
        return object.substring(1, object.length() - 1).replace("\n" + step, "\n");
    }

    private String asYaml(Map<String, ?> members) {
        int indent = Math.max(2, Math.min(step.length(), 8));
        DumpSettings settings = DumpSettings.builder()
                .setDefaultFlowStyle(FlowStyle.BLOCK)
                .setIndent(indent)
                .setIndicatorIndent(indent)
                .setIndentWithIndicator(true)
                .setSplitLines(false)
                .setDereferenceAliases(true)
                .build();
        StandardRepresenter representer = new StandardRepresenter(settings) {
            @Override
            protected ScalarNode representScalar(Tag tag, String value, ScalarStyle style) {
                boolean plain = !tag.equals(Tag.STR) || PLAIN.matcher(value).matches();
                return new ScalarNode(tag, value, plain ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
            }
        };
        return new Dump(settings, representer).dumpToString(members);
    }

    /** Whether the key is in JSON and starts its line. */
    private boolean isPretty(int key) {
        int before = key - indentAt(key).length() - 1;
        return json && (text.startsWith("\n", before) || text.startsWith("\r", before));
    }

    private String indentAt(int key) {
        int start = key;
        while (text.startsWith(" ", start - 1) || text.startsWith("\t", start - 1)) {
            start--;
        }
        return text.substring(start, key);
    }

    String edited() {
        edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(edit -> -edit.firstKey()));
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            result.append(text, copied, edit.start()).append(edit.text());
            copied = edit.end();
        }
        return result.append(text, copied, text.length()).toString();
    }
}
