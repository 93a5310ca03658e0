package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.source.SourceRef;
import java.nio.charset.Charset;
import java.time.DayOfWeek;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatementsTest {
    @Test
    void hasDefaultsForAllButDaysAndWorkers() {
        Roster roster = Specs.roster("days 28\nworkers 7");
        assertThat(roster.title()).isEqualTo("ward");
        assertThat(roster.horizon()).isEqualTo(new Horizon(28, null));
        assertThat(roster.workers()).isEqualTo(7);
        assertThat(roster.staff().source()).isEqualTo(new SourceRef("ward.roster", 2, 1, "workers 7"));
        assertThat(roster.edges()).isEqualTo(Edges.CLOSED);
        assertThat(roster.sources()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"days 2028-02-27..2028-03-01", "days 4 from 2028-02-27", "DAYS\t4\u00A0From 2028-02-27"})
    void readsDatesWithBothEndsIncluded(String days) {
        assertThat(Specs.roster(days + "\nworkers 1").horizon()).isEqualTo(new Horizon(4, LocalDate.of(2028, 2, 27)));
    }

    @ParameterizedTest
    @CsvSource({"open, OPEN", "Closed, CLOSED", "cyclic, CYCLIC", "ROTATING, ROTATING"})
    void readsEdges(String word, Edges edges) {
        Roster roster = Specs.roster("edges " + word + " # why\ndays 1\nworkers 1");
        assertThat(roster.edges()).isEqualTo(edges);
        assertThat(roster.edgesSource()).isEqualTo(new SourceRef("ward.roster", 1, 1, "edges " + word));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "Ward 7: {east}, #2"  | Ward 7: {east}, #2
            "a \\"b\\" \\\\ c"    | a "b" \\ c
            “Ward 7”              | Ward 7
            „Station 7“           | Station 7
            "the “new” ward"      | the “new” ward
            Ward 7                | Ward 7
            """)
    void readsTitles(String written, String title) {
        assertThat(Specs.roster("roster " + written + "\ndays 1\nworkers 1").title())
                .isEqualTo(title);
    }

    @Test
    void takesABraceOnTheNextLineAndEmptyBlocks() {
        Roster roster = Specs.roster("days 1\nworkers 1\nbounds{}\nrequests\n{\n mon: 1\n}\nworker W1 {\n\n}");
        assertThat(roster.sources()).containsExactly(new SourceRef("ward.roster", 6, 2, "mon: 1"));
    }

    @Test
    void readsTheStartOfTheWeek() {
        assertThat(Specs.roster("week starts Sunday\nbounds { on per week: ..5 }\ndays 7\nworkers 1")
                        .horizon())
                .isEqualTo(new Horizon(7, null, DayOfWeek.SUNDAY));
    }

    @Test
    void takesMinimalForANameOnlyInQuotesOrInAList() {
        assertThat(Specs.roster("days 7\nworkers Minimal").staff().minimal()).isTrue();
        assertThat(Specs.roster("days 7\nworkers \"minimal\"").staff().names()).containsExactly("minimal");
        assertThat(Specs.roster("days 7\nworkers minimal, Per, Group").staff().names())
                .containsExactly("minimal", "Per", "Group");
    }

    @ParameterizedTest
    @CsvSource({"on per week, ON_PER_WEEK", "Weekends On, WEEKENDS_ON", "split weekends, SPLIT_WEEKENDS"})
    void readsWeeksAndWeekendsInBothBlocks(String words, OnOffMeasure measure) {
        Staff staff = Specs.roster("days 7\nworkers 2\nedges cyclic\nbounds { %s: 1 }\nworker W2 { %s: ..2 }"
                        .formatted(words, words))
                .staff();
        assertThat(staff.cohorts())
                .extracting(cohort -> cohort.rules().range(measure))
                .containsExactly(new Range(1, 1), new Range(0, 2));
    }

    @ParameterizedTest
    @EnumSource(OnOffMeasure.class)
    void everyMeasureIsReadByItsWords(OnOffMeasure measure) {
        Roster roster =
                Specs.roster("days 7\nworkers 1\nbounds { " + measure.measure().phrase() + ": 1 }");
        assertThat(OnOffRules.bounds(roster.staff().common())).containsOnlyKeys(measure);
    }

    @Test
    void warnsOfANameThatWasSavedInAnotherCodePage() {
        String misread = new String("Ольга".getBytes(Charset.forName("windows-1251")), Charset.forName("windows-1252"));
        assertThat(Specs.messages(Specs.reading("days 1\nworkers Ada, " + misread)))
                .containsExactly(
                        "2:14: warning: `Îëüãà` looks garbled; if it was typed in another script, save the file as UTF-8");
        assertThat(Specs.roster("days 1\nworkers Þóður, Pääö, Ольга, 山田花子").workers())
                .isEqualTo(4);
    }
}
