package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.source.SourceRef;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestsTest {
    /** The horizon runs from a Wednesday to the Wednesday after. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            daily: 3                                    | 3 3 3 3 3 3 3 3
            weekdays: 3..5                              | 3..5 3..5 3..5 - - 3..5 3..5 3..5
            weekends: 3..                               | - - - 3.. 3.. - - -
            Wednesday, THU: ..5                         | 0..5 0..5 - - - - - 0..5
            fri..mon: 1                                 | - - 1 1 1 1 - -
            tue .. tue : 007                            | - - - - - - 7 -
            2027-01-07: 1                               | - 1 - - - - - -
            2026-12-01..2027-01-07, day 8..1000000000: 1 | 1 1 - - - - - 1
            day 3, day 5..6: 1000000000                 | - - 1000000000 - 1000000000 1000000000 - -
            mon..sun: 1, 2, 3, 4, 5, 6, 7               | 3 4 5 6 7 1 2 3
            sat..mon, wed: 1, 2, 3, 4                   | 4 - - 1 2 3 - 4
            weekends, weekdays: 1, 2, 3, 4, 5, 6, 7     | 5 6 7 1 2 3 4 5
            day 1..3: 2, 1..2, 4..                      | 2 1..2 4.. - - - - -
            2027-01-04..2027-01-07: 1, 2, 3, 4          | 3 4 - - - - - -
            day 8..9, 2027-01-06: 1, 2, 3               | 3 - - - - - - 1
            day 1..2, day 1: 1, 2, 3                    | 3 2 - - - - - -
            daily: 1, 2, 3, 4, 5, 6, 7, 8               | 1 2 3 4 5 6 7 8
            """)
    void placesEveryFormOfDaysAndRange(String line, String expected) {
        Roster roster = Specs.roster("days 8 from 2027-01-06\nworkers 2\nrequests { " + line + " }");
        assertThat(Specs.requests(roster)).isEqualTo(expected);
    }

    @Test
    void dayOneIsAMondayWithoutDates() {
        assertThat(Specs.requests(Specs.roster("days 3\nworkers 1\nrequests { mon: 1 }")))
                .isEqualTo("1 - -");
    }

    @Test
    void aLaterLineReplacesAnEarlierOneAcrossBlocks() {
        Roster roster = Specs.roster("""
                requests {
                  daily: 1
                  tue, wed: 2
                }
                workers 3
                requests {}
                requests { day 3: 3 }
                days 4
                """);
        assertThat(Specs.requests(roster)).isEqualTo("1 2 3 1");
        assertThat(roster.requests().at(1).source()).isEqualTo(new SourceRef("ward.roster", 3, 3, "tue, wed: 2"));
        assertThat(roster.requests().at(2).source()).isEqualTo(new SourceRef("ward.roster", 7, 12, "day 3: 3"));
    }

    @Test
    void aLineGoesOnAfterAComma() {
        Roster roster = Specs.roster("""
                days 3
                workers 3
                requests {
                  mon,   # the first

                  tue..wed: 1,
                    # the rest
                    2,  3  # done
                }
                """);
        assertThat(Specs.requests(roster)).isEqualTo("1 2 3");
        assertThat(roster.sources()).containsExactly(new SourceRef("ward.roster", 4, 3, "mon, tue..wed: 1, 2,  3"));
    }
}
