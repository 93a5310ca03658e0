package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Horizon;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatementsTest {
    @Test
    void hasDefaultsForAllButDaysAndWorkers() {
        Roster roster = Specs.roster("days 28\nworkers 7");
        assertThat(roster.title()).isEqualTo("ward");
        assertThat(roster.horizon()).isEqualTo(new Horizon(28, null));
        assertThat(roster.workers()).isEqualTo(7);
        assertThat(roster.staff().rule()).isEqualTo(new Rule("ward.roster", 2, 1, "workers 7"));
        assertThat(roster.edges()).isEqualTo(Edges.CLOSED);
        assertThat(roster.rules()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"days 2028-02-27..2028-03-01", "days 4 from 2028-02-27", "DAYS\t4\u00A0From 2028-02-27"})
    void readsDatesWithBothEndsIncluded(String days) {
        assertThat(Specs.roster(days + "\nworkers 1").horizon()).isEqualTo(new Horizon(4, LocalDate.of(2028, 2, 27)));
    }

    @ParameterizedTest
    @CsvSource({"open, OPEN", "Closed, CLOSED"})
    void readsEdges(String word, Edges edges) {
        Roster roster = Specs.roster("edges " + word + " # why\ndays 1\nworkers 1");
        assertThat(roster.edges()).isEqualTo(edges);
        assertThat(roster.edgesRule()).isEqualTo(new Rule("ward.roster", 1, 1, "edges " + word));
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
        assertThat(roster.rules()).containsExactly(new Rule("ward.roster", 6, 2, "mon: 1"));
    }
}
