package io.github.dodosp.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.shifts.certify.LowerBoundVerifier;
import io.github.dodosp.internal.shifts.compile.CoverCosts;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.optimise.Optimiser;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.CostListener;
import io.github.dodosp.internal.verdict.Effort;
import io.github.dodosp.internal.verdict.LowerBound;
import io.github.dodosp.internal.verdict.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the optimiser's costs and lower bounds against brute force. */
class OptimiserAgreementTest {

    private static Optimiser.Result optimise(Roster roster, Schedule first, CommittedSchedule earlier, int threads) {
        return new Optimiser(Effort.NORMAL, threads, Deadline.never(), CostListener.NONE)
                .optimise(roster, first, earlier);
    }

    private static Optional<Schedule> first(Roster roster) {
        return Engine.check(roster, false, Deadline.never()).verdict() instanceof Verdict.Feasible found
                ? Optional.of(found.schedule())
                : Optional.empty();
    }

    private static long proved(Roster roster, LowerBound bound) {
        return ((LowerBoundVerifier.Proves) LowerBoundVerifier.verify(roster, bound, Deadline.never())).value();
    }

    @Test
    void itFindsAndProvesTheLeastCost() {
        AtomicInteger costly = new AtomicInteger();
        AtomicInteger least = new AtomicInteger();
        AtomicInteger proved = new AtomicInteger();
        SeededCases.everyPair((tiny, seed) -> {
            Roster roster = tiny.roster();
            if (roster.hasPreferredRules() && tiny.leastCost().isPresent()) {
                Optimiser.Result best = new Optimiser(Effort.NORMAL, 1, Deadline.never(), CostListener.NONE)
                        .leastCost(roster, first(roster).orElseThrow());
                LowerBound bound = Objects.requireNonNull(best.lowerBound());
                long cost = tiny.cost(best.schedule()).orElseThrow();
                long truth = tiny.leastCost().getAsLong();
                assertThat(bound.value()).isLessThanOrEqualTo(truth);
                assertThat(proved(roster, bound)).isBetween(bound.value(), truth);
                costly.incrementAndGet();
                least.addAndGet(cost == truth ? 1 : 0);
                proved.addAndGet(cost == bound.value() ? 1 : 0);
            }
        });

        SeededCases.assertCommon(costly, 150);
        assertThat(100 * least.get()).isGreaterThanOrEqualTo(99 * costly.get());
        assertThat(100 * proved.get()).isGreaterThanOrEqualTo(95 * costly.get());
    }

    @Test
    void noPricesAndNoSplitsProveTooMuch() {
        AtomicInteger positive = new AtomicInteger();
        SeededCases.everyPair((tiny, seed) -> {
            Roster roster = tiny.roster();
            if (tiny.leastCost().isPresent()) {
                Random random = new Random(seed);
                List<LowerBound.Tally> tallies =
                        new CoverCosts(new ShiftProblem(roster, true, Deadline.never())).tallies;
                long scale = 1L << random.nextInt(8);
                long value = proved(
                        roster, new LowerBound(1, scale, tallies, anyNode(roster, tallies.size(), scale, random, 3)));
                assertThat(value).isLessThanOrEqualTo(tiny.leastCost().getAsLong());
                positive.addAndGet(value > 0 ? 1 : 0);
            }
        });
        SeededCases.assertCommon(positive, 50);
    }

    private static LowerBound.Node anyNode(Roster roster, int tallies, long scale, Random random, int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            return new LowerBound.Node(
                    random.longs((long) tallies * roster.days(), -scale, scale).toArray(), null);
        }
        int day = random.nextInt(roster.days());
        LowerBound.Question question = tallies > 0 && random.nextBoolean()
                ? new LowerBound.AtMost(random.nextInt(tallies), day, random.nextInt(3) - 1)
                : new LowerBound.HasValue(
                        random.nextInt(roster.workers()),
                        day,
                        random.nextInt(1 << roster.shifts().values()));
        return new LowerBound.Node(
                new long[0],
                new LowerBound.Split(
                        question,
                        anyNode(roster, tallies, scale, random, depth - 1),
                        anyNode(roster, tallies, scale, random, depth - 1)));
    }

    @Test
    void aValidEarlierScheduleIsFoundAgain() {
        AtomicInteger tried = new AtomicInteger();
        SeededCases.some(
                120,
                (tiny, seed) -> tiny.cheapest().ifPresent(valid -> {
                    Roster roster = tiny.roster();
                    CommittedSchedule earlier = CommittedSchedule.of(
                            valid, roster.days(), worker -> roster.staff().source());
                    Optimiser.Result best = optimise(roster, first(roster).orElseThrow(), earlier, 1);
                    assertThat(lines(best.schedule())).isEqualTo(lines(valid));
                    assertThat(best.lowerBound()).isNull();
                    tried.incrementAndGet();
                }));
        SeededCases.assertCommon(tried, 30);
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        Roster roster = Objects.requireNonNull(
                SpecReader.parse("""
                days 14
                workers 9
                shifts { Early: 07:00..15:00
                  Night: 21:00..07:00 }
                requests on Early { daily: 2..
                  prefer daily: 4 cost 7 under, 2 over }
                requests on Night { daily: 2 }
                bounds { rest: 11h..
                  total hours: 60h..76h
                  weekends on: ..2
                  prefer consecutive on: 3..4 cost 3
                  prefer consecutive off: 2..3 cost 2 }
                """, Path.of("a.roster"), "a.roster").roster());
        Schedule first = first(roster).orElseThrow();
        assertThat(lines(optimise(roster, first, CommittedSchedule.NONE, 3).schedule()))
                .isEqualTo(
                        lines(optimise(roster, first, CommittedSchedule.NONE, 1).schedule()))
                .isNotEqualTo(lines(first));
    }

    private static List<Line> lines(Schedule schedule) {
        return IntStream.range(0, schedule.workers()).mapToObj(schedule::line).toList();
    }
}
