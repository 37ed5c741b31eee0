package dev.errata.internal.map.report;

import java.util.ArrayList;
import java.util.List;

/** The lines of one endpoint, in columns for a terminal. A long name widens only its own endpoint's. */
final class Columns {
    private record Row(String subject, String place, String note) {}

    private static final int GAP = 2;

    private final List<Row> rows = new ArrayList<>();
    private int subjectWidth = 34;
    private int placeWidth = 18;

    void add(String subject, String place, String note) {
        Row row = new Row(Escapes.terminal(subject), Escapes.terminal(place), Escapes.terminal(note));
        rows.add(row);
        subjectWidth = Math.max(subjectWidth, row.subject().length() + GAP);
        if (!note.isEmpty()) {
            placeWidth = Math.max(placeWidth, row.place().length() + GAP);
        }
    }

    String text() {
        StringBuilder text = new StringBuilder();
        for (Row row : rows) {
            String line = padded(row.subject(), subjectWidth) + padded(row.place(), placeWidth) + row.note();
            text.append(line.stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
