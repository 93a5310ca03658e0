package io.github.dodosp.internal.benchmark.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.benchmark.support.Specs;
import io.github.dodosp.internal.check.Evaluation;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Roster;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanScoreCalculatorTest {

    private static final List<String> ENTRIES = List.of(
            "consecutive on: 2..4",
            "consecutive off: 2..5",
            "consecutive Late: ..2",
            "total hours: 40h..60h30",
            "Late in any 4 days: ..2",
            "weekends on: 1",
            "split weekends: 0",
            "never: Late then Early",
            "never: on then off then Late");

    @ParameterizedTest
    @ValueSource(strings = {"open", "closed"})
    void afterEveryChangeTheScoreIsTheCheckers(String edges) {
        String preferred =
                ENTRIES.stream().map(entry -> "prefer " + entry + " cost 7\n").collect(Collectors.joining());
        for (String hard : ENTRIES) {
            Roster roster = Specs.parse("days 14 from 2027-03-01\nworkers 1\nedges " + edges
                    + "\nshifts {\nEarly: 8h\nLate: 7h30\n}\nbounds {\n" + preferred + hard + "\n}\n"
                    + "requests on Late { prefer daily: 1, 0, 1, 0, 1, 0, 1, 1, 0, 1, 0, 1, 0, 1 cost 100 under, 3 over }\n"
                    + "worker W1 {\nleave: day 9\nprefer not Late: day 2..7 cost 2\n"
                    + (edges.equals("open") ? "before: off 2, Late 1" : "") + "\n}\n");
            Plan plan = Plan.of(roster);
            PlanScoreCalculator calculator = new PlanScoreCalculator();
            calculator.resetWorkingSolution(plan);
            Random random = new Random(3);
            Set<Boolean> seen = new HashSet<>();
            for (int change = 0; change < 2_000; change++) {
                Cell cell = plan.cells.get(random.nextInt(plan.cells.size()));
                cell.value = cell.choices.get(random.nextInt(cell.choices.size()));
                calculator.afterVariableChanged(cell, Cell.VARIABLE);
                Evaluation evaluation = ScheduleChecker.evaluate(roster, plan.schedule());
                assertThat(-calculator.calculateScore().softScore()).as(hard).isEqualTo(evaluation.cost());
                assertThat(calculator.calculateScore().hardScore() == 0)
                        .as(hard)
                        .isEqualTo(evaluation.isValid());
                seen.add(evaluation.isValid());
            }
            assertThat(seen).as(hard).hasSize(2);
        }
    }
}
