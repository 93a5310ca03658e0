package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.source.SourceRef;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Chloé Roy",
                "Sun",
                "Day",
                "Worker",
                "total on",
                "minimal",
                "12",
                "2027-01-04",
                "Dr. J. O'Neil-Smith Jr.",
                "Robert \"Bob\" Lee",
                "O\"Brien",
                "𠮷田 花子",
                "محمد علي",
                "=1+1",
                "<i>x</i>",
                "../x",
                "a;b|c\\d"
            })
    void aNameRunsToTheNextComma(String name) {
        Roster roster = Specs.roster("days 1\nworkers Ada,\n " + name + " , Zoe\nworker " + name + " { on: mon }");
        assertThat(roster.staff().names()).containsExactly("Ada", name, "Zoe");
        assertThat(roster.staff().cohortOf(1).rules().fixed()).hasSize(1);
    }

    @Test
    void quotesMakeAnyTextAName() {
        assertThat(Specs.roster("days 1\nworkers \"Roy, C: {#1}\", Ben").staff().names())
                .containsExactly("Roy, C: {#1}", "Ben");
        assertThat(Specs.roster("days 1\nworkers \"7\"").staff().names()).containsExactly("7");
        assertThat(Specs.roster("days 1\nworkers \"minimal\"").staff().names()).containsExactly("minimal");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Chloé|CHLOE\u0301",
                "Strauß|STRAUSS",
                "Οδυσσέας|ΟΔΥΣΣΈΑΣ",
                "İpek Işık|ipek IŞIK",
                "Ann Lee|ann \t\u00A0lee",
                "O'Neil|O’Neil",
                "Ada|\"ada\"",
                "ｶﾅ|カナ"
            })
    void namesMatchWhateverTheirCaseOrForm(String listed, String used) {
        Roster roster = Specs.roster("days 1\nworker " + used + " { off: mon }\nworkers Zoe, " + listed);
        assertThat(roster.staff().name(1)).isEqualTo(listed);
        assertThat(roster.staff().cohortOf(1).rules().fixed()).hasSize(1);
    }

    @Test
    void onlyWorkersWithTheirOwnLinesSplitACount() {
        Roster roster = Specs.roster("""
                days 7
                workers 1000000000
                worker W1000000000 { off: mon }
                worker w5 { on: mon }
                worker W6 { on: tue }
                worker W9 { }
                """);
        assertThat(roster.staff().cohorts())
                .map(cohort -> cohort.first() + "+" + cohort.count())
                .containsExactly("0+4", "4+1", "5+1", "6+999999993", "999999999+1");
    }

    @Test
    void anOwnRangeReplacesTheCommonOneWhole() {
        Roster roster = Specs.roster("""
                days 7
                workers Ada, Ben
                worker Ben { total on: 1.. }
                bounds {
                  consecutive on: 2..5
                  consecutive off: 3
                  total on: ..4
                }
                bounds { total off: 6.. }
                """);
        WorkerRules ada = roster.staff().cohortOf(0).rules();
        WorkerRules ben = roster.staff().cohortOf(1).rules();
        assertThat(List.of(
                        OnOffMeasure.CONSECUTIVE_ON,
                        OnOffMeasure.CONSECUTIVE_OFF,
                        OnOffMeasure.TOTAL_ON,
                        OnOffMeasure.TOTAL_OFF))
                .extracting(ada::range)
                .containsExactly(new Range(2, 5), new Range(3, 3), new Range(0, 4), new Range(6, Range.NO_MAX));
        assertThat(ben.bound(OnOffMeasure.TOTAL_ON.measure()))
                .isEqualTo(new Bound(new Range(1, Range.NO_MAX), new SourceRef("ward.roster", 3, 14, "total on: 1..")));
        assertThat(ben.bound(OnOffMeasure.TOTAL_OFF.measure())).isEqualTo(ada.bound(OnOffMeasure.TOTAL_OFF.measure()));
    }

    @Test
    void fixedLinesAddUpAndKeepTheirOwnDays() {
        Roster roster = Specs.roster("""
                days 14
                workers Ada
                worker Ada {
                  on: mon, day 2
                  off: wed
                  before: off 3
                }
                worker Ada {
                  leave: day 8..10
                  off: day 14..20
                }
                """);
        WorkerRules rules = roster.staff().cohortOf(0).rules();
        assertThat(rules.fixed())
                .map(line -> line.source().line() + " " + line.kind() + " " + line.days())
                .containsExactly("4 ON {0, 1, 7}", "5 OFF {2, 9}", "9 LEAVE {7, 8, 9}", "10 OFF {13}");
        assertThat(rules.before())
                .isEqualTo(History.ofRun(false, 3, 3, new SourceRef("ward.roster", 6, 3, "before: off 3")));
    }
}
