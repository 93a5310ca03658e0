package io.github.dodosp.internal.exchange;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.budget.Memory;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.line.Lines;
import io.github.dodosp.internal.line.RunWalk;
import io.github.dodosp.internal.line.Track;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.problem.Crew;
import io.github.dodosp.internal.problem.Dealing;
import io.github.dodosp.internal.problem.Finding;
import io.github.dodosp.internal.problem.Noise;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Search;
import io.github.dodosp.internal.problem.Team;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rosters whose totals are the obstacle, as in the paper's 3-partition instances. It starts from a schedule that keeps
 * every rule but the totals. Then pairs of workers exchange stretches of their lines, which leaves the cover as it is,
 * and single workers use what slack the requests have, until each total is within its bounds. It refutes nothing.
 */
public final class ExchangeSearch implements Search {
    private static final long WORK_PER_STATE = 120;
    private static final int RADIUS = 4;
    private static final int STEPS_BETWEEN_KICKS = 40;

    private record Member(Crew crew, Track loose, Team team) {}

    private final Problem problem;
    private final Problem loose;
    private final Search opening;
    private final Deadline deadline;
    private final LineProgramme programme;
    private final Noise noise = new Noise(2);
    private final List<Member> members = new ArrayList<>();
    private final int[] cover;
    private final int[] totals;
    private long spent;
    private boolean hasNoStart;

    /** {@code starter} makes the search that solves the roster without its totals. */
    public ExchangeSearch(Problem problem, Function<Problem, Search> starter, Deadline deadline) {
        Roster roster = problem.roster();
        Memory.require((problem.days() + 128L) * roster.workers());
        this.problem = problem;
        this.deadline = deadline;
        loose = new Problem(Loosening.withoutTotals(problem), deadline);
        opening = starter.apply(loose);
        programme = new LineProgramme(deadline);
        cover = new int[problem.slots()];
        totals = new int[roster.workers()];
    }

    /** Whether any worker has totals that an exchange could mend. */
    public static boolean suits(Problem problem) {
        return problem.roster().workers() > 1
                && problem.roster().edges() != Edges.ROTATING
                && problem.crews().stream().anyMatch(crew -> crew.track().boundsTotal());
    }

    @Override
    public @Nullable Finding advance(long work) {
        if (members.isEmpty()) {
            Finding start = hasNoStart ? null : opening.advance(work);
            if (!(start instanceof Finding.Solved solved)) {
                hasNoStart |= start != null;
                return null;
            }
            enrol(solved.schedule());
        }
        for (long end = spent + work; spent < end; ) {
            deadline.check();
            int needy = pickNeedy();
            if (needy < 0) {
                return new Finding.Solved(Dealing.schedule(
                        problem, members.stream().map(Member::team).toList()));
            }
            int first = noise.below(4) == 0 ? noise.below(totals.length) : needy;
            if (noise.below(4) == 0) {
                useSlack(first);
            } else {
                exchange(first, (first + 1 + noise.below(totals.length - 1)) % totals.length);
            }
        }
        return null;
    }

    private void enrol(Schedule schedule) {
        for (int index = 0; index < problem.crews().size(); index++) {
            Crew crew = problem.crews().get(index);
            for (Cohort cohort : crew.cohorts()) {
                Track track = new Track(loose.roster(), Loosening.withoutTotals(cohort.terms()));
                for (int worker = cohort.first(); worker < cohort.first() + cohort.count(); worker++) {
                    deadline.check();
                    byte[] line = Lines.of(schedule.line(worker), problem.days());
                    totals[members.size()] = Lines.total(line);
                    members.add(new Member(crew, track, new Team(index, 1, line)));
                    count(crew, line, 1);
                }
            }
        }
    }

    /** A random worker whose total is out of bounds, or -1. */
    private int pickNeedy() {
        int needy = -1;
        int seen = 0;
        for (int member = 0; member < totals.length; member++) {
            if (excess(member, totals[member]) > 0 && noise.below(++seen) == 0) {
                needy = member;
            }
        }
        spent += 10L * totals.length;
        return needy;
    }

