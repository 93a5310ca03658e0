package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.model.measure.Measures;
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
            .getSchema(SchemaGenerator.text(), InputFormat.JSON);

    @Test
    void theCommittedSchemaIsTheGeneratedOne() throws IOException {
        Generated.assertCurrent(Path.of("src/main/resources/roster.schema.json"), SchemaGenerator.text());
    }

    @Test
    void acceptsEveryYamlCaseThatIsValid() throws IOException {
        List<String> specs = ShiftLanguageTest.validYaml();
        assertThat(specs)
                .hasSizeGreaterThan(2)
                .allSatisfy(spec ->
                        assertThat(SCHEMA.validate(spec, InputFormat.YAML)).isEmpty());
    }

    @Test
    void agreesWithTheReaderOnEveryPhrase() {
        for (MeasureForm form : Measures.FORMS) {
            String value = switch (form.value()) {
                case RANGE -> "1..2";
                case HOURS -> "7h30..";
                case DAYS -> "[mon, tue]";
                case STEPS -> "Day then off";
                case GROUP -> "g";
                case SHIFTS -> "[Day]";
            };
            for (MeasureForm.Phrase phrase : form.phrases()) {
                String key = phrase.template()
                        .replace("KIND", "Day")
                        .replace("DAYS", "sat, sun")
                        .replace(" N ", " 3 ");
                String spec =
                        "days: 56 from 2027-03-01\nworkers: [A, B]\nshifts: {Day: 08:00..16:00}\ngroup g: [A, B]\nworker A:\n  "
                                + key + ": " + value;
                assertThat(Specs.yaml(spec).diagnostics()).as(key).isEmpty();
                assertThat(fits(spec)).as(key).isTrue();
                assertThat(fits(spec.replace("worker A", "bounds")))
                        .as(key)
                        .isEqualTo(form.use() != MeasureForm.Use.ADDS_OWN);
            }
        }
    }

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
                "bounds for g: {total: 3}",
                "bounds: {total Night: 3}",
                "bounds: {rest: 11}",
                "shifts: {Early: 7-15}",
                "shifts: {Day: 8h}\nbounds: {Day per wek: 3}",
                "worker Ada: {prefer only: Day}"
            })
    void refusesWhatIsMisspelt(String yaml) {
        assertThat(fits(yaml)).isFalse();
    }
}
