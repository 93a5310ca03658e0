package io.github.dodosp.internal.run.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.analysis.repair.Changes;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.dsl.edit.SpecEditor;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.Only;
import io.github.dodosp.internal.reference.TinyRoster;
import io.github.dodosp.internal.report.repair.RepairText;
import io.github.dodosp.internal.run.YamlTexts;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Repair;
import io.github.dodosp.internal.verdict.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Repairs of seeded tiny rosters with every measure, as the engine finds them and as they are written in both syntaxes. */
class ShiftRepairsTest {
    private static final int SEEDS = 160;

    private static Reading read(int seed) {
        Reading reading = SpecReader.parse(TinyRoster.of(seed).text(), Path.of("t.roster"), "t.roster");
        String text = new YamlTexts(new Random(seed)).of(reading.document().statements());
        Reading yaml = SpecReader.parse(text, Path.of("t.roster.yaml"), "t.roster.yaml");
        // Its aliases can make a line stand twice.
        return seed % 2 == 0 || yaml.roster() == null ? reading : yaml;
    }

    private static Verdict verdict(Roster roster) {
        return Engine.check(roster, false, Deadline.never()).verdict();
    }

    @Test
    void nearlyEveryRosterHasARepairAndEachWorksAsItIsWritten() {
        Set<Class<?>> sorts = new HashSet<>();
        int infeasible = 0;
        List<Integer> unrepaired = new ArrayList<>();
        SoftAssertions softly = new SoftAssertions();
        for (int seed : TinyRoster.seeds(SEEDS)) {
            Reading reading = read(seed);
            String about = "seed " + seed + "\n" + reading.document().source().text();

            Outcome outcome = Engine.check(reading.roster(), true, Deadline.never());
            if (!(outcome.verdict() instanceof Verdict.Infeasible)) {
                continue;
            }
            infeasible++;
            if (outcome.repairs().isEmpty()) {
                unrepaired.add(seed);
            }
            for (Repair repair : outcome.repairs()) {
                repair.changes().forEach(change -> sorts.add(change.getClass()));
                Reading edited = SpecEditor.reread(reading, SpecEditor.edits(reading, repair.changes()));
                softly.assertThat(edited.roster() != null
                                && ScheduleChecker.broken(edited.roster(), repair.schedule())
                                        .isEmpty())
                        .as(
                                "%s%n%s%n%s%n%s",
                                about,
                                RepairText.summary(reading.roster(), repair),
                                edited.document().source().text(),
                                edited.diagnostics())
                        .isTrue();
                if (repair.changes().size() == 1
                        && oneStepLess(repair.changes().get(0)) instanceof Change.WiderBound less) {
                    softly.assertThat(verdict(Changes.apply(reading.roster(), List.of(less))))
                            .as("%s%n%s", about, less)
                            .isInstanceOf(Verdict.Infeasible.class);
                }
            }
        }
        softly.assertAll();
        assertThat(infeasible).isGreaterThan(SEEDS / 8);
        assertThat(unrepaired).hasSizeLessThan(infeasible / 50 + 1);
        assertThat(sorts)
                .contains(
                        Change.Workers.class,
                        Change.WiderBound.class,
                        Change.WiderRequest.class,
                        Change.FreeDay.class,
                        Change.FreeShiftDay.class,
                        Change.Preferred.class);
    }

    private static Change oneStepLess(Change change) {
        return change instanceof Change.WiderBound bound
                        && bound.to().hasMax() == bound.from().range().hasMax()
                ? new Change.WiderBound(
                        bound.measure(),
                        bound.from(),
                        bound.to().oneNearer(bound.from().range()))
                : new Change.OpenEdges();
    }

    @Test
    void anyRuleCanBeLoosenedAndTheTextThenHasTheHardRulesOfTheChangedRoster() {
        int compared = 0;
        for (int seed : TinyRoster.seeds(SEEDS)) {
            Reading reading = read(seed);
            Roster roster = reading.roster();
            Random random = new Random(seed);
            List<Change> changes = loosenings(roster);
            Collections.shuffle(changes, random);
            for (Change change : changes.subList(0, Math.min(2, changes.size()))) {
                Reading edited = SpecEditor.reread(reading, SpecEditor.edits(reading, List.of(change)));
                String about = "seed " + seed + "\n" + change + "\n"
                        + edited.document().source().text() + "\n" + edited.diagnostics();
                assertThat(edited.roster()).as(about).isNotNull();
                for (int draw = 0; draw < 5; draw++) {
                    Schedule schedule = Schedule.Lines.ofLines(Stream.generate(() -> {
                                int[] cells = random.ints(
                                                roster.days(),
                                                0,
                                                roster.shifts().values())
                                        .toArray();
                                return Line.of(cells.length, day -> cells[day]);
                            })
                            .limit(roster.workers())
                            .toList());
                    assertThat(places(edited.roster(), schedule))
                            .as(about)
                            .isEqualTo(places(Changes.apply(roster, List.of(change)), schedule));
                }
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(SEEDS);
    }

    private static Set<List<Integer>> places(Roster roster, Schedule schedule) {
        return ScheduleChecker.broken(roster, schedule).stream()
                .map(each -> List.of(each.worker(), each.firstDay(), each.lastDay()))
                .collect(Collectors.toSet());
    }

    private static List<Change> loosenings(Roster roster) {
        Set<Change> changes = new LinkedHashSet<>();
        roster.requestSources().forEach(rule -> changes.add(new Change.Preferred(rule, 10)));
        for (Cohort cohort : roster.staff().cohorts()) {
            List<BoundedMeasure> bounds = cohort.rules().bounds();
            for (BoundedMeasure each :
                    bounds.stream().filter(one -> one.bound().isHard()).toList()) {
                SourceRef rule = each.bound().source();
                if (each.measure() instanceof Assignment asked) {
                    asked.days().stream()
                            .limit(1)
                            .forEach(day -> changes.add(new Change.FreeShiftDay(cohort.first(), day, asked, rule)));
                } else if (each.measure() instanceof Only && roster.edges() != Edges.ROTATING) {
                    changes.add(new Change.OneMoreShift(
                            cohort.first(), roster.shifts().kind(1), rule));
                } else if (each.measure().form().value().isRange()) {
                    changes.add(new Change.WiderBound(
                            each.measure(),
                            each.bound(),
                            new Range(0, each.bound().range().max())));
                }
                boolean preferredToo = roster.staff().cohorts().stream()
                        .flatMap(any -> any.rules().bounds().stream())
                        .anyMatch(other ->
                                !other.bound().isHard() && other.measure().equals(each.measure()));
                if (!(each.measure() instanceof Only || each.measure() instanceof Assignment || preferredToo)) {
                    changes.add(new Change.Preferred(rule, 10));
                }
            }
        }
        return new ArrayList<>(changes);
    }
}