    private int excess(int member, int total) {
        Track track = members.get(member).crew().track();
        return Math.max(0, Math.max(track.minTotal() - total, total - track.maxTotal()));
    }

    private void exchange(int a, int b) {
        Member first = members.get(a);
        Member second = members.get(b);
        byte[] mine = first.team().line();
        byte[] theirs = second.team().line();
        RunWalk firstWalk = RunWalk.accepting(first.loose(), mine);
        RunWalk secondWalk = RunWalk.accepting(second.loose(), theirs);
        if (firstWalk == null
                || secondWalk == null
                || !Arrays.equals(first.crew().rows(), second.crew().rows())) {
            return;
        }
        byte[] newMine = mine.clone();
        byte[] newTheirs = theirs.clone();
        Exchange exchange = new Exchange(firstWalk, newMine, secondWalk, newTheirs, deadline);
        spent += WORK_PER_STATE * exchange.steps();
        int together = 0;
        for (int day = 0; day < mine.length; day++) {
            together += mine[day] & theirs[day];
        }
        int sum = totals[a] + totals[b];
        int share = bestShare(exchange.shares(), a, b, together, sum);
        exchange.apply(share, noise);
        if (!first.loose().countsHold(newMine) || !second.loose().countsHold(newTheirs)) {
            return;
        }
        System.arraycopy(newMine, 0, mine, 0, mine.length);
        System.arraycopy(newTheirs, 0, theirs, 0, theirs.length);
        totals[a] = together + share;
        totals[b] = sum - totals[a];
    }

    /** The share that leaves the pair least out of bounds, ties at random. Now and then it takes a worse one. */
    private int bestShare(BigInteger shares, int a, int b, int together, int sum) {
        int blur = noise.below(STEPS_BETWEEN_KICKS) == 0 ? 4 : 1;
        int best = -1;
        int least = Integer.MAX_VALUE;
        int ties = 0;
        for (int share = 0; share < shares.bitLength(); share++) {
            if (shares.testBit(share)) {
                int excess = excess(a, together + share) + excess(b, sum - together - share) + noise.below(blur);
                ties = excess < least ? 0 : ties;
                if (excess <= least && noise.below(++ties) == 0) {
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
        Crew crew = member.crew();
        byte[] line = member.team().line();
        int days = line.length;
        count(crew, line, -1);
        int limit = LineProgramme.priceLimit(days);
        int[] prices = new int[days];
        noise.fill(prices, 8);
        int lean = Integer.compare(
                        2 * totals[index],
                        crew.track().minTotal() + crew.track().maxTotal())
                * noise.below(10);
        for (int day = 0; day < days; day++) {
            prices[day] += lean;
            for (int row : crew.rows()) {
                if (!fits(row + day, 1 - line[day])) {
                    prices[day] = line[day] == 1 ? -limit : limit;
                }
            }
        }
        byte[] other = line.clone();
        long before = programme.work();
        programme.near(member.loose(), prices, other, RADIUS);
        spent += programme.work() - before + 20L * days;
        boolean fits = excess(index, Lines.total(other)) <= excess(index, totals[index]);
        for (int day = 0; day < days; day++) {
            for (int row : crew.rows()) {
                fits &= fits(row + day, other[day]);
            }
        }
        if (fits) {
            System.arraycopy(other, 0, line, 0, days);
            totals[index] = Lines.total(line);
        }
        count(crew, line, 1);
    }

    private boolean fits(int slot, int more) {
        return problem.min(slot) <= cover[slot] + more && cover[slot] + more <= problem.max(slot);
    }

    private void count(Crew crew, byte[] line, int sign) {
        for (int row : crew.rows()) {
            for (int day = 0; day < line.length; day++) {
                cover[row + day] += sign * line[day];
            }
        }
    }
}
