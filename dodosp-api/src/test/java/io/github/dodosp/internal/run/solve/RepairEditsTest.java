package io.github.dodosp.internal.run.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.analysis.repair.Changes;
import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.dsl.edit.SpecEditor;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.report.EditedRepair;
import io.github.dodosp.internal.run.SpecTexts;
import io.github.dodosp.internal.run.YamlTexts;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Repair;
import io.github.dodosp.internal.verdict.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepairEditsTest {
    private static final int SEEDS = 250;

    private static Reading read(String text) {
        return SpecReader.parse(text, Path.of("ward.roster"), "ward.roster");
    }

    /** A random spec, in either syntax. */
    private static Reading spec(Random random, boolean yaml) {
        Reading reading = read(new SpecTexts(random).spec());
        if (!yaml || reading.roster() == null) {
            return reading;
        }
        String text = new YamlTexts(random).of(reading.document().statements());
        return SpecReader.parse(text, Path.of("ward.roster.yaml"), "ward.roster.yaml");
    }

    private static Reading edited(Reading reading, List<Change> changes) {
        return SpecEditor.reread(reading, SpecEditor.edits(reading, changes));
    }

    private static String text(Reading reading) {
        return reading.document().source().text();
    }

    private static Verdict verdict(Reading reading) {
        assertThat(reading.roster())
                .as("%s%n%s", text(reading), reading.diagnostics())
                .isNotNull();
        return Engine.check(reading.roster(), false, Deadline.never()).verdict();
    }

    @Test
    void aRepairWhoseScheduleFailsTheEditedSpecIsDropped() {
        Reading reading = read("days 2\nworkers 1\nrequests { daily: 3 }");
        Outcome outcome = Engine.check(reading.roster(), true, Deadline.never());
        Repair sound = outcome.repairs().get(0);
        Schedule idle = Schedule.Lines.of(List.of(DaySet.EMPTY, DaySet.EMPTY, DaySet.EMPTY));
        List<Repair> repairs = List.of(
                new Repair(sound.changes(), idle),
                new Repair(List.of(new Change.Workers(1, 2)), sound.schedule()),
                new Repair(List.of(new Change.Workers(1, 0)), sound.schedule()),
                sound);
        Outcome forged =
                new Outcome(outcome.roster(), outcome.verdict(), outcome.complexity(), null, List.of(), repairs, false);

        assertThat(RepairEdits.proved(reading, forged, same -> same))
                .containsExactly(new EditedRepair(sound, List.of(new Edit("ward.roster", 2, 1, List.of("workers 3")))));
    }

    @Test
    void everyRepairIsKeptAndWorksAndOneStepLessDoesNot() {
        Set<Class<?>> sorts = new HashSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Reading reading = spec(new Random(seed), seed % 2 == 1);
            if (reading.roster() == null) {
                continue;
            }
            Outcome outcome = Engine.check(reading.roster(), true, Deadline.never());
            List<EditedRepair> proved = RepairEdits.proved(reading, outcome, same -> same);
            assertThat(proved)
                    .as("seed %d%n%s", seed, text(reading))
                    .extracting(EditedRepair::repair)
                    .isEqualTo(outcome.repairs());
            for (EditedRepair repair : proved) {
                List<Change> changes = repair.repair().changes();
                String about = "seed " + seed + "\n" + text(reading) + "\n" + changes;
                assertThat(verdict(SpecEditor.reread(reading, repair.edits())))
                        .as(about)
                        .isInstanceOf(Verdict.Feasible.class);
                for (int i = 0; i < changes.size(); i++) {
                    sorts.add(changes.get(i).getClass());
                    Change less = oneStepLess(changes.get(i));
                    if (less != null) {
                        List<Change> smaller = new ArrayList<>(changes);
                        smaller.set(i, less);
                        assertThat(verdict(edited(reading, smaller)))
                                .as("%s%n%s", about, less)
                                .isInstanceOf(Verdict.Infeasible.class);
                    }
                }
            }
        }
        assertThat(sorts)
                .containsExactlyInAnyOrder(
                        Change.Workers.class,
                        Change.WiderBound.class,
                        Change.OwnBound.class,
                        Change.WiderRequest.class,
                        Change.FreeDay.class,
                        Change.OpenEdges.class);
    }

    private static @Nullable Change oneStepLess(Change change) {
        if (change instanceof Change.Workers workers) {
            return new Change.Workers(workers.from(), workers.to() + Integer.signum(workers.from() - workers.to()));
        }
        if (change instanceof Change.OwnBound own && oneStepLess(own.bound()) instanceof Change.WiderBound less) {
            return new Change.OwnBound(own.worker(), less);
        }
        if (change instanceof Change.WiderBound bound
                && bound.to().hasMax() == bound.from().range().hasMax()) {
            return new Change.WiderBound(
                    bound.measure(),
                    bound.from(),
                    bound.to().oneNearer(bound.from().range()));
        }
        return change instanceof Change.WiderRequest request
                ? request.withRange(request.to().oneNearer(request.from().range()))
                : null;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anyChangesGiveATextThatMeansTheChangedRoster(boolean yaml) {
        int tried = 0;
        for (int seed = 0; seed < (yaml ? 5 : 3) * SEEDS; seed++) {
            Random random = new Random(seed);
            Reading reading = spec(random, yaml);
            if (reading.roster() == null) {
                continue;
            }
            List<Change> changes = anyChanges(reading.roster(), random);
            Reading edited = edited(reading, changes);
            String about = "seed " + seed + "\n" + text(reading) + "\n" + changes + "\n" + text(edited) + "\n"
                    + edited.diagnostics();
            assertThat(edited.roster()).as(about).isNotNull();
            assertThat(meaning(edited.roster())).as(about).isEqualTo(meaning(Changes.apply(reading.roster(), changes)));
            // A comment inside an entry goes with it, and only freeing days removes entries.
            if (changes.stream().noneMatch(Change.FreeDay.class::isInstance)) {
                assertThat(text(edited).split("# note ", -1))
                        .as(about)
                        .hasSameSizeAs(text(reading).split("# note ", -1));
            }
            tried++;
        }
        assertThat(tried).isGreaterThan(2 * SEEDS);
    }

    private static List<Change> anyChanges(Roster roster, Random random) {
        Set<Change> possible = new LinkedHashSet<>();
        List<@Nullable String> rows = new ArrayList<>();
        rows.add(null);
        roster.groups().forEach(group -> rows.add(group.name()));
        for (int day = 0; day < roster.days(); day++) {
            for (String row : rows) {
                Bound request = roster.requests(row).at(day);
                if (request != null) {
                    possible.add(
                            new Change.WiderRequest(day, row, request, wider(request.range(), 1 + random.nextInt(2))));
                }
            }
        }
        for (Cohort cohort : roster.staff().cohorts()) {
            cohort.rules()
                    .bounds()
                    .forEach(each -> possible.add(new Change.WiderBound(
                            each.measure(), each.bound(), wider(each.bound().range(), 1))));
            for (FixedDayRule line : cohort.rules().fixed()) {
                line.days().stream().forEach(day -> possible.add(new Change.FreeDay(cohort.first(), day, line)));
            }
        }
        possible.add(new Change.OpenEdges());
        if (!roster.staff().minimal()) {
            possible.add(new Change.Workers(roster.workers(), roster.workers() + 1 + random.nextInt(30)));
        }
        double share = random.nextDouble();
        return possible.stream().filter(change -> random.nextDouble() < share).toList();
    }

    private static Range wider(Range range, int steps) {
        return new Range(Math.max(0, range.min() - steps), range.hasMax() ? range.max() + steps : Range.NO_MAX);
    }

    /** All that a roster demands, without the places of its rules. */
    private static List<String> meaning(Roster roster) {
        List<String> facts = new ArrayList<>(List.of(roster.edges().name()));
        for (int day = 0; day < roster.days(); day++) {
            facts.add(day + " " + roster.requests().range(day));
            for (Group group : roster.groups()) {
                facts.add(day + " " + group.members()
                        + roster.requests(group.name()).range(day));
            }
        }
        for (int worker = 0; worker < roster.workers(); worker++) {
            WorkerRules rules = roster.staff().cohortOf(worker).rules();
            facts.add(worker + " "
                    + Arrays.stream(OnOffMeasure.values()).map(rules::range).toList());
            facts.add(worker + " "
                    + Arrays.stream(rules.fixedByDay(roster.days()))
                            .map(line -> line == null ? "-" : line.kind().name())
                            .toList());
            History before = rules.before();
            facts.add(before == null ? "no history" : before.on() + " " + before.length());
        }
        return facts;
    }
}
