package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.edit.SpecEditor;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Change;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlTest {
    private static final String START = "days: 7\nworkers: [Ada, Ben]\n";

    private static Roster roster(String text) {
        Reading reading = Specs.yaml(text);
        assertThat(reading.diagnostics()).isEmpty();
        return reading.roster();
    }

    private static List<String> names(String value) {
        Reading reading = Specs.yaml("days: 7\nworkers: " + value);
        assertThat(reading.diagnostics()).isEmpty();
        return ((Statement.Workers) reading.document().statements().get(1))
                .names().stream().map(Name::text).toList();
    }

    @Test
    void knowsItsFiles() {
        assertThat(Stream.of("a.roster", "a.roster.yaml", "a.ROSTER.yml").map(Path::of))
                .allMatch(file ->
                        SpecFiles.isSpec(file) && SpecFiles.baseName(file).equals("a"));
        assertThat(Stream.of("a.yaml", ".a.roster.yaml", "roster.yaml").map(Path::of))
                .noneMatch(SpecFiles::isSpec);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1; >days: 7|workers: 2",
                "2; days: 7|>workers: 2",
                "3; days: 7|workers: 2|>edges: open",
                "4; days: 7|workers:|- Ada|>- Ben",
                "4; days: 7|workers:|  - Ada|>- Ben",
                "4; days: 7|workers:|  - Ada|  >- Ben",
                "3; days: 7|workers:|>- Ada|  - Ben",
                "5; days: 7|workers: 2|requests:|  mon: 1|>tue: 1",
                "5; days: 7|workers: 2|requests:|  mon: 1|  >tue: 1",
                "4; days: 7|workers: 2|requests:|>mon: 1|    tue: 1",
                "4; days: 7|workers: 2|requests:|>>>mon: 1|  tue: 1",
                "4; days: 7|workers: [Ada]|worker Ada:|>off:|    - mon|    - tue|  on: wed",
                "5; days: 7|workers: [Ada]|worker Ada:|  off: [mon]|>on: wed"
            })
    void aTabIsNamedAsTheCause(int line, String text) {
        assertThat(Specs.yaml(text.replace('>', '\t').replace('|', '\n')).diagnostics())
                .singleElement()
                .matches(error -> error.line() == line && error.message().contains("indented with a tab"));
    }

    @Test
    void aTabThatIndentsNoKeyOrItemIsASpace() {
        assertThat(names("[Ada,\n\tBen]\n\t# note: x\n\t\n")).containsExactly("Ada", "Ben");
        assertThat(names("\n-\tAda\t# note")).containsExactly("Ada");
    }

    @ParameterizedTest
    @CsvSource({"leave, ''", "prefer off, ''", "leave, ', mon'", "prefer on, ', mon'"})
    void aLongListMeansWhatItsWordsDoOnOneLine(String key, String tail) {
        String days = IntStream.range(0, 4_500)
                        .mapToObj(day ->
                                LocalDate.of(2027, 1, 1).plusDays(2L * day).toString())
                        .collect(Collectors.joining(", "))
                + tail;
        String start = "days: 2027-01-01..2059-12-31\nworkers: [Ada]\nworker Ada:\n  " + key + ": ";
        assertThat(days(roster(start + "[" + days + "]")))
                .isEqualTo(days(roster(start + days)))
                .hasSizeGreaterThanOrEqualTo(4_500);
    }

    private static List<Integer> days(Roster roster) {
        return (roster.wishes().isEmpty()
                        ? roster.staff().cohortOf(0).rules().leave()
                        : roster.wishes().get(0).days())
                .stream().boxed().toList();
    }

    @Test
    void aLongListOfRequestsKeepsItsOrder() {
        String list = IntStream.range(0, 4_500).mapToObj(Integer::toString).collect(Collectors.joining(", "));
        String start = "days: 4500\nworkers: 9000\nrequests:\n  daily: ";
        assertThat(Specs.requests(roster(start + "[" + list + "]"))).isEqualTo(Specs.requests(roster(start + list)));
    }

    @Test
    void tooManyNamesOrStatementsAreRefusedUnparsed() {
        assertThat(Specs.yaml("days: 7\nworkers:\n" + "- Ada\n".repeat(100_001)).diagnostics())
                .singleElement()
                .matches(error -> error.message().contains("100,000 workers by name"));
        assertThat(Specs.yaml("a: 1\n".repeat(120_001)).diagnostics())
                .singleElement()
                .matches(error -> error.message().contains("limit of 120,000 keys"));
    }

    @Test
    void everyValueStaysText() {
        assertThat(names("[no, on, 007, 1e3, 2027-01-04, null, !!str yes]"))
                .containsExactly("no", "on", "007", "1e3", "2027-01-04", "null", "yes");
        assertThat(Specs.requests(roster(START + "requests: {daily: 010}"))).startsWith("10 ");
    }

    @Test
    void anItemIsOneNameAndATitleIsAnyText() {
        assertThat(names("\n- Roy, Chloé\n- 'a: #1 {\"x\\\"}'\n- “Bo”"))
                .containsExactly("Roy, Chloé", "a: #1 {\"x\\\"}", "Bo");
        assertThat(names("C#, \"Roy, Chloé\", {x}")).containsExactly("C#", "Roy, Chloé", "{x}");
        assertThat(roster(START + "roster: 'Ward 7: A, B #2'").title()).isEqualTo("Ward 7: A, B #2");
        assertThat(roster(START + "roster:\u00A0“Ward 7”").title()).isEqualTo("Ward 7");
        assertThat(roster("days:\t7\nworkers: ['Roy, C']\nworker Roy, C:\n\u00A0\u00A0off: mon")
                        .workers())
                .isEqualTo(1);
    }

    @Test
    void aRuleIsQuotedAsItIsWritten() {
        Roster roster = roster(START + "requests:\n  mon: '1' # one\n  tue..wed: [1, # a\n     2]\n");

        assertThat(roster.requests().at(0).source()).isEqualTo(new SourceRef("ward.roster.yaml", 4, 3, "mon: '1'"));
        assertThat(roster.requests().at(1).source())
                .isEqualTo(new SourceRef("ward.roster.yaml", 5, 3, "tue..wed: [1, 2]"));
    }

    @Test
    void aBlockTakesInAnotherAndKeepsItsOwnKeys() {
        Roster roster =
                roster(START + "worker Ada: &a\n  total on: 1\n  total off: 6\nworker Ben:\n  total on: 2\n  <<: *a");

        WorkerRules rules = roster.staff().cohortOf(1).rules();
        assertThat(rules.range(OnOffMeasure.TOTAL_ON)).isEqualTo(new Range(2, 2));
        assertThat(rules.range(OnOffMeasure.TOTAL_OFF)).isEqualTo(new Range(6, 6));
    }

    @Test
    void aRepairCopiesASharedBlockThatChangesForOneWorker() {
        Reading reading = Specs.yaml(START + "worker Ada: &a\n  leave: day 1..3 # away\nworker Ben: *a # too\n");
        FixedDayRule leave =
                reading.roster().staff().cohortOf(0).rules().fixed().get(0);

        Reading edited =
                SpecEditor.reread(reading, SpecEditor.edits(reading, List.of(new Change.FreeDay(0, 0, leave))));

        assertThat(edited.document().source().text())
                .isEqualTo(START + "worker Ada: &a\n  leave: day 2..3 # away\nworker Ben: {leave: day 1..3} # too\n");
    }

    @Test
    void readsTables(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a, b.csv"), "day,Had,Needed\n1,0,1\n");
        Files.writeString(folder.resolve("c.csv"), "day,Had,On duty\n2,0,2\n");
        Files.writeString(folder.resolve("away.csv"), "worker,first,last\nAda,1,1\n");
        String text = """
        days: 2
        workers: Ada, Ben
        leave from: away.csv
        requests from:
        - a, b.csv column Needed as min
        - '"c.csv" column "On duty"'
        """;

        Reading reading = SpecReader.parse(text, folder.resolve("a.roster.yml"), "a.roster.yml");

        assertThat(reading.roster()).as("%s", reading.diagnostics()).isNotNull();
        assertThat(Specs.requests(reading.roster())).isEqualTo("1.. 2");
        assertThat(reading.inputs()).hasSize(4);
    }

    @Test
    void readsTheMostWorkersByName() {
        String names = IntStream.range(0, 100_000).mapToObj(i -> "\n- N" + i).collect(Collectors.joining());

        assertThat(roster("days: 7\nworkers:" + names).workers()).isEqualTo(100_000);
    }

    @Test
    void refusesDeepNestingAndAliasesThatMultiply() {
        StringBuilder doubling = new StringBuilder("a0: &a0 [x]\n");
        for (int i = 1; i < 12; i++) {
            doubling.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n");
        }

        assertThat(Specs.messages(Specs.yaml(doubling.toString())))
                .singleElement()
                .asString()
                .endsWith("with each `*` alias written out, the file is above the limit of 600,000 keys and values");
        assertThat(Specs.messages(Specs.yaml("days: " + "[".repeat(100_000))))
                .containsExactly("1:27: error: the file is nested deeper than the limit of 20 levels");
    }
}
