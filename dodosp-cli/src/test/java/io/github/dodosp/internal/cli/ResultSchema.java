package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import com.grack.nanojson.JsonWriter;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The shipped schema of JSON results, changed so that it refuses every field which it does not describe. */
final class ResultSchema {
    private static final Schema CLOSED = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(JsonWriter.string(closed()), InputFormat.JSON);

    private ResultSchema() {}

    static void assertDescribes(String line) {
        assertThat(faults(line))
                .as("result.schema.json must describe %.2000s", line)
                .isEmpty();
    }

    static List<String> faults(String line) {
        return CLOSED.validate(line, InputFormat.JSON).stream()
                .map(Object::toString)
                .toList();
    }

    /** The names of all the fields that it describes. */
    static Set<String> fields() {
        Set<String> fields = new TreeSet<>();
        objectsIn(shipped())
                .filter(ResultSchema::describesObject)
                .forEach(each -> fields.addAll(each.getObject("properties").keySet()));
        return fields;
    }

    /** Every object in a JSON value, at any depth. */
    static Stream<JsonObject> objectsIn(Object value) {
        if (value instanceof JsonObject object) {
            return Stream.concat(Stream.of(object), object.values().stream().flatMap(ResultSchema::objectsIn));
        }
        return value instanceof List<?> array ? array.stream().flatMap(ResultSchema::objectsIn) : Stream.empty();
    }

    private static boolean describesObject(JsonObject schema) {
        return "object".equals(schema.get("type"));
    }

    private static JsonObject closed() {
        JsonObject schema = shipped();
        objectsIn(schema)
                .filter(ResultSchema::describesObject)
                .toList()
                .forEach(each -> each.put("additionalProperties", false));
        return schema;
    }

    private static JsonObject shipped() {
        try {
            return JsonParser.object().from(ResultSchema.class.getResource("/result.schema.json"));
        } catch (JsonParserException e) {
            throw new IllegalStateException(e);
        }
    }
}
