package io.github.dodosp.internal.run.start;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.dsl.CommittedScheduleFile;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.report.file.CsvSchedule;
import io.github.dodosp.internal.report.repair.RepairCommands;
import io.github.dodosp.internal.run.Exit;
import io.github.dodosp.internal.run.Project;
import io.github.dodosp.internal.run.Run;
import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.find.SpecFinder;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A seeded ward's schedule is given to {@code init --like}, and {@code next} follows. That period's schedule is then held
 * against the ward's own rules, which the learner never saw. With {@code -Dseeds.factor}, it prints the figures of the manual.
 */
class LearningBackTest {
    private static final SolveOptions UPDATE = SolveOptions.of(SolveOptions.Goal.UPDATE, Duration.ofMinutes(1));
    private static final Messages UNHEARD = new Messages() {
        @Override
        public void print(String text) {}

        @Override
        public void warn(String text) {
            throw new AssertionError(text);
        }

        @Override
        public RepairCommands.FrontEnd frontEnd() {
            return RepairCommands.FrontEnd.COMMAND_LINE;
        }
    };

    /** By the words of a rule, how many wards have it and in how many it is broken. */
    private final Map<String, Integer> rules = new TreeMap<>();

    private final Map<String, Integer> broken = new TreeMap<>();

    @Test
    void theNextScheduleKeepsTheTrueRules(@TempDir Path folder) throws Exception {
        int factor = Integer.getInteger("seeds.factor", 1);
        int wards = 0;
        int flawless = 0;
        for (int seed = 0; wards < 5 * factor; seed++) {
            Set<String> missed = learnBack(new Project(folder.resolve("ward" + seed)), seed);
            if (factor > 1) {
                System.out.println("Seed " + seed + " breaks " + missed);
            }
            wards += missed == null ? 0 : 1;
            flawless += missed != null && missed.isEmpty() ? 1 : 0;
        }
        if (factor > 1) {
            System.out.println(
                    flawless + " of " + wards + " wards keep all rules.\nRules: " + rules + "\nBroken: " + broken);
        }
        assertThat(broken).doesNotContainKeys("weekdays", "weekends", "consecutive on", "rest");
        assertThat(sum(broken)).as("%s", broken).isLessThanOrEqualTo(sum(rules) / 20);
    }

    private static int sum(Map<String, Integer> counts) {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** The rules that are broken, or null for a ward that has no schedule in one of the two periods. */
    private @Nullable Set<String> learnBack(Project project, int seed) throws Exception {
        Spec truth = spec(project.write("true/ward.roster", SeededWard.spec(seed)));
        Roster roster = SpecReader.read(truth.path(), "ward.roster").roster();
        Outcome outcome = Engine.check(roster, false, UPDATE.deadline());
        if (!(outcome.verdict() instanceof Verdict.Feasible)) {
            return null;
        }
        // A rota made by hand is less even than one of ours, so every other one is the first that was found.
        outcome = seed % 2 == 0 ? outcome : Engine.improve(outcome, CommittedSchedule.NONE, UPDATE.deadline());
        Path rota = project.write(
                "true/ward.lock.csv", CsvSchedule.text(roster, ((Verdict.Feasible) outcome.verdict()).schedule()));
        new NextRun(UPDATE, project, UNHEARD).run(truth, "next", "");
        Roster trueNext = SpecReader.read(project.root.resolve("true/next.roster"), "next.roster")
                .roster();
        if (!(Engine.check(trueNext, false, UPDATE.deadline()).verdict() instanceof Verdict.Feasible)) {
            return null;
        }

        Path learnt = project.root.resolve("ward.roster");
        new InitRun(new InitOptions(learnt.toString(), "", rota.toString(), "", "", false), LocalDate.EPOCH, UNHEARD)
                .run();
        new NextRun(UPDATE, project, UNHEARD).run(spec(learnt), "next", "");
        Exit exit = new Run(UPDATE, null, BuildCache.none(), project)
                .decide(List.of(spec(project.root.resolve("next.roster"))));
        assertThat(exit).as(Files.readString(learnt)).isEqualTo(Exit.FEASIBLE);

        Schedule schedule = CommittedScheduleFile.read(
                        project.root.resolve("next.roster"),
                        "next.roster",
                        trueNext,
                        CommittedScheduleFile.NO_PAST,
                        new InputFiles(),
                        new ArrayList<>())
                .plan()
                .schedule(trueNext.workers());
        Set<SourceRef> missed = ScheduleChecker.broken(trueNext, schedule).stream()
                .map(Violation::source)
                .collect(Collectors.toSet());
        trueNext.sources().stream()
                .filter(rule -> rule.file().equals("next.roster"))
                .forEach(rule -> rules.merge(words(rule), 1, Integer::sum));
        missed.forEach(rule -> broken.merge(words(rule), 1, Integer::sum));
        return missed.stream().map(SourceRef::text).collect(Collectors.toSet());
    }

    private static String words(SourceRef rule) {
        return rule.text().replaceFirst(":.*", "");
    }

    private static Spec spec(Path file) throws IOException {
        return SpecFinder.at(file.toString()).get(0);
    }
}
