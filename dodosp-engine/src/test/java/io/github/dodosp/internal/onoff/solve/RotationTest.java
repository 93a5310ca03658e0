package io.github.dodosp.internal.onoff.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.analysis.sizing.Sizing;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.engine.Solver;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.ScheduleAssembler;
import io.github.dodosp.internal.onoff.compile.SharedLine;
import io.github.dodosp.internal.onoff.lagrangian.PriceSearch;
import io.github.dodosp.internal.onoff.line.ByteLines;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.Planted;
import io.github.dodosp.internal.testing.RosterBuilder;
import io.github.dodosp.internal.testing.SmallRosters;
import io.github.dodosp.internal.verdict.Size;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RotationTest {
    @Test
    void theCheckerAndTheProgrammeKnowExactlyTheValidRings() {
        LineProgramme programme = new LineProgramme(Deadline.never());
        for (long seed = 0; seed < 400; seed++) {
            Roster roster = SmallRosters.rotating(seed).mapRows(requests -> requests.onDays(day -> false));
            int cells = roster.days() * roster.workers();
            Set<DaySet> rings = new HashSet<>(BruteForce.lines(roster, 0));
            Random random = new Random(seed);
            List<DaySet> samples = new ArrayList<>(rings.stream().limit(20).toList());
            IntStream.range(0, 40).forEach(index -> samples.add(DaySet.where(cells, cell -> random.nextBoolean())));
            OnOffProblem problem = new OnOffProblem(roster, Deadline.never());
            for (DaySet ring : samples) {
                Schedule schedule =
                        ScheduleAssembler.schedule(problem, List.of(new SharedLine(0, 1, ByteLines.of(ring, cells))));
                assertThat(ScheduleChecker.broken(roster, schedule).isEmpty())
                        .as("seed %d", seed)
                        .isEqualTo(rings.contains(ring));
            }
            int[] prices = random.ints(cells, -3, 4).toArray();
            assertThat(programme.least(problem.classes().get(0).constraints(), prices))
                    .as("seed %d", seed)
                    .isEqualTo(rings.stream()
                            .mapToInt(ring ->
                                    ring.stream().map(cell -> prices[cell]).sum())
                            .min()
                            .orElse(LineProgramme.NONE));
        }
    }

    @Test
    void thePriceSearchAloneFindsPlantedRotations() {
        for (long seed = 0; seed < 150; seed++) {
            Roster roster = Planted.rotation(seed);
            SolverClaim claim = new PriceSearch(new OnOffProblem(roster, Deadline.never()), Deadline.never())
                    .advance(2_000_000_000L);
            assertThat(claim).as("seed %d", seed).isInstanceOf(SolverClaim.Solved.class);
            assertThat(ScheduleChecker.broken(roster, ((SolverClaim.Solved) claim).schedule()))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    @Test
    void fourOnFourOffWorksOnlyForMultiplesOfEight() {
        RosterBuilder builder = new RosterBuilder(7).edges(Edges.ROTATING);
        IntStream.range(0, 7).forEach(day -> builder.request(day, 1, 8));
        builder.workers(
                1,
                Map.of(
                        OnOffMeasure.CONSECUTIVE_ON,
                        builder.bound(4, 4),
                        OnOffMeasure.CONSECUTIVE_OFF,
                        builder.bound(4, 4)));
        Size size = Sizing.search(builder.build(), true, Solver.ANY, Deadline.never())
                .size();
        assertThat(List.of(size.min(), size.max(), size.proved(), size.contiguous()))
                .containsExactly(8, 16, true, false);
    }
}
