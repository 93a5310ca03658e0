package io.github.dodosp.internal.analysis.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.engine.Solver;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.onoff.solve.OnOffSolver;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.Findings;
import io.github.dodosp.internal.testing.RosterBuilder;
import io.github.dodosp.internal.testing.Seeds;
import io.github.dodosp.internal.testing.SmallRosters;
import io.github.dodosp.internal.verdict.Size;
import io.github.dodosp.internal.verdict.Verdict;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SizingTest {
    private static final int MOST_TRIED = 5;

    @Test
    void agreesWithBruteForce() {
        int[] shapes = new int[3];
        int unproved = 0;
        for (long seed = 0; seed < Seeds.count(450); seed++) {
            Roster roster = SmallRosters.identical(seed, 6);
            Size size = Sizing.search(roster, true, 35, Solver.ANY, Deadline.never())
                    .size();
            if (!size.proved()) {
                assertThat(roster.edges()).as("seed %d", seed).isEqualTo(Edges.ROTATING);
                assertThat(size.min()).isIn(null, size.possible().min());
                unproved++;
                continue;
            }
            for (int workers = 1; workers <= MOST_TRIED && BruteForce.canTry(roster.withWorkers(workers)); workers++) {
                boolean feasible = BruteForce.isFeasible(roster.withWorkers(workers));
                boolean within =
                        size.min() != null && workers >= size.min() && (size.max() == null || workers <= size.max());
                if (!within || size.contiguous() || workers == size.min() || Objects.equals(workers, size.max())) {
                    assertThat(feasible)
                            .as("seed %d, %d workers", seed, workers)
                            .isEqualTo(within);
                }
            }
            for (Size.Refusal refusal : Arrays.asList(size.below(), size.above())) {
                if (refusal != null && BruteForce.canTry(refusal.roster())) {
                    Findings.assertHolds(refusal.roster(), refusal.certificate(), seed);
                }
            }
            if (size.min() != null) {
                assertThat(size.below() == null ? 0 : size.below().roster().workers())
                        .isEqualTo(size.min() - 1);
            }
            if (size.max() != null) {
                assertThat(size.above().roster().workers()).isEqualTo(size.max() + 1);
            }
            if (size.unbounded() && roster.edges() == Edges.ROTATING && seed < 400) {
                boolean large = IntStream.range(30, 60)
                        .anyMatch(workers -> OnOffSolver.solve(roster.withWorkers(workers), Deadline.never())
                                instanceof Verdict.Feasible);
                assertThat(large).as("seed %d has large rings", seed).isTrue();
            }
            shapes[size.min() == null ? 0 : size.max() == null ? 1 : 2]++;
        }
        assertThat(Arrays.stream(shapes).min().orElseThrow()).isGreaterThan(35);
        assertThat(unproved).isLessThan(5);
    }

    @Test
    void sizesHundredsOfMillionsExactly() {
        RosterBuilder builder = new RosterBuilder(60);
        IntStream.range(0, 60).forEach(day -> builder.request(day, 100_000_000, 150_000_000));
        builder.workers(
                1,
                Map.of(
                        OnOffMeasure.CONSECUTIVE_ON,
                        builder.bound(1, 5),
                        OnOffMeasure.CONSECUTIVE_OFF,
                        builder.bound(1, 2)));
        Size size = Sizing.search(builder.build(), true, Solver.ANY, Deadline.never())
                .size();
        assertThat(size.min()).isEqualTo(120_000_000);
        assertThat(size.max()).isEqualTo(450_000_000);
    }

    @Test
    void claimsNothingWithoutTime() {
        Sizing.Answer answer =
                Sizing.search(SmallRosters.identical(1, 6), true, Solver.ANY, Deadline.after(Duration.ZERO));
        assertThat(answer.size().proved()).isFalse();
        assertThat(answer.verdict()).isInstanceOf(Verdict.Undecided.class);
    }
}
