package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.edit.SpecEditor;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Change;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The text that repairs of a roster with shifts leave. */
class ShiftEditsTest {
    private static final String DSL =
            "days 7\nworkers Ada, Ben\nshifts {\nDay: 07:00..19:00\n\"On call\": 19:00..07:00\n}\ngroup a: Ada\n";
    private static final String YAML =
            "days: 7\nworkers: [Ada, Ben]\nshifts:\n  Day: 07:00..19:00\n  On call: 19:00..07:00\ngroup a: [Ada]\n";

    /** Changes the rule that has {@code words} in it. A bar stands for a line end. */
    private static Change change(Roster roster, String sort, String words) {
        SourceRef rule = roster.sources().stream()
                .filter(each -> each.text().contains(words))
                .findFirst()
                .orElseThrow();
        BoundedMeasure bound = roster.staff().cohortOf(0).rules().bounds().stream()
                .filter(each -> each.bound().source().equals(rule))
                .findFirst()
                .orElse(null);
        return switch (sort) {
            case "prefer" -> new Change.Preferred(rule, 20);
            case "shift" -> new Change.OneMoreShift(0, roster.shifts().kind(2), rule);
            case "day" -> new Change.FreeShiftDay(0, 1, (Assignment) bound.measure(), rule);
            case "hours" -> new Change.WiderBound(bound.measure(), bound.bound(), new Range(0, 48 * 60 + 30));
            case "own" ->
                new Change.OwnBound(0, new Change.WiderBound(bound.measure(), bound.bound(), new Range(0, 90)));
            default -> throw new IllegalArgumentException(sort);
        };
    }

    private static String edited(String file, String head, String lines, String sort, String words) {
        Reading reading = SpecReader.parse(head + lines.replace('|', '\n'), Path.of(file), file);
        Reading edited =
                SpecEditor.reread(reading, SpecEditor.edits(reading, List.of(change(reading.roster(), sort, words))));
        assertThat(edited.roster()).as("%s", edited.diagnostics()).isNotNull();
        return edited.document().source().text().substring(head.length()).replace('\n', '|');
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "hours;48h;bounds { hours per week: ..48h } # law;" + "bounds { hours per week: ..48h30 } # law",
                "own;1h;bounds { total hours during sat, sun: ..1h };"
                        + "bounds { total hours during sat, sun: ..1h }|worker Ada { total hours during sat, sun: ..1h30 }",
                "shift;only;worker Ada { only: Day } # new;" + "worker Ada { only: Day, On call } # new",
                "shift;only;bounds { only: Day }|worker Ada {|  off: mon|};"
                        + "bounds { only: Day }|worker Ada {|  off: mon|  only: Day, On call|}",
                "day;not;worker Ada { not Day: day 1..3 };" + "worker Ada { not Day: day 1, day 3 }",
                "prefer;apart;apart: Ada, Ben # quarrel;" + "prefer apart: Ada, Ben cost 20 # quarrel",
                "prefer;never;bounds { never: On call then Day };"
                        + "bounds { prefer never: On call then Day cost 20 }",
                "prefer;..3;bounds { total on: ..2 }|bounds for a {|  total on: ..3|};"
                        + "bounds { total on: ..2 }|bounds for a {|  total on: 0..|  prefer total on: ..3 cost 20|}",
                "prefer;sun;requests on Day {|  sat: 1|  sun: 2|};"
                        + "requests on Day {|  sat: 1|  prefer sun: 2 cost 20|}",
                "prefer;daily;requests on Day {|  daily: 2|  sun: 1|};"
                        + "requests on Day {|  daily: 0..|  prefer mon..sat: 2 cost 20|  sun: 1|}"
            })
    void inTheLanguage(String sort, String words, String before, String after) {
        assertThat(edited("a.roster", DSL, before, sort, words)).isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "hours;48h;bounds:|  hours per week: ..48h # law;" + "bounds:|  hours per week: ..48h30 # law",
                "shift;only;worker Ada:|  only: [Day] # new;" + "worker Ada:|  only: [Day, On call] # new",
                "shift;only;worker Ada: &x {only: Day}|worker Ben: *x;"
                        + "worker Ada: &x {only: \"Day, On call\"}|worker Ben: {only: Day}",
                "shift;only;bounds for a:|  only:|    - Day;"
                        + "bounds for a:|  only:|    - Day|worker Ada: {only: [Day, On call]}",
                "prefer;rest;bounds:|  rest: 11h.. # law;" + "bounds:|  prefer rest: 11h.. cost 20 # law",
                "prefer;apart;apart: [Ada, Ben];" + "prefer apart: [Ada, Ben cost 20]",
                "prefer;Ben, Ada;apart:|  - [Ada, Ben]|  - [Ben, Ada];"
                        + "apart:|  - [Ada, Ben]|prefer apart: [Ben, Ada cost 20]",
                "prefer;then off;bounds:|  never: [Day then off, On call then Day];"
                        + "bounds:|  never: [On call then Day]|  prefer never: Day then off cost 20",
                "prefer;then off;bounds:|  never: [Day then off]|  prefer never: Day then Day;"
                        + "bounds:|  Prefer never: Day then off cost 20|  prefer never: Day then Day"
            })
    void inYaml(String sort, String words, String before, String after) {
        assertThat(edited("a.roster.yaml", YAML, before, sort, words)).isEqualTo(after);
    }
}
