package dev.errata.processor.data;

import static dev.errata.processor.data.DataErrors.ERR_INVALID;
import static dev.errata.processor.data.DataErrors.asCounted;
import static dev.errata.processor.data.DataErrors.asNested;
import static dev.errata.processor.data.DataErrors.asRejected;
import static dev.errata.processor.data.DataErrors.isNested;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.processor.data.DataErrors.AnyError;
import dev.errata.processor.data.DataErrors.CountedError;
import dev.errata.processor.data.DataErrors.NestedError;
import dev.errata.processor.data.DataErrors.RejectedError;
import dev.errata.processor.data.Orders.Node;
import dev.errata.processor.data.Orders.Positive;
import dev.errata.processor.data.Orders.Range;
import dev.errata.processor.data.Orders.Violation;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final RejectedError rejected = new RejectedError(
            List.of(new Violation("city", "blank", "hunter2")), Optional.of(LocalDate.of(2026, 1, 2)));

    private final NestedError nested = new NestedError(
            new Node("root", List.of(new Node("leaf", List.of(), Optional.of(LocalDate.EPOCH))), Optional.empty()),
            Map.of(DayOfWeek.MONDAY, Set.of(Optional.of(URI.create("urn:x")), Optional.empty())),
            Map.of(Long.MIN_VALUE, Arrays.asList(BigInteger.TEN.pow(40), null)),
            Map.of(true, new Range<>(1L, Long.MAX_VALUE)),
            new Range<>(new Range<>("a", "b"), null),
            Float.MIN_VALUE,
            Optional.of("gold"));

    private static String fieldsOf(Err err) throws IOException {
        return JSON.writeValueAsString(Problem.of(err).fields());
    }

    /** Returns the error as a client would receive it, with one field replaced. */
    private static Err sentWith(Err err, String field, String json) throws IOException {
        Map<String, Object> body = Problem.of(err).toMap();
        Map<String, Object> fields = new HashMap<>(Problem.of(err).fields());
        fields.put(field, JSON.readValue(json.replace('\'', '"'), Object.class));
        body.put("fields", fields);
        return Problem.fromMap(body).toErr();
    }

    @Test
    void aRecordIsSentAsAnObjectWithoutItsSensitiveComponents() throws IOException {
        assertThat(fieldsOf(rejected))
                .isEqualTo("{\"violations\":[{\"field\":\"city\",\"message\":\"blank\"}],\"retryOn\":\"2026-01-02\"}");
        String text = "[Violation[field=city, message=blank, value=[redacted]]]";
        assertThat(rejected.fullMessage())
                .isEqualTo("rejected: " + text)
                .isEqualTo(Problem.of(rejected).detail());
        assertThat(Errors.attributes(rejected)).containsEntry("error.field.violations", text);
    }

    @Test
    void soIsOneBehindAnotherDeclaredType() throws IOException {
        Err err = new AnyError(Map.of("k", Optional.of(new Violation("city", "blank", "hunter2"))));
        assertThat(fieldsOf(err)).isEqualTo("{\"value\":{\"k\":{\"field\":\"city\",\"message\":\"blank\"}}}");
        assertThat(err).hasToString("got {k=Optional[Violation[field=city, message=blank, value=[redacted]]]}");
    }

    @Test
    void anyNestingIsRebuiltWhicheverLibraryReadsIt() throws IOException {
        String json = JSON.writeValueAsString(Problem.of(nested).toMap());
        assertThat(asNested(Problem.fromMap(JSON.readValue(json, Map.class)).toErr()))
                .contains(nested);
        assertThat(asNested(
                        Problem.fromMap(new Gson().fromJson(json, Map.class)).toErr()))
                .contains(nested);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ratio | 1e300
            ratio | 1e-300
            ratio | '1e999'
            ratio | '1f'
            tier  | 'Optional[gold]'
            tier  | 'Optional.empty'
            tier  | 7
            big   | {'1': ['1.5']}
            big   | {'1': ['1e999999999']}
            big   | {'1': [1e30]}
            big   | {'x': []}
            big   | {'1': [], '01': []}
            links | {'MONDAY': ['not a uri']}
            links | {'SOMEDAY': []}
            longs | {'maybe': null}
            tree  | 'Node[name=root]'
            tree  | {'name': 'root', 'children': []}
            """)
    void whatDoesNotFitIsNotRebuilt(String field, String json) throws IOException {
        Err received = sentWith(nested, field, json);
        assertThat(isNested(received)).isTrue();
        assertThat(asNested(received)).isEmpty();
    }

    @Test
    void aRecordWithASecretOrWhoseConstructorThrowsIsNotRebuilt() throws IOException {
        assertThat(asRejected(Problem.of(rejected).toErr())).isEmpty();
        assertThat(asRejected(sentWith(rejected, "violations", "[{'field':'a','message':'b','value':'c'}]")))
                .isEmpty();
        assertThat(asRejected(sentWith(rejected, "violations", "[]"))).isPresent();
        CountedError counted = new CountedError(new Positive(1));
        assertThat(asCounted(sentWith(counted, "count", "{'value': 1, 'added': 2}")))
                .contains(counted);
        assertThat(asCounted(sentWith(counted, "count", "{'value': 0}"))).isEmpty();
    }

    @Test
    void aLocalRecordIsFoundBehindAReceivedOneThatCannotBeRebuilt() {
        Err both = Errors.join(Problem.of(rejected).toErr(), ERR_INVALID, rejected.wrap("local"));
        assertThat(asRejected(both)).containsSame(rejected);
        assertThat(asRejected(both.toException())).containsSame(rejected);
    }

    @Test
    void aFieldThatJsonCannotHoldIsLeftOutWhole() {
        Object deep = "leaf";
        for (int i = 0; i < 24; i++) {
            deep = List.of(deep);
        }
        assertThat(Problem.of(new AnyError(deep)).fields()).containsKey("value");
        for (Object value : List.of(List.of(deep), Collections.singletonMap(null, 1), Map.of(1, 1, "1", 2))) {
            assertThat(Problem.of(new AnyError(value)).fields()).isEmpty();
        }
    }

    private static Schema schemaOf(Err err) throws IOException {
        try (InputStream in = Orders.class.getResourceAsStream("/META-INF/errata/dev.errata.processor.data.json")) {
            for (JsonNode entry : JSON.readTree(in).get("errors")) {
                if (entry.get("code").asText().equals(Problem.of(err).code())) {
                    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                            .getSchema(entry.get("schema").toString(), InputFormat.JSON);
                }
            }
        }
        throw new AssertionError("the catalogue lacks " + err);
    }

    @Test
    void whatIsSentFitsTheCataloguesSchema() throws IOException {
        for (Err err : List.of(
                rejected, nested, new RejectedError(null, Optional.empty()), new AnyError(ERR_INVALID), ERR_INVALID)) {
            assertThat(schemaOf(err).validate(fieldsOf(err), InputFormat.JSON)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "name":"leaf" | "name":7
            "low":1       | "low":true
            "low":"a"     | "low":1
            ,"tier":"gold" | ''
            """)
    void whatIsNotDoesNot(String right, String wrong) throws IOException {
        assertThat(schemaOf(nested).validate(fieldsOf(nested).replace(right, wrong), InputFormat.JSON))
                .isNotEmpty();
    }
}
