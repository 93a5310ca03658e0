package io.github.dodosp.internal.onoff.exchange;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.ScheduleAssembler;
import io.github.dodosp.internal.onoff.compile.SharedLine;
import io.github.dodosp.internal.onoff.compile.WorkerClass;
import io.github.dodosp.internal.onoff.line.ByteLines;
import io.github.dodosp.internal.onoff.line.LineConstraints;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.onoff.line.RunWalk;
import io.github.dodosp.internal.search.Search;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.HeapGuard;
import io.github.dodosp.internal.support.SeededRandom;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A local search for rosters whose totals are the hard part, as in the paper's 3-partition instances. It starts from a
 * schedule that keeps every rule but the totals. Then pairs of workers exchange stretches of their lines, which leaves
 * the cover as it is, and single workers use what slack the requests have, until each total is within its bounds. It
 * cannot prove that there is no schedule.
 */
public final class ExchangeSearch implements Search {
    private static final long WORK_PER_STATE = 120;
    private static final int RADIUS = 4;
    private static final int STEPS_BETWEEN_KICKS = 40;

    private record Member(WorkerClass workerClass, LineConstraints loose, SharedLine shared) {}

    private final OnOffProblem problem;
    private final OnOffProblem loose;
    private final Search searchWithoutTotals;
    private final Deadline deadline;
    private final LineProgramme programme;
    private final SeededRandom random = new SeededRandom(2);
    private final List<Member> members = new ArrayList<>();
    private final int[] cover;
    private final int[] totals;
    private long spent;
    private boolean hasNoStart;

    /** {@code starter} makes the search that solves the roster without its totals. */
    public ExchangeSearch(OnOffProblem problem, Function<OnOffProblem, Search> starter, Deadline deadline) {
        Roster roster = problem.roster();
        HeapGuard.require((problem.days() + 128L) * roster.workers());
        this.problem = problem;
        this.deadline = deadline;
        loose = new OnOffProblem(RelaxedTotals.withoutTotals(problem), deadline);
        searchWithoutTotals = starter.apply(loose);
        programme = new LineProgramme(deadline);
        cover = new int[problem.slots()];
        totals = new int[roster.workers()];
    }

    /** Whether any worker has totals that an exchange could mend. */
    public static boolean suits(OnOffProblem problem) {
        return problem.roster().workers() > 1
                && problem.roster().edges() != Edges.ROTATING
                && problem.classes().stream()
                        .anyMatch(workerClass -> workerClass.constraints().boundsTotal());
    }

    @Override
    public @Nullable SolverClaim advance(long work) {
        if (members.isEmpty()) {
            SolverClaim start = hasNoStart ? null : searchWithoutTotals.advance(work);
            if (!(start instanceof SolverClaim.Solved solved)) {
                hasNoStart |= start != null;
                return null;
            }
            enrol(solved.schedule());
        }
        for (long end = spent + work; spent < end; ) {
            deadline.check();
            int needy = pickOutOfBounds();
            if (needy < 0) {
                return new SolverClaim.Solved(ScheduleAssembler.schedule(
                        problem, members.stream().map(Member::shared).toList()));
            }
            int first = random.below(4) == 0 ? random.below(totals.length) : needy;
            if (random.below(4) == 0) {
                useSlack(first);
            } else {
                exchange(first, (first + 1 + random.below(totals.length - 1)) % totals.length);
            }
        }
        return null;
    }

    private void enrol(Schedule schedule) {
        for (int index = 0; index < problem.classes().size(); index++) {
            WorkerClass workerClass = problem.classes().get(index);
            for (Cohort cohort : workerClass.cohorts()) {
                LineConstraints constraints =
                        new LineConstraints(loose.roster(), RelaxedTotals.withoutTotals(cohort.rules()));
                for (int worker = cohort.first(); worker < cohort.first() + cohort.count(); worker++) {
                    deadline.check();
                    byte[] line = ByteLines.of(schedule.daysOn(worker), problem.days());
                    totals[members.size()] = ByteLines.total(line);
                    members.add(new Member(workerClass, constraints, new SharedLine(index, 1, line)));
                    count(workerClass, line, 1);
                }
            }
        }
    }

    /** A random worker whose total is out of bounds, or -1. */
    private int pickOutOfBounds() {
        int needy = -1;
        int seen = 0;
        for (int member = 0; member < totals.length; member++) {
            if (excess(member, totals[member]) > 0 && random.below(++seen) == 0) {
                needy = member;
            }
        }
        spent += 10L * totals.length;
        return needy;
    }

