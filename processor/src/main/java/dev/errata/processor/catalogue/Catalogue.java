package dev.errata.processor.model;

import java.util.Comparator;
import java.util.List;

/** What a domain promises outside the process, in order of code. */
public record Catalogue(String domain, String className, List<Entry> errors) {
    /** Raised only when an older reader would misread a file. Members may be added without it. */
    public static final int FORMAT_VERSION = 1;

    public record Entry(
            String code,
            String name,
            boolean sentinel,
            String kind,
            int status,
            String template,
            List<Field> fields,
            List<Identity> parents) {}

    public record Field(String name, String type, boolean sensitive) {}

    public record Identity(String domain, String code) {}

    public static Catalogue of(Domain domain) {
        return new Catalogue(
                domain.id().name(),
                domain.id().generated().toString(),
                domain.errors().stream()
                        .map(Catalogue::entryOf)
                        .sorted(Comparator.comparing(Entry::code))
                        .toList());
    }

    public static Entry entryOf(ErrorSpec error) {
        return new Entry(
                error.code(),
                error.names().base(),
                error.sentinel(),
                error.status().kind().name(),
                error.status().http(),
                error.template(),
                error.fields().stream()
                        .map(field -> new Field(field.name(), field.type().toString(), field.sensitive()))
                        .toList(),
                error.parents().stream()
                        .map(parent -> new Identity(parent.domain().name(), parent.code()))
                        .toList());
    }
}
