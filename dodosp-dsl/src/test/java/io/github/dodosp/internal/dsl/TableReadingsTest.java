package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.edit.SpecEditor;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.verdict.Change;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each case of {@code readings.cases} is a table as people keep them, and what it must be read as. */
class TableReadingsTest {
    private static final Pattern ADVICE = Pattern.compile("write `(.+?)` after the quoted path");

    record Case(String title, String head, String kind, String options, String table, List<String> expected) {
        static Case of(String text) {
            Deque<String> lines = new ArrayDeque<>(text.lines().toList());
            String title = lines.pop();
            String days = lines.peek().startsWith("days") ? lines.pop() : "days 2027-03-01..2027-03-14";
            String workers = lines.peek().startsWith("workers") ? lines.pop() : "workers Ana Ruiz, Bo Lind, Cy Okoro";
            String[] statement = (lines.pop() + " ").split(" ", 2);
            return new Case(
                    title,
                    days + "\n" + workers + "\n",
                    statement[0],
                    statement[1],
                    lines.pop().replace('|', '\n'),
                    List.copyOf(lines));
        }

        Reading read(String more) {
            return SpecReader.parse(
                    head + kind + " from \"t.csv\" " + options + more,
                    Path.of("w.roster"),
                    "w.roster",
                    Map.of("t.csv", table));
        }

        String shown(Roster roster) {
            return ("=> " + (kind.equals("leave") ? Specs.leave(roster) : Specs.requests(roster))).strip();
        }

        @Override
        public String toString() {
            return title;
        }
    }

    static List<Case> cases() throws IOException {
        String all = Files.readString(Path.of("src", "test", "resources", "readings.cases"))
                .replace("\r", "");
        return Arrays.stream(all.split("(?m)^== ", -1)).skip(1).map(Case::of).toList();
    }

    static List<Case> read() throws IOException {
        return cases().stream()
                .filter(each -> each.expected().get(each.expected().size() - 1).startsWith("=> "))
                .toList();
    }

    static List<Case> advised() throws IOException {
        return cases().stream()
                .filter(each ->
                        ADVICE.matcher(Specs.messages(each.read("")).toString()).find())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isReadAsExpected(Case each) {
        Reading reading = each.read("");
        List<String> found = new ArrayList<>(Specs.messages(reading));
        if (reading.roster() != null) {
            found.add(each.shown(reading.roster()));
        }
        Specs.assertRead(found, each.expected(), each.title());
    }

    @ParameterizedTest
    @MethodSource("read")
    void yamlReadsTheSame(Case each) {
        String yaml = each.head().replaceAll("(?m)^(days|workers)", "$1:") + each.kind() + " from: '\"t.csv\" "
                + each.options() + "'";
        Reading reading =
                SpecReader.parse(yaml, Path.of("w.roster.yaml"), "w.roster.yaml", Map.of("t.csv", each.table()));
        assertThat(each.expected()).last().isEqualTo(each.shown(reading.roster()));
    }

    @ParameterizedTest
    @MethodSource("advised")
    void followingTheAdviceSettlesTheMessage(Case each) {
        for (Diagnostic diagnostic : each.read("").diagnostics()) {
            Matcher advice = ADVICE.matcher(diagnostic.message());
            for (String option : advice.find() ? advice.group(1).split("` or `", -1) : new String[0]) {
                List<Diagnostic> after = each.read(" " + option).diagnostics();
                assertThat(after)
                        .as("%s: %s", each, option)
                        .noneMatch(other -> other.message().equals(diagnostic.message()));
                assertThat(after)
                        .as("%s: %s", each, option)
                        .noneMatch(other ->
                                other.file().equals("w.roster") && other.severity() == Diagnostic.Severity.ERROR);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("read")
    void aRepairChangesWhatItShould(Case each) {
        Reading reading = each.read("");
        Roster roster = reading.roster();
        for (int day = 0; day < Math.min(14, roster.days()); day++) {
            Bound request = roster.requests().at(day);
            if (request != null && request.range().min() > 0) {
                Range wider = new Range(0, request.range().max());
                Roster edited = edited(reading, new Change.WiderRequest(day, null, request, wider));
                assertThat(edited.requests().range(day)).as(each.title()).isEqualTo(wider);
            }
            for (int worker = 0; worker < roster.workers(); worker++) {
                WorkerRules rules = roster.staff().cohortOf(worker).rules();
                if (rules.leave().contains(day)) {
                    Roster edited =
                            edited(reading, new Change.FreeDay(worker, day, rules.fixedByDay(roster.days())[day]));
                    assertThat(edited.staff().cohortOf(worker).rules().leave())
                            .as(each.title())
                            .isEqualTo(rules.leave().without(day));
                }
            }
        }
    }

    private static Roster edited(Reading reading, Change change) {
        Reading edited = SpecEditor.reread(reading, SpecEditor.edits(reading, List.of(change)));
        assertThat(edited.roster()).as("%s", edited.diagnostics()).isNotNull();
        return edited.roster();
    }
}
