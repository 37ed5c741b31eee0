package sample.imports;

import static sample.imports.ImportsErrors.ERR_MALFORMED;
import static sample.imports.ImportsErrors.ERR_NO_HEADER;

import dev.errata.Result;
import dev.errata.annotations.Fails;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import sample.imports.FileFaults.Forbidden;
import sample.imports.FileFaults.Malformed;
import sample.imports.FileFaults.NoInput;
import sample.users.User;

/** Reads the rows under the first header with a name and an email column, whichever separator it uses. */
final class UserFile {
    private static final Pattern BLANKS = Pattern.compile("[\\h\\v\\p{Cc}\\u200B\\uFEFF]+");

    private UserFile() {}

    @Fails({NoInput.class, Forbidden.class, Malformed.class})
    static Result<List<Row>> read(Path file) {
        return TextFile.read(file).flatMap(UserFile::parse).wrap("read " + file);
    }

    private static Result<List<Row>> parse(String text) {
        Result<List<Row>> rows = Result.failure(ERR_NO_HEADER);
        for (String separator : List.of(",", ";", "\t", "|")) {
            rows = rows.recoverWith(ImportsErrors::isNoHeader, err -> parse(text, separator));
        }
        return rows;
    }

    private static Result<List<Row>> parse(String text, String separator) {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        List<String> header = List.of();
        List<Row> rows = new ArrayList<>();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (Iterator<CSVRecord> records = parser.iterator();
                    records.hasNext();
                    line = parser.getCurrentLineNumber() + 1) {
                List<String> cells = records.next().stream().map(UserFile::tidy).toList();
                if (header.isEmpty()) {
                    header = asHeader(cells);
                } else if (!String.join("", cells).isEmpty()) {
                    User user = new User(cell(cells, header.indexOf("name")), cell(cells, header.indexOf("email")));
                    rows.add(new Row(
                            line, user, cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            return Result.failure(
                    header.isEmpty() ? ERR_NO_HEADER : ERR_MALFORMED.causedBy(e).wrap("line " + line));
        }
        return header.isEmpty() ? Result.failure(ERR_NO_HEADER) : Result.ok(rows);
    }

    /** Returns the columns' names, or none if this row is not the header. */
    private static List<String> asHeader(List<String> cells) {
        List<String> names = cells.stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[ _-]", ""))
                .toList();
        return Collections.frequency(names, "name") == 1 && Collections.frequency(names, "email") == 1
                ? names
                : List.of();
    }

    private static String cell(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    private static String tidy(String cell) {
        return BLANKS.matcher(cell).replaceAll(" ").strip();
    }
}
