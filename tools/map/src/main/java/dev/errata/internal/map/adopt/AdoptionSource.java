package dev.errata.internal.map.adopt;

import static java.util.stream.Collectors.joining;

import dev.errata.Kind;
import dev.errata.internal.map.Analysis;
import dev.errata.internal.map.FailureMap;
import dev.errata.internal.map.adopt.Getters.Field;
import dev.errata.internal.map.adopt.Getters.Reading;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.input.Program;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * Writes one Java file whose declarations adopt an application's exceptions. It is plain ASCII, and has no string with a
 * name from a class file in it. JavaPoet is not used, since it cannot put a declaration in a comment.
 */
public final class AdoptionSource {
    private static final String ANNOTATIONS = "dev/errata/annotations/";
    private static final String INDENT = "    ";
    private static final int WIDTH = 120;
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\p{ASCII}]");

    /** A line break would end a comment, and so would a backslash that starts the Unicode escape of one. */
    private static final Pattern UNSAFE_IN_COMMENT = Pattern.compile("[\\\\\\p{C}\\p{Zl}\\p{Zp}]");

    private final Classes classes;
    private final Plan plan;
    private final Namespace names;

    private AdoptionSource(Classes classes, Plan plan) {
        this.classes = classes;
        this.plan = plan;
        this.names = new Namespace(classes, plan.home());
    }

    /** Returns the source for a program, given its analysis and the map that the analysis made. */
    public static String of(Program program, Analysis analysis, FailureMap map) {
        Plan plan = Plan.of(new Candidates(program, analysis), map, analysis.classes());
        return NOT_ASCII
                .matcher(new AdoptionSource(analysis.classes(), plan).file())
                .replaceAll(letter -> Matcher.quoteReplacement(
                        letter.group().chars().mapToObj("\\u%04x"::formatted).collect(joining())));
    }

    private String file() {
        String domain = names.declareDomain();
        Map<Candidate, String> named = new LinkedHashMap<>();
        Stream.concat(
                        plan.candidates().stream().filter(candidate -> candidate.obstacle() == null),
                        plan.candidates().stream().filter(candidate -> candidate.obstacle() != null))
                .forEach(candidate -> named.put(candidate, names.declare(candidate.name())));
        List<String> members = new ArrayList<>();
        named.forEach((candidate, name) -> members.add(
                memberOf(candidate, name).map(line -> INDENT + line + "\n").collect(joining())));
        if (members.isEmpty()) {
            members.add(INDENT + "// No exception is left to adopt.\n");
        }
        String annotations = "@" + names.refer(ANNOTATIONS + "ErrorDomain") + "\n"
                + (names.refersToDeprecated()
                        ? "@" + names.refer("java/lang/SuppressWarnings") + "({\"deprecation\", \"removal\"})\n"
                        : "");
        return """
                // Save this as %s.java.
                // Clients see each error's code, message and fields, so read them before you delete a handler.
                %s%s
                %sinterface %s {
                %s}
                """.formatted(
                plan.home().isEmpty() ? domain : plan.home().replace('.', '/') + "/" + domain,
                plan.home().isEmpty() ? "" : "package " + plan.home() + ";\n\n",
                names.imports().stream().map(name -> "import " + name + ";\n").collect(joining()),
                annotations,
                domain,
                String.join("\n", members));
    }

    private Stream<String> memberOf(Candidate candidate, String name) {
        Reading reading = new Getters(classes, plan.home()).of(candidate.exception());
        Stream<String> notes = reading.notes().stream().map(AdoptionSource::comment);
        Stream<String> declaration = declarationOf(candidate, name, reading.fields()).stream();
        if (candidate.obstacle() == null) {
            return Stream.concat(notes, declaration);
        }
        String why = candidate.name().nested() + " is not adopted: " + candidate.obstacle() + ".";
        return Stream.of(Stream.of(comment(why)), notes, declaration.map(AdoptionSource::comment))
                .flatMap(lines -> lines);
    }

    private List<String> declarationOf(Candidate candidate, String name, List<Field> fields) {
        Integer status = candidate.status();
        Kind kind = status == null
                ? Kind.UNKNOWN
                : Kinds.of(status, candidate.name().simpleName());
        List<String> members = new ArrayList<>(List.of("kind = " + names.refer("dev/errata/Kind") + "." + kind));
        if (status != null && status != kind.httpStatus()) {
            members.add("httpStatus = " + status);
        }
        members.add("adopts = " + names.refer(candidate.exception()) + ".class");
        String annotation = "@" + names.refer(ANNOTATIONS + (fields.isEmpty() ? "Sentinel" : "ErrorType")) + "(";
        String oneLine = annotation + String.join(", ", members) + ")";
        List<String> lines = new ArrayList<>();
        if (INDENT.length() + oneLine.length() <= WIDTH) {
            lines.add(oneLine);
        } else {
            lines.add(annotation);
            for (int i = 0; i < members.size(); i++) {
                lines.add(INDENT + INDENT + members.get(i) + (i + 1 < members.size() ? "," : ")"));
            }
        }
        lines.add("interface " + name + (fields.isEmpty() ? " {}" : " {"));
        fields.forEach(field -> lines.add(INDENT + typeOf(field) + " " + field.name() + "();"));
        if (!fields.isEmpty()) {
            lines.add("}");
        }
        return lines;
    }

    private String typeOf(Field field) {
        String type = SourceVersion.isKeyword(field.type()) ? field.type() : names.refer(field.type());
        return field.element() == null ? type : type + "<" + names.refer(field.element()) + ">";
    }

    private static String comment(String text) {
        return "// "
                + UNSAFE_IN_COMMENT
                        .matcher(text)
                        .replaceAll(
                                unsafe -> "<U+%04X>".formatted(unsafe.group().codePointAt(0)));
    }
}
