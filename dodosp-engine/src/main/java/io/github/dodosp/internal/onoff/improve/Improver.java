package io.github.dodosp.internal.onoff.improve;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.lagrangian.CostSearch;
import io.github.dodosp.internal.onoff.line.ByteLines;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.onoff.solve.OnOffSolver;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.support.SeededRandom;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Lexicographic optimisation of a schedule: one aim after another, in the order of {@link Score}. What an aim has
 * gained becomes a constraint for the next. Each stops at its lower bound or after a number of steps, so the result
 * does not depend on the clock.
 */
public final class Improver {

    /** Larger schedules are left as they were found. */
    private static final long MOST_CELLS = 1_000_000;

    private static final int MOST_WORKERS = 2_000;

    private static final int UNIT = CostSearch.UNIT;
    private static final double SPREAD = 0.15;
    /** The steps that a search goes on for after its last gain, times the effort that its aim is worth. */
    private static final long PATIENCE = 1_000_000;

    private static final long PATIENCE_PER_CELL = 600;
    private static final int PATIENCE_IN_ROUNDS = 150;
    private static final int MOST_PATIENCES = 5;
    private static final long CELLS_THAT_ADD_PATIENCE = 5_000;

    /** However large the roster, a search gets this many rounds, times its effort. */
    private static final int LEAST_ROUNDS = 4;

    /** Each changed cell means telling a worker, so fewer changes get the most effort. */
    private static final int EFFORT_FOR_CHANGES = 16;

    private static final int EFFORT_FOR_WISHES = 3;
    private static final int EFFORT_FOR_WORK = 3;
    private static final int EFFORT_FOR_TOTALS = 3;

    private final Deadline deadline;
    private final Incumbent incumbent;
    private final LineProgramme programme;
    private final SeededRandom random = new SeededRandom(4);
    private Roster roster;

    private Improver(Roster roster, Incumbent incumbent, Deadline deadline) {
        this.roster = roster;
        this.incumbent = incumbent;
        this.deadline = deadline;
        programme = new LineProgramme(deadline);
    }

    /**
     * Returns a schedule that is no worse, and that the checker has passed. At the deadline it is the best so far.
     *
     * @param earlier what to change as little as can be
     */
    public static Schedule improve(Roster roster, Schedule first, CommittedSchedule earlier, Deadline deadline) {
        boolean large = (long) roster.days() * roster.workers() > MOST_CELLS || roster.workers() > MOST_WORKERS;
        if (large && earlier.rows().isEmpty()) {
            return first;
        }
        Incumbent incumbent = null;
        try {
            incumbent = new Incumbent(new OnOffProblem(roster, deadline), earlier, lines(first, roster));
            new Improver(roster, incumbent, deadline).run(earlier);
        } catch (OutOfBudget e) {
            if (incumbent == null) {
                return first;
            }
        }
        Schedule best = Schedule.Lines.of(
                incumbent.best().stream().map(ByteLines::toDays).toList());
        List<Violation> broken = ScheduleChecker.broken(roster, best);
        if (!broken.isEmpty()) {
            throw new IllegalStateException("improving gave a schedule that breaks a rule: " + broken.get(0));
        }
        return best;
    }

    /** Whether the second of two valid schedules is no worse than the first. */
    public static boolean isNoWorse(
            Roster roster, Schedule first, Schedule second, CommittedSchedule earlier, Deadline deadline) {
        return !new Incumbent(new OnOffProblem(roster, deadline), earlier, lines(second, roster))
                .offer(lines(first, roster));
    }

    private void run(CommittedSchedule earlier) {
        if (!earlier.rows().isEmpty()) {
            keepClose(earlier);
            if (earlier.fills(roster) || roster.edges() == Edges.ROTATING) {
                return;
            }
            roster = RestrictedRosters.keeping(roster, incumbent.best(), earlier::has);
        }
        if (!roster.wishes().isEmpty()) {
            grantWishes();
            List<int[]> denying = incumbent.denying();
            List<byte[]> best = incumbent.best();
            roster = RestrictedRosters.keeping(
                    roster, best, (worker, day) -> denying.get(worker)[day] * (2 * best.get(worker)[day] - 1) < 0);
        }
        saveWork();
        share();
    }

    private void keepClose(CommittedSchedule earlier) {
        OnOffProblem problem = new OnOffProblem(roster, deadline);
        long floor = LowerBounds.against(problem, incumbent.changing(), programme);
        List<byte[]> start = new ArrayList<>();
        for (int worker = 0; worker < roster.workers(); worker++) {
            byte[] line = incumbent.best().get(worker).clone();
            int[] changing = incumbent.changing().get(worker);
            for (int day = 0; day < line.length; day++) {
                line[day] = earlier.has(worker, day) ? (byte) (changing[day] < 0 ? 1 : 0) : line[day];
            }
            start.add(line);
        }
        search(
                problem,
                start,
                costs(UNIT, UNIT / 8, UNIT / 64),
                0,
                EFFORT_FOR_CHANGES,
                score -> score.changes() <= floor);
    }

    private void grantWishes() {
        OnOffProblem problem = new OnOffProblem(roster, deadline);
        long floor = LowerBounds.against(problem, incumbent.denying(), programme);
        search(
                problem,
                incumbent.best(),
                costs(0, UNIT, UNIT / 16),
                0,
                EFFORT_FOR_WISHES,
                score -> score.denied() <= floor);
    }

