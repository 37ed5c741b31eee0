package dev.errata.processor.catalogue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.errata.processor.catalogue.Catalogue.DataEntry;
import dev.errata.processor.catalogue.Catalogue.Entry;
import dev.errata.processor.catalogue.Catalogue.FieldEntry;
import dev.errata.processor.catalogue.Catalogue.ParentEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Reads the JSON form of a catalogue. Members that it does not know are passed over. */
final class CatalogueReader {
    private CatalogueReader() {}

    /** Returns the catalogue, or throws with the reason why the file is not one. */
    static Catalogue read(Path file) throws IOException {
        try (JsonReader json = new JsonReader(Files.newBufferedReader(file))) {
            json.setStrictness(Strictness.STRICT);
            JsonObject root = object(JsonParser.parseReader(json));
            if (json.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonParseException("text follows the catalogue");
            }
            int version = number(root, "formatVersion");
            if (version != Catalogue.FORMAT_VERSION) {
                throw new JsonParseException(
                        "its formatVersion is " + version + ", and this processor reads " + Catalogue.FORMAT_VERSION);
            }
            return new Catalogue(
                    text(root, "domain"), text(root, "class"), list(root, "errors", CatalogueReader::entry));
        } catch (JsonParseException | NumberFormatException e) {
            throw new IOException(
                    e.getCause() == null ? e.getMessage() : e.getCause().getMessage(), e);
        }
    }

    private static Entry entry(JsonObject error) {
        return new Entry(
                text(error, "code"),
                text(error, "name"),
                error.has("interface") ? text(error, "interface") : null,
                flag(error, "sentinel"),
                text(error, "kind"),
                number(error, "status"),
                text(error, "template"),
                list(error, "fields", CatalogueReader::field),
                error.has("data") ? list(error, "data", CatalogueReader::data) : List.of(),
                list(error, "parents", parent -> new ParentEntry(text(parent, "domain"), text(parent, "code"))));
    }

    private static FieldEntry field(JsonObject field) {
        boolean withheld = field.has("withheld") && flag(field, "withheld");
        return new FieldEntry(text(field, "name"), text(field, "type"), flag(field, "sensitive"), withheld);
    }

    private static DataEntry data(JsonObject record) {
        return new DataEntry(text(record, "type"), list(record, "components", CatalogueReader::field));
    }

    private static JsonObject object(JsonElement element) {
        if (element instanceof JsonObject object) {
            return object;
        }
        throw new JsonParseException("an object is missing");
    }

    private static <T> List<T> list(JsonObject owner, String name, Function<JsonObject, T> reader) {
        if (!owner.has(name) || !owner.get(name).isJsonArray()) {
            throw new JsonParseException("\"" + name + "\" must be an array");
        }
        return owner.getAsJsonArray(name).asList().stream()
                .map(CatalogueReader::object)
                .map(reader)
                .toList();
    }

    private static String text(JsonObject owner, String name) {
        return value(owner, name, JsonPrimitive::isString, "a string").getAsString();
    }

    private static int number(JsonObject owner, String name) {
        return value(owner, name, JsonPrimitive::isNumber, "a number").getAsInt();
    }

    private static boolean flag(JsonObject owner, String name) {
        return value(owner, name, JsonPrimitive::isBoolean, "true or false").getAsBoolean();
    }

    private static JsonPrimitive value(JsonObject owner, String name, Predicate<JsonPrimitive> fits, String wanted) {
        if (owner.get(name) instanceof JsonPrimitive value && fits.test(value)) {
            return value;
        }
        throw new JsonParseException("\"" + name + "\" must be " + wanted);
    }
}
