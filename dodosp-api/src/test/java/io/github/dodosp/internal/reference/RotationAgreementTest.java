package io.github.dodosp.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.flow.FlowSearch;
import io.github.dodosp.internal.shifts.sat.SatSearch;
import io.github.dodosp.internal.support.Deadline;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Rotations that are too large for brute force, and large enough for the flow search to branch on sums and on parts. */
class RotationAgreementTest {
    private static final long STEPS = 200_000_000;

    private static Roster rotation(int workers, String early, String late, String bounds) {
        String spec = "days 7\nworkers " + workers + "\nedges rotating\nshifts {\nE: 8h\nL: 8h\n}\n"
                + "requests on E { daily: " + early + " }\nrequests on L { daily: " + late + " }\n"
                + "bounds {\nnever: L then E\n" + bounds + "}\n";
        return Objects.requireNonNull(
                SpecReader.parse(spec, Path.of("r.roster"), "r.roster").roster(), spec);
    }

    private static @Nullable SolverClaim flow(Roster roster) {
        return new FlowSearch(new ShiftProblem(roster, false, Deadline.never()), Deadline.never()).advance(STEPS);
    }

    private static String week(Random random, int workers) {
        int weekday = Math.max(1, workers * (30 + random.nextInt(20)) / 100);
        String weekend = Integer.toString(Math.max(0, weekday - random.nextInt(2)));
        return (weekday + ", ").repeat(4) + weekday + ".." + (weekday + random.nextInt(2)) + (", " + weekend).repeat(2);
    }

    @Test
    void theFlowSearchAgreesWithTheSatSearch() {
        int feasible = 0;
        int cases = 120;
        for (int seed = 0; seed < cases; seed++) {
            Random random = new Random(seed * 7919L);
            int workers = 3 + random.nextInt(4);
            Roster roster = rotation(
                    workers,
                    week(random, workers),
                    week(random, workers),
                    "consecutive on: " + (3 + random.nextInt(2)) + ".." + (5 + random.nextInt(2))
                            + "\nconsecutive off: " + (1 + random.nextInt(2)) + ".." + (3 + random.nextInt(2))
                            + "\nconsecutive E: " + (2 + random.nextInt(2)) + "..5\nconsecutive L: 2.."
                            + (3 + random.nextInt(3)) + "\n");
            SolverClaim claim = flow(roster);
            if (claim instanceof SolverClaim.Solved solved) {
                assertThat(ScheduleChecker.broken(roster, solved.schedule())).isEmpty();
                feasible++;
            } else {
                assertThat(claim).as("seed %d", seed).isInstanceOf(SolverClaim.Exhausted.class);
                assertThat(new SatSearch(roster, Deadline.never()).advance(1_000 * STEPS))
                        .as("seed %d", seed)
                        .isInstanceOf(SolverClaim.Exhausted.class);
            }
        }
        assertThat(feasible).isBetween(cases / 5, cases * 4 / 5);
    }

    /** Runs of exactly five days cannot add up to 7 × 43 days, though a flow of fractions can. */
    @Test
    void aNumberOfRunsThatIsNotWholeIsRefutedInFewSteps() {
        assertThat(flow(rotation(
                        70,
                        "21, 21, 21, 21, 21, 21, 21",
                        "22, 22, 22, 22, 22, 22, 22",
                        "consecutive on: 5\nconsecutive off: 1..4\n")))
                .isInstanceOf(SolverClaim.Exhausted.class);
    }
}
