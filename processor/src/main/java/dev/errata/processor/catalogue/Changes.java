package dev.errata.processor.catalogue;

import dev.errata.processor.catalogue.Catalogue.DataEntry;
import dev.errata.processor.catalogue.Catalogue.Entry;
import dev.errata.processor.catalogue.Catalogue.FieldEntry;
import dev.errata.processor.catalogue.Catalogue.ParentEntry;
import dev.errata.processor.model.ErrorDeclaration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The differences between one released error and what it is now. */
final class Changes {
    private final List<String> toRestore = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();

    Changes(Entry old, Entry now, ErrorDeclaration declaration) {
        if (!old.kind().equals(now.kind())) {
            toRestore.add("the kind " + old.kind() + ", which is now " + now.kind());
        }
        if (old.status() != now.status()) {
            toRestore.add("the status " + old.status() + ", which is now " + now.status());
        }
        compareFields(old.fields(), now.fields(), "field", "", old.interfaceName() != null);
        compareData(old, now);
        old.parents().stream()
                .filter(parent -> !descendsFrom(declaration, parent))
                .forEach(parent -> toRestore.add("the parent " + parent.code() + " of " + parent.domain()));
    }

    /** Returns what breaks clients, each as a phrase that follows "restore". */
    List<String> toRestore() {
        return toRestore;
    }

    /** Returns what changes for clients, but is usually meant. */
    List<String> cautions() {
        return cautions;
    }

    private void compareFields(
            List<FieldEntry> before, List<FieldEntry> after, String noun, String owner, boolean knowsWithheld) {
        Map<String, FieldEntry> byName = new LinkedHashMap<>();
        after.forEach(field -> byName.putIfAbsent(field.name(), field));
        for (FieldEntry old : before) {
            FieldEntry now = byName.get(old.name());
            String subject = "the " + noun + " " + old.name() + owner;
            if (now == null) {
                toRestore.add(subject);
            } else if (!now.type().equals(old.type())) {
                toRestore.add("the type " + old.type() + " of " + old.name() + owner + ", which is now " + now.type());
            } else if (now.sensitive() && !old.sensitive()) {
                cautions.add(subject + " is now sensitive, so clients no longer get it");
            } else if (now.withheld() && knowsWithheld && !old.withheld() && !old.sensitive()) {
                cautions.add(subject + " now holds an error, so clients no longer get it");
            }
        }
        List<String> kept = before.stream()
                .map(FieldEntry::name)
                .filter(byName::containsKey)
                .toList();
        if (!kept.equals(byName.keySet().stream().filter(kept::contains).toList())) {
            toRestore.add("the order of the " + noun + "s " + String.join(", ", kept) + owner);
        }
    }

    private void compareData(Entry old, Entry now) {
        Map<String, DataEntry> added = new LinkedHashMap<>();
        now.data().forEach(record -> added.put(record.type(), record));
        for (DataEntry before : old.data()) {
            DataEntry after = added.remove(before.type());
            if (after != null) {
                compareFields(before.components(), after.components(), "component", " of " + before.type(), false);
            } else if (sends(now, before.type())) {
                toRestore.add("@ErrorData on " + before.type());
            }
        }
        added.keySet().stream()
                .filter(type -> sends(old, type))
                .forEach(type ->
                        cautions.add(type + " is now @ErrorData, so clients get an object where they got text"));
    }

    /** Whether any field or component that is sent has the type in its own. */
    private static boolean sends(Entry error, String type) {
        Pattern mention = Pattern.compile("(^|[< ])" + Pattern.quote(type) + "($|[>,])");
        return Stream.concat(
                        error.fields().stream(), error.data().stream().flatMap(record -> record.components().stream()))
                .anyMatch(field -> !field.sensitive()
                        && !field.withheld()
                        && mention.matcher(field.type()).find());
    }

    /** A parent that became a grandparent is not dropped. */
    private static boolean descendsFrom(ErrorDeclaration error, ParentEntry ancestor) {
        return error.parents().stream()
                .anyMatch(parent -> new ParentEntry(parent.domain().name(), parent.code()).equals(ancestor)
                        || descendsFrom(parent, ancestor));
    }
}
