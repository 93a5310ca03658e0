package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(SpecReader.class.getResourceAsStream("/roster.schema.json"));

    private static boolean fits(String yaml) {
        return SCHEMA.validate(yaml, InputFormat.YAML).isEmpty();
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("..", "examples", "yaml"))) {
            return files.filter(SpecFiles::isSpec).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void acceptsTheExamples(Path example) throws IOException {
        assertThat(SCHEMA.validate(Files.readString(example), InputFormat.YAML)).isEmpty();
    }

    @Test
    void knowsEveryStatementAndMeasureInAnyCase() {
        for (OnOffMeasure measure : OnOffMeasure.values()) {
            assertThat(fits("BOUNDS: {" + measure.name().replace('_', ' ') + ": 2..}"))
                    .as(measure.name())
                    .isTrue();
        }
        assertThat(fits("week starts: Sunday\nrequests from: [a.csv]\nleave from: b.csv\nbounds:\nworker A: {}"))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wrokers: 3",
                "worker: {}",
                "edges: opn",
                "bounds: {totl on: 3}",
                "bounds: {leave: mon}",
                "requests: {dayly: 3}",
                "requests: {mon-fri: 3}",
                "requests: {daily: 3-5}",
                "worker Ada: {leaves: mon}",
                "bounds for g: {total: 3}"
            })
    void refusesWhatIsMisspelt(String yaml) {
        assertThat(fits(yaml)).isFalse();
    }
}
