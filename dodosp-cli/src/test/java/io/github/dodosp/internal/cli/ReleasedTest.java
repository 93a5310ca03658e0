package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Scripts and files that were written for a release keep working. The files in {@code resources/format-1} are never
 * edited or made again, and nothing is taken from the lists here.
 */
class ReleasedTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copyFixtures() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/format-1"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName().toString()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "check, --json --timings --time-limit --from --no-explain -h --help",
        "generate, --json --timings --time-limit --from --out --format -h --help",
        "update, --json --timings --time-limit --from -h --help",
        "size, --json --timings --time-limit --no-explain -h --help",
        "recheck, --json --time-limit --from -h --help",
        "completion, -h --help"
    })
    void aCommandKeepsItsOptions(String command, String options) {
        assertThat(Syntax.commandLine()
                        .getSubcommands()
                        .get(command)
                        .getCommandSpec()
                        .optionsMap())
                .containsKeys(options.split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ward.roster", "ward.roster.yaml"})
    void aCommittedScheduleIsPublishedAsItStands(String spec) {
        Call call = Call.in(folder, "generate --out ~out --format csv ~" + spec);
        assertThat(call.status()).as(call.out()).isZero();
        assertThat(call.err()).isEmpty();
        assertThat(folder.resolve("out/ward.schedule.csv")).hasSameBinaryContentAs(folder.resolve("ward.lock.csv"));
    }

    /** That schedule breaks one rule of each kind, so a rule that lost its meaning would be missed. */
    @Test
    void everyRuleKeepsItsMeaning() throws IOException, JsonParserException {
        Files.writeString(folder.resolve("ward.lock.csv"), Files.readString(folder.resolve("broken.csv")));
        Call call = Call.in(folder, "check --json ~ward.roster");
        assertThat(call.status()).isEqualTo(1);
        assertThat(breaches(JsonParser.object().from(call.out())))
                .containsExactlyInAnyOrderElementsOf(breaches(stored("broken.json")));
    }

    private static List<String> breaches(JsonObject result) {
        return result.getArray("violations").stream()
                .map(JsonObject.class::cast)
                .map(breach -> Stream.of("worker", "firstDay", "lastDay", "rule")
                        .map(breach::get)
                        .toList()
                        .toString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"ward, 0", "counting, 0", "worker, 0", "size, 0", "search, 3"})
    void aStoredResultIsRechecked(String name, int status) {
        Call call = Call.in(folder, "recheck ~" + name + ".roster ~" + name + ".json");
        assertThat(call.status()).as(call.out() + call.err()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"update, ward, 0", "check, counting, 1", "check, worker, 1", "size, size, 0", "check, invalid, 2"})
    void aResultKeepsItsFields(String command, String name, int status) throws IOException, JsonParserException {
        Call call = Call.in(folder, command + " --json --timings ~" + name + ".roster");
        JsonObject now = JsonParser.object().from(call.out());
        JsonObject then = stored(name + ".json");
        assertThat(call.status()).isEqualTo(status);
        assertThat(fields("", now)).containsAll(fields("", then));
        for (String field : List.of("file", "status", "roster", "days", "workers", "schedule")) {
            assertThat(now.get(field)).as(field).isEqualTo(then.get(field));
        }
    }

    private JsonObject stored(String file) throws IOException, JsonParserException {
        return JsonParser.object().from(Files.readString(folder.resolve(file)));
    }

    /** The path and the type of every value. */
    private static Set<String> fields(String path, Object value) {
        Set<String> fields = new TreeSet<>();
        if (value instanceof Map<?, ?> object) {
            object.forEach((key, member) -> fields.addAll(fields(path + "." + key, member)));
        } else if (value instanceof List<?> array) {
            array.forEach(item -> fields.addAll(fields(path + "[]", item)));
        } else {
            fields.add(path + (value instanceof Number ? " number" : value instanceof String ? " text" : " other"));
        }
        return fields;
    }
}