    private void saveWork() {
        OnOffProblem problem = new OnOffProblem(roster, deadline);
        long floor = LowerBounds.work(problem, programme);
        long level = LowerBounds.surplus(problem, floor);
        search(
                problem,
                incumbent.best(),
                costs(0, 0, UNIT),
                SPREAD,
                EFFORT_FOR_WORK,
                score -> score.work() <= floor && score.surplus() <= level);
    }

    /** Evens out the workers' loads: first with tight shares of both days and weekends, and then with looser ones. */
    private void share() {
        Predicate<Score> even = score -> score.unevenTotals() + score.unevenWeekends() == 0;
        Predicate<Score> fair = even.and(score -> score.unfairTotals() + score.unfairWeekends() == 0);
        Predicate<Score> evenTotals = score -> score.unevenTotals() == 0;
        shareOut(incumbent.sameBounds, 0, 0, 1, fair);
        swapUntilEven();
        shareOut(incumbent.sameRules, 0, RestrictedRosters.FREE, EFFORT_FOR_TOTALS, evenTotals);
        shareOut(
                incumbent.sameRules,
                1,
                RestrictedRosters.FREE,
                1,
                score -> score.unevenTotals() <= roster.workers() / 2);
        shareOut(incumbent.sameRules, 0, 0, evenTotals.test(incumbent.score()) ? 2 : 1, even);
        fewestWeekends();
        shareOut(incumbent.sameRules, 0, 1, 1, score -> score.unevenWeekends() <= roster.workers() / 2);
        shareOut(incumbent.sameBounds, 1, 1, 1, score -> score.unfairTotals() <= roster.workers() / 2);
    }

    /**
     * Fixes each day's cover. Every schedule then has the same work and surplus, so the plain solver can look for an
     * even one.
     */
    private void swapUntilEven() {
        if (incumbent.score().unevenTotals() > 0) {
            Roster narrow = RestrictedRosters.toShares(
                            roster, incumbent.best(), incumbent.sameRules, 0, RestrictedRosters.FREE)
                    .withRequests(RestrictedRosters.exactly(roster, incumbent.best()));
            if (OnOffSolver.solve(narrow, 2 * EFFORT_FOR_TOTALS * patience(), deadline)
                    instanceof Verdict.Feasible even) {
                incumbent.offer(lines(even.schedule(), roster));
            }
        }
    }

    /** Weekends that are uneven can often be even, and fewer, if no handover falls within one. */
    private void fewestWeekends() {
        if (incumbent.score().unevenWeekends() > 0) {
            Roster narrow = RestrictedRosters.toFewestWeekends(roster, incumbent.best(), incumbent.sameRules);
            if (OnOffSolver.solve(narrow, 2 * EFFORT_FOR_TOTALS * patience(), deadline)
                    instanceof Verdict.Feasible even) {
                incumbent.offer(lines(even.schedule(), roster));
            }
        }
    }

    private long patience() {
        return PATIENCE
                + PATIENCE_PER_CELL * Math.min(CELLS_THAT_ADD_PATIENCE, (long) roster.days() * roster.workers());
    }

    private static List<byte[]> lines(Schedule schedule, Roster roster) {
        return IntStream.range(0, roster.workers())
                .mapToObj(worker -> ByteLines.of(schedule.daysOn(worker), roster.days()))
                .toList();
    }

    /** Searches with each worker held to its shares, give or take some days and some weekends. */
    private void shareOut(FairShares shares, int spareDays, int spareWeekends, int effort, Predicate<Score> enough) {
        if (!enough.test(incumbent.score())) {
            Roster narrow = RestrictedRosters.toShares(roster, incumbent.best(), shares, spareDays, spareWeekends);
            search(new OnOffProblem(narrow, deadline), incumbent.best(), costs(0, 0, UNIT), SPREAD, effort, enough);
        }
    }

    private void search(
            OnOffProblem problem,
            List<byte[]> start,
            List<int[]> costs,
            double spread,
            int effort,
            Predicate<Score> enough) {
        CostSearch search = enough.test(incumbent.score())
                ? null
                : CostSearch.from(problem, start, costs, spread, random, deadline);
        long patience = effort * patience();
        long lastGain = 0;
        int idle = 0;
        for (int round = 0; search != null && !enough.test(incumbent.score()); round++) {
            boolean spent = search.work() >= Math.min(MOST_PATIENCES * patience, lastGain + patience)
                    || idle++ >= effort * PATIENCE_IN_ROUNDS;
            if (spent && round >= effort * LEAST_ROUNDS) {
                return;
            }
            deadline.check();
            List<byte[]> lines = search.round();
            if (lines != null && incumbent.offer(lines)) {
                lastGain = search.work();
                idle = 0;
            }
        }
    }

    /** For each worker and day, what being on costs under these weights. */
    private List<int[]> costs(int change, int denial, int work) {
        List<int[]> costs = new ArrayList<>();
        for (int worker = 0; worker < roster.workers(); worker++) {
            int[] changing = incumbent.changing().get(worker);
            int[] denying = incumbent.denying().get(worker);
            costs.add(IntStream.range(0, roster.days())
                    .map(day -> change * changing[day] + denial * denying[day] + work)
                    .toArray());
        }
        return costs;
    }
}
