package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.lagrangian.NearestCover;
import io.github.dodosp.internal.support.StepBudgets;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Repair;
import java.util.ArrayList;
import java.util.List;

/**
 * The fewest worker-days by which the requests must give way. Disjoint conflicts bound it from below; where the search
 * does not meet that bound, each change is then cut back for as long as a schedule is found.
 */
final class RequestRepair {
    private static final int MOST_SOLVES = 4;
    private static final int MOST_SOLVES_IF_TINY = 30;

    private RequestRepair() {}

    /** Every worker must have a line once the changes in {@code earlier} are made. They lead the repair. */
    static Repair find(RepairTrials trials, List<Change> earlier, List<Certificate> conflicts) {
        Roster roster = Changes.apply(trials.roster(), earlier);
        OnOffProblem problem = new OnOffProblem(roster, trials.deadline());
        long known = Math.max(1, earlier.isEmpty() ? lowerBound(conflicts) : 0);
        NearestCover.Nearest nearest =
                NearestCover.search(problem, known, StepBudgets.toExplain(roster) / 4, trials.deadline());
        // Another number of workers may need less than this one does.
        long least = roster.staff().minimal() ? 1 : nearest.least();
        Repair best = fitted(roster, earlier, nearest.lines());
        int solvesBefore = trials.solves();
        for (int index = earlier.size(); index < best.changes().size(); ) {
            if (workerDays(best) <= least
                    || trials.solves() - solvesBefore
                            >= (StepBudgets.isTiny(roster) ? MOST_SOLVES_IF_TINY : MOST_SOLVES)) {
                break;
            }
            List<Change> smaller = new ArrayList<>(best.changes());
            smaller.set(index, oneLess((Change.WiderRequest) smaller.get(index)));
            Repair repair = trials.attempt(smaller);
            if (repair == null) {
                index++;
            } else {
                best = fitted(roster, earlier, repair.schedule());
                index = earlier.size();
            }
        }
        return best;
    }

    private static long lowerBound(List<Certificate> conflicts) {
        long sum = 0;
        for (Certificate conflict : conflicts) {
            if (conflict instanceof Certificate.Counting counting) {
                int largest = counting.weights().stream()
                        .mapToInt(weight -> Math.abs(weight.weight()))
                        .max()
                        .orElse(1);
                sum += (counting.need() - counting.capacity() + largest - 1) / largest;
            }
        }
        return sum;
    }

    /** Widens each request that the schedule misses to just take it in. */
    private static Repair fitted(Roster roster, List<Change> earlier, Schedule schedule) {
        List<Change> changes = new ArrayList<>(earlier);
        Roster staffed = roster.staff().minimal() ? roster.withWorkers(schedule.workers()) : roster;
        for (Violation violation : ScheduleChecker.broken(staffed, schedule)) {
            if (!(violation instanceof Violation.Cover cover)) {
                throw new IllegalStateException("the lines of a repair break a rule: " + violation);
            }
            int onDuty = (int) cover.onDuty();
            Range to = new Range(
                    Math.min(onDuty, cover.allowed().min()),
                    Math.max(onDuty, cover.allowed().max()));
            changes.add(new Change.WiderRequest(cover.firstDay(), cover.row().groupName(), cover.bound(), to));
        }
        return new Repair(changes, schedule);
    }

    private static Change oneLess(Change.WiderRequest change) {
        return change.withRange(change.to().oneNearer(change.from().range()));
    }

    private static long workerDays(Repair repair) {
        long sum = 0;
        for (Change change : repair.changes()) {
            sum += change instanceof Change.WiderRequest request ? request.workerDays() : 0;
        }
        return sum;
    }
}
