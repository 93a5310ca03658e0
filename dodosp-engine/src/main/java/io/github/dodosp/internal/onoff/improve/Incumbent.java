package io.github.dodosp.internal.onoff.improve;

import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.line.ByteLines;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The best schedule found so far for one roster, and the scoring of those that are offered. */
final class Incumbent {

    final FairShares sameRules;
    final FairShares sameBounds;

    private final OnOffProblem problem;
    private final Roster roster;
    private final List<int[]> changing = new ArrayList<>();
    private final List<int[]> denying = new ArrayList<>();
    private List<byte[]> best;
    private Score score;

    /** The lines must keep every rule. */
    Incumbent(OnOffProblem problem, CommittedSchedule earlier, List<byte[]> lines) {
        this.problem = problem;
        roster = problem.roster();
        sameRules = FairShares.withSameRules(problem);
        sameBounds = FairShares.withSameBounds(roster);
        for (int worker = 0; worker < roster.workers(); worker++) {
            int[] change = new int[roster.days()];
            DaySet line = earlier.daysOn(worker);
            for (int day = 0; day < change.length; day++) {
                change[day] = !earlier.has(worker, day) ? 0 : line.contains(day) ? -1 : 1;
            }
            changing.add(change);
            denying.add(new int[roster.days()]);
        }
        for (Wish wish : roster.wishes()) {
            wish.days().stream().forEach(day -> denying.get(wish.worker())[day] = wish.on() ? -1 : 1);
        }
        best = lines;
        score = score(lines);
    }

    /** For each worker and day: 1 if a day on is a change, -1 if a day off is, and 0 if neither. */
    List<int[]> changing() {
        return changing;
    }

    /** The same for a wish that is denied. */
    List<int[]> denying() {
        return denying;
    }

    List<byte[]> best() {
        return best;
    }

    Score score() {
        return score;
    }

    /** Takes lines that keep every rule, and tells whether they are the best so far. */
    boolean offer(List<byte[]> lines) {
        Score other = score(lines);
        if (!other.beats(score)) {
            return false;
        }
        best = lines;
        score = other;
        return true;
    }

    private Score score(List<byte[]> lines) {

        long work = 0;
        long surplus = 0;
        for (int day = 0; day < roster.days(); day++) {
            long cover = ByteLines.cover(lines, day);
            work += cover;
            surplus += (cover - problem.min(day)) * (cover - problem.min(day));
        }
        int[] totals = Workload.DAYS.of(lines, roster.horizon());
        int[] weekends = Workload.WEEKENDS.of(lines, roster.horizon());
        return new Score(
                against(changing, lines),
                against(denying, lines),
                work,
                surplus,
                sameRules.unevenness(Workload.DAYS, totals),
                sameRules.unevenness(Workload.WEEKENDS, weekends),
                sameBounds.unevenness(Workload.DAYS, totals),
                sameBounds.unevenness(Workload.WEEKENDS, weekends));
    }

    private static long against(int[] leanings, byte[] line) {
        long count = 0;
        for (int day = 0; day < line.length; day++) {
            count += leanings[day] * (2 * line[day] - 1) > 0 ? 1 : 0;
        }
        return count;
    }

    private static long against(List<int[]> leanings, List<byte[]> lines) {
        return IntStream.range(0, lines.size())
                .mapToLong(worker -> against(leanings.get(worker), lines.get(worker)))
                .sum();
    }
}
