package io.github.dodosp.internal.benchmark.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import io.github.dodosp.internal.benchmark.support.Specs;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the model against the checker, on seeded schedules whose cells are fixed. */
class CpSatModelTest {

    private static final List<String> ENTRIES = List.of(
            "consecutive on: 2..4",
            "consecutive off: 2..3",
            "consecutive Night: 3..",
            "total on: 8..10",
            "total hours: 70h..85h30",
            "hours in any 4 days: 7h..32h",
            "weekends on: 1",
            "split weekends: 0",
            "rest: 25h..",
            "off after Night: 2..3",
            "longest off per week: 2..3",
            "longest off in any 6 days: 1..2",
            "never: Night then Early or Late",
            "never: on then off then Late",
            "starts Night: mon, tue, wed, fri");

    @ParameterizedTest
    @ValueSource(strings = {"open", "closed", "cyclic", "rotating"})
    void theObjectiveIsTheCheckersCost(String edges) {
        String preferred =
                ENTRIES.stream().map(entry -> "prefer " + entry + " cost 7\n").collect(Collectors.joining());
        String between = edges.equals("rotating") ? "" : """
                group pair: W1, W2
                prefer apart: W1, W2 cost 11
                worker W2 {
                  prefer with: pair cost 13
                  prefer not Late: day 2..9 cost 2
                }
                """;
        Roster roster =
                roster(edges, preferred, between + "requests on Late { prefer daily: 1 cost 100 under, 3 over }");
        Random random = new Random(1);
        for (int trial = 0; trial < 10; trial++) {
            Schedule schedule = schedule(roster, random);
            CpSatModel model = CpSatModel.withCosts(roster);
            // The most that the objective can be shows that it is the cost of any solution, and not only of the best.
            for (boolean most : List.of(false, true)) {
                if (most) {
                    model.model().maximize(model.cost());
                }
                CpSolver solver = solver();
                assertThat(solver.solve(fixed(model, roster, schedule))).isEqualTo(CpSolverStatus.OPTIMAL);
                assertThat(Math.round(solver.objectiveValue()))
                        .isEqualTo(ScheduleChecker.evaluate(roster, schedule).cost());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"open", "closed", "cyclic", "rotating"})
    void aHardRuleAllowsWhatTheCheckerAllows(String edges) {
        Random random = new Random(2);
        for (String entry : ENTRIES) {
            Roster roster = roster(edges, entry, "");
            Map<Boolean, Integer> seen = new HashMap<>();
            for (int draw = 0;
                    draw < 3_000 && Math.min(seen.getOrDefault(true, 0), seen.getOrDefault(false, 0)) < 4;
                    draw++) {
                Schedule schedule = schedule(roster, random);
                boolean valid = ScheduleChecker.evaluate(roster, schedule).isValid();
                if (seen.merge(valid, 1, Integer::sum) <= 4) {
                    assertThat(solver().solve(fixed(CpSatModel.ofHardRules(roster), roster, schedule)))
                            .as(entry + " on " + schedule)
                            .isEqualTo(valid ? CpSolverStatus.OPTIMAL : CpSolverStatus.INFEASIBLE);
                }
            }
            assertThat(seen).as(entry).containsKeys(true, false);
        }
    }

    private static Roster roster(String edges, String bounds, String more) {
        String history = edges.equals("open") || edges.equals("closed")
                ? "worker W1 {\nbefore: off 2, Night 1\nleave: day 9\n}\n"
                : "";
        return Specs.parse("days 14 from 2027-03-01\nworkers 2\nedges " + edges
                + "\nshifts {\nEarly: 07:00..15:00\nLate: 14:00..21:30\nNight: 21:30..07:30\n}\nbounds {\n"
                + bounds + "\n}\n" + history + more + "\n");
    }

    /** In runs, and with the first worker off on the day of its leave. */
    private static Schedule schedule(Roster roster, Random random) {
        List<Line> lines = new ArrayList<>();
        int changes = 2 + random.nextInt(8);
        for (int worker = 0; worker < roster.workers(); worker++) {
            int[] values = new int[roster.days()];
            for (int day = 0; day < values.length; day++) {
                values[day] =
                        day > 0 && random.nextInt(10) >= changes ? values[day - 1] : Math.max(0, random.nextInt(5) - 1);
            }
            values[8] = worker == 0 ? Line.OFF : values[8];
            lines.add(Line.of(values.length, day -> values[day]));
        }
        return Schedule.Lines.ofLines(lines);
    }

    private static CpModel fixed(CpSatModel model, Roster roster, Schedule schedule) {
        for (int worker = 0; worker < roster.workers(); worker++) {
            for (int day = 0; day < roster.days(); day++) {
                model.model()
                        .addBoolOr(List.of(model.has(
                                worker, day, 1L << schedule.line(worker).value(day))));
            }
        }
        return model.model();
    }

    private static CpSolver solver() {
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(1);
        return solver;
    }
}
