package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.edit.SpecEditor;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.verdict.Change;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SpecEditorTest {
    private static final String MARCH = "days 2027-03-01..2027-03-21\nworkers Ada, Ben\n";

    private static String edited(String text, Function<Roster, List<Change>> changes) {
        Reading reading = Specs.reading(text);
        Reading edited = SpecEditor.reread(reading, SpecEditor.edits(reading, changes.apply(reading.roster())));
        assertThat(edited.diagnostics()).isEmpty();
        return edited.document().source().text();
    }

    private static String withWorkers(String text, int count) {
        return edited(text, roster -> List.of(new Change.Workers(roster.workers(), count)));
    }

    private static String withRequests(String block, Range to, int... days) {
        return edited(
                        MARCH + block,
                        roster -> Arrays.stream(days)
                                .<Change>mapToObj(day -> new Change.WiderRequest(
                                        day - 1, null, roster.requests().at(day - 1), to))
                                .toList())
                .substring(MARCH.length());
    }

    private static String withFreeDay(String block, int day) {
        return edited(
                        MARCH + block,
                        roster -> List.of(new Change.FreeDay(
                                0, day - 1, roster.staff().cohortOf(0).rules().fixedByDay(21)[day - 1])))
                .substring(MARCH.length());
    }

    private static String withBound(String blocks, Range to) {
        return edited(
                        MARCH + blocks,
                        roster -> List.of(new Change.WiderBound(
                                OnOffMeasure.TOTAL_ON.measure(),
                                roster.staff().cohortOf(0).rules().bound(OnOffMeasure.TOTAL_ON.measure()),
                                to)))
                .substring(MARCH.length());
    }

    @Test
    void aNumberChangesWhereItStands() {
        assertThat(withWorkers("days 7\nWORKERS  3 # all", 12)).isEqualTo("days 7\nWORKERS  12 # all");
        assertThat(withBound("bounds {\n\ttotal on:  ..9  # law\n}", new Range(0, 10)))
                .isEqualTo("bounds {\n\ttotal on:  ..10  # law\n}");
        assertThat(withBound("bounds { total on: 1..9 }", new Range(0, 9))).isEqualTo("bounds { total on: 0..9 }");
    }

    @Test
    void newWorkersGetNamesThatAreFree() {
        assertThat(withWorkers("days 7\nworkers Ada, new 1 # day team", 4))
                .isEqualTo("days 7\nworkers Ada, new 1, New 2, New 3 # day team");
        assertThat(withWorkers("days 7\nworkers Ada", 40).lines())
                .hasSizeGreaterThan(4)
                .allMatch(line -> line.length() <= 100);
    }

    @Test
    void aWorkerWhoGoesIsNamedNowhere() {
        assertThat(withWorkers("""
                days 7
                workers Ada, Ben, # days
                  Cy, Di
                group a: Cy,
                  Ada, Di, Ben
                group b: Di
                bounds for b { }
                worker Cy {
                }
                """, 2)).isEqualTo("""
                days 7
                workers Ada, Ben # days
                group a: Ada, Ben
                """);
        assertThat(withWorkers("days 7\nworkers 101, 102", 1)).isEqualTo("days 7\nworkers \"101\"");
    }

    @Test
    void aRequestChangesInPlaceIfAllOfItsDaysDo() {
        assertThat(withRequests("requests { sat, sun: 2, 1 }", new Range(1, 2), 6, 13, 20))
                .isEqualTo("requests { sat, sun: 1..2, 1 }");
        assertThat(withRequests("requests {\n day 1..2: 2\n mon: 1\n}", new Range(1, 2), 2))
                .isEqualTo("requests {\n day 1..2: 1..2\n mon: 1\n}");
    }

    @Test
    void someDaysOfARequestGetALineAfterIt() {
        assertThat(withRequests("requests {\n\tdaily: 2 # ward\n\tsun: 1\n}", new Range(1, 2), 2, 3, 6, 13, 20))
                .isEqualTo("requests {\n\tdaily: 2 # ward\n\tsat, 2027-03-02..2027-03-03: 1..2\n\tsun: 1\n}");
        assertThat(withRequests("requests { daily: 2 } # ward", new Range(1, 2), 5))
                .isEqualTo("requests {\n  daily: 2\n  2027-03-05: 1..2\n} # ward");
    }

    @Test
    void aFreedDaySplitsItsStretch() {
        assertThat(withFreeDay("worker Ada { leave: 2027-02-20..2027-03-05, day 9 }", 3))
                .isEqualTo("worker Ada { leave: 2027-02-20..2027-03-02, 2027-03-04..2027-03-05, day 9 }");
        assertThat(withFreeDay("worker Ada { off: day 3..5 }", 3)).isEqualTo("worker Ada { off: day 4..5 }");
    }

    @Test
    void aFreedDaySpellsOutOnlyItsOwnWeekday() {
        assertThat(withFreeDay("worker Ada {\n on: mon..wed\n leave: day 17\n}", 3))
                .isEqualTo("worker Ada {\n on: mon..tue, 2027-03-10\n leave: day 17\n}");
    }

    @Test
    void aLineWithNoDayLeftGoesAndItsCommentStays() {
        assertThat(withFreeDay("worker Ada { off: day 3 }\n", 3)).isEmpty();
        assertThat(withFreeDay("worker Ada {\n  off: day 3 # dentist\n  leave: day 3\n}", 3))
                .isEqualTo("worker Ada {\n  # dentist\n}");
        assertThat(withFreeDay("worker Ada {\n  off: day 3, # dentist\n    day 9 # exam\n}", 3))
                .isEqualTo("worker Ada {\n  # dentist\n  off: day 9 # exam\n}");
    }

    @Test
    void aWorkerWhoseGroupsWouldDisagreeGetsABoundOfItsOwn() {
        String groups = "group a: Ada\ngroup b: Ada, Ben\nbounds for b { total on: ..9 }\n";
        assertThat(withBound(groups + "bounds for a { total on: ..9 }", new Range(0, 10)))
                .isEqualTo(groups + "worker Ada { total on: ..10 }\nbounds for a { total on: ..10 }");
    }

    @Test
    void anAddedLineDeletesNone() {
        assertThat(SpecEditor.edits(Specs.reading("workers 2 # all\r\ndays 7"), List.of(new Change.OpenEdges())))
                .containsExactly(new Edit("ward.roster", 2, 0, List.of("edges open")));
        assertThat(edited(MARCH + "edges closed # why", roster -> List.of(new Change.OpenEdges())))
                .isEqualTo(MARCH + "edges open # why");
    }
}
