package dev.errata.processor.catalogue;

import com.google.gson.stream.JsonWriter;
import dev.errata.processor.catalogue.Catalogue.DataEntry;
import dev.errata.processor.catalogue.Catalogue.Entry;
import dev.errata.processor.catalogue.Catalogue.FieldEntry;
import dev.errata.processor.catalogue.Catalogue.ParentEntry;
import dev.errata.processor.model.Adoption;
import dev.errata.processor.model.Domain;
import dev.errata.processor.model.ErrorField;
import dev.errata.processor.model.ErrorSpec;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;

/** Writes a domain's catalogue as JSON. */
public final class CatalogueJson {
    private CatalogueJson() {}

    public static String of(Domain domain) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent("  ");
            json.beginObject();
            json.name("formatVersion").value(Catalogue.FORMAT_VERSION);
            json.name("domain").value(domain.id().name());
            json.name("class").value(domain.id().generated().toString());
            json.name("errors").beginArray();
            for (ErrorSpec error : Catalogue.inOrder(domain)) {
                json.beginObject();
                write(Catalogue.entryOf(error), json);
                writeGuidance(domain, error, json);
                writeAdoptions(error, json);
                new SchemaWriter(json.name("schema")).write(error);
                json.endObject();
            }
            json.endArray().endObject();
        }
        return text + "\n";
    }

    private static void writeGuidance(Domain domain, ErrorSpec error, JsonWriter json) throws IOException {
        if (error.hint().isPresent()) {
            json.name("hint").value(error.hint().get());
        }
        Optional<String> docs = domain.id().docsOf(error.code());
        if (docs.isPresent()) {
            json.name("docs").value(docs.get());
        }
        Optional<ErrorField> delay =
                error.fields().stream().filter(ErrorField::retryAfter).findFirst();
        if (delay.isPresent()) {
            json.name("retryAfter").value(delay.get().name());
        }
    }

    private static void writeAdoptions(ErrorSpec error, JsonWriter json) throws IOException {
        if (!error.adoptions().isEmpty()) {
            json.name("adopts").beginArray();
            for (Adoption adoption : error.adoptions()) {
                json.value(adoption.adopted().binaryName());
            }
            json.endArray();
        }
        if (error.when().isPresent()) {
            json.name("when").value(error.when().get().toString());
        }
    }

    private static void write(Entry error, JsonWriter json) throws IOException {
        json.name("code").value(error.code());
        json.name("name").value(error.name());
        json.name("interface").value(error.interfaceName());
        json.name("sentinel").value(error.sentinel());
        json.name("kind").value(error.kind());
        json.name("status").value(error.status());
        json.name("template").value(error.template());
        write(error.fields(), json.name("fields"));
        json.name("data").beginArray();
        for (DataEntry record : error.data()) {
            json.beginObject().name("type").value(record.type());
            write(record.components(), json.name("components"));
            json.endObject();
        }
        json.endArray().name("parents").beginArray();
        for (ParentEntry parent : error.parents()) {
            json.beginObject();
            json.name("domain").value(parent.domain());
            json.name("code").value(parent.code());
            json.endObject();
        }
        json.endArray();
    }

    private static void write(List<FieldEntry> fields, JsonWriter json) throws IOException {
        json.beginArray();
        for (FieldEntry field : fields) {
            json.beginObject();
            json.name("name").value(field.name());
            json.name("type").value(field.type());
            json.name("sensitive").value(field.sensitive());
            json.name("withheld").value(field.withheld());
            json.endObject();
        }
        json.endArray();
    }
}