    private int excess(int member, int total) {
        LineConstraints constraints = members.get(member).workerClass().constraints();
        return Math.max(0, Math.max(constraints.minTotal() - total, total - constraints.maxTotal()));
    }

    private void exchange(int a, int b) {
        Member first = members.get(a);
        Member second = members.get(b);
        byte[] mine = first.shared().line();
        byte[] theirs = second.shared().line();
        RunWalk firstWalk = RunWalk.accepting(first.loose(), mine);
        RunWalk secondWalk = RunWalk.accepting(second.loose(), theirs);
        if (firstWalk == null
                || secondWalk == null
                || !Arrays.equals(
                        first.workerClass().rows(), second.workerClass().rows())) {
            return;
        }
        byte[] newMine = mine.clone();
        byte[] newTheirs = theirs.clone();
        PairExchange exchange = new PairExchange(firstWalk, newMine, secondWalk, newTheirs, deadline);
        spent += WORK_PER_STATE * exchange.steps();
        int together = 0;
        for (int day = 0; day < mine.length; day++) {
            together += mine[day] & theirs[day];
        }
        int sum = totals[a] + totals[b];
        int share = bestShare(exchange.shares(), a, b, together, sum);
        exchange.apply(share, random);
        if (!first.loose().countsHold(newMine) || !second.loose().countsHold(newTheirs)) {
            return;
        }
        System.arraycopy(newMine, 0, mine, 0, mine.length);
        System.arraycopy(newTheirs, 0, theirs, 0, theirs.length);
        totals[a] = together + share;
        totals[b] = sum - totals[a];
    }

    /**
     * How many of the pair's shared days the first should get to bring both totals nearest their bounds. Ties are
     * broken at random, and now and then a worse choice is made to leave a local minimum.
     */
    private int bestShare(BigInteger shares, int a, int b, int together, int sum) {
        int noise = random.below(STEPS_BETWEEN_KICKS) == 0 ? 4 : 1;
        int best = -1;
        int least = Integer.MAX_VALUE;
        int ties = 0;
        for (int share = 0; share < shares.bitLength(); share++) {
            if (shares.testBit(share)) {
                int excess = excess(a, together + share) + excess(b, sum - together - share) + random.below(noise);
                ties = excess < least ? 0 : ties;
                if (excess <= least && random.below(++ties) == 0) {
                    least = excess;
                    best = share;
                }
            }
        }
        return best;
    }

    /** Gives one worker another line within what the requests leave open, if that is no further out of bounds. */
    private void useSlack(int index) {
        Member member = members.get(index);
        WorkerClass workerClass = member.workerClass();
        byte[] line = member.shared().line();
        int days = line.length;
        count(workerClass, line, -1);
        int limit = LineProgramme.priceLimit(days);
        int[] prices = new int[days];
        random.fill(prices, 8);
        int direction = Integer.compare(
                        2 * totals[index],
                        workerClass.constraints().minTotal()
                                + workerClass.constraints().maxTotal())
                * random.below(10);
        for (int day = 0; day < days; day++) {
            prices[day] += direction;
            for (int row : workerClass.rows()) {
                if (!fits(row + day, 1 - line[day])) {
                    prices[day] = line[day] == 1 ? -limit : limit;
                }
            }
        }
        byte[] other = line.clone();
        long before = programme.work();
        programme.near(member.loose(), prices, other, RADIUS);
        spent += programme.work() - before + 20L * days;
        boolean fits = excess(index, ByteLines.total(other)) <= excess(index, totals[index]);
        for (int day = 0; day < days; day++) {
            for (int row : workerClass.rows()) {
                fits &= fits(row + day, other[day]);
            }
        }
        if (fits) {
            System.arraycopy(other, 0, line, 0, days);
            totals[index] = ByteLines.total(line);
        }
        count(workerClass, line, 1);
    }

    private boolean fits(int slot, int more) {
        return problem.min(slot) <= cover[slot] + more && cover[slot] + more <= problem.max(slot);
    }

    private void count(WorkerClass workerClass, byte[] line, int sign) {
        for (int row : workerClass.rows()) {
            for (int day = 0; day < line.length; day++) {
                cover[row + day] += sign * line[day];
            }
        }
    }
}
