package io.github.dodosp.internal.analysis.sizing;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.onoff.polynomial.ComplexityTable;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Complexity;
import io.github.dodosp.internal.verdict.Decider;
import io.github.dodosp.internal.verdict.Method;
import io.github.dodosp.internal.verdict.Size;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.List;

/**
 * Finds the fewest and the most identical workers that have a schedule. Each refutation by counting rules out all the
 * numbers on one side, so the search jumps from each end towards the middle. In the polynomial cases the numbers that
 * work are an interval and every other probe bisects. Elsewhere there can be holes, and a number is skipped only if a
 * proof covers it.
 */
public final class Sizing {
    private static final long FIRST_STEPS = 400_000_000L;
    private static final int JUMPS_BEFORE_BISECTING = 12;
    private static final int MOST_TESTED_BETWEEN = 200;
    private static final int RINGS_TRIED_FOR_SPARE_LINES = 30;

    /** The size, and the verdict for the fewest workers found or else for the number that best shows why not. */
    public record Answer(Size size, Roster roster, Verdict verdict) {}

    private final Roster roster;
    private final Deadline deadline;
    private final SizeBounds evidence;
    private final boolean polynomial;
    private final boolean rotating;
    private final boolean onOff;
    private final Decider decider;
    private long steps = FIRST_STEPS;
    private int fewest = Integer.MAX_VALUE;
    private int most;
    private boolean unbounded;
    private long probesLeft;

    private Sizing(Roster roster, long probes, Decider decider, Deadline deadline) {
        probesLeft = probes;
        this.roster = roster;
        this.deadline = deadline;
        this.decider = decider;
        onOff = OnOffRules.fit(roster);
        evidence = new SizeBounds(roster, decider, deadline);
        rotating = roster.edges() == Edges.ROTATING;
        polynomial = ComplexityTable.classify(roster.withStaff(roster.staff().asMinimal())) == Complexity.POLYNOMIAL;
    }

    /** All workers take the rules of the roster's first. */
    public static Answer search(Roster roster, boolean bothEnds, Decider decider, Deadline deadline) {
        return search(roster, bothEnds, Long.MAX_VALUE, decider, deadline);
    }

    /** Whether these sets of weights, each read for every number of workers, leave no number that could work. */
    public static boolean leaveNoNumber(
            Roster roster, List<List<Certificate.Weight>> arguments, Decider decider, Deadline deadline) {
        Sizing sizing = new Sizing(roster, 0, decider, deadline);
        try {
            arguments.forEach(sizing.evidence::weigh);
        } catch (OutOfBudget e) {
            return false;
        }
        return sizing.isProved(true);
    }

    /** Gives up after trying this many numbers, since a rotation can fail for every number, each for its own reason. */
    public static Answer search(Roster roster, boolean bothEnds, long probes, Decider decider, Deadline deadline) {
        Sizing sizing = new Sizing(roster, probes, decider, deadline);
        try {
            sizing.run(bothEnds);
        } catch (OutOfBudget e) {
            return sizing.answer(bothEnds, false);
        }
        return sizing.answer(bothEnds, bothEnds && sizing.isContiguous());
    }

    private void run(boolean bothEnds) {
        probe(1);
        if (evidence.high() == 0) {
            return;
        }
        int peak = 0;
        for (int day = 0; day < roster.days(); day++) {
            peak = needed(day) > needed(peak) ? day : peak;
        }
        int busiest = peak;
        evidence.weigh((row, day) -> day == busiest && (onOff || row.range(day).min() > 0), 1);
        evidence.weigh((row, day) -> row.range(day).min() > 0, 1);
        boolean idle = evidence.weigh((row, day) -> row.range(day).hasMax(), -1).isIdle();
        // A worker who can avoid every day that has a maximum can join any schedule. A ring can only be doubled.
        unbounded = rotating
                ? roster.rows().stream()
                        .noneMatch(row -> row.hasBound(
                                bound -> bound.isHard() && bound.range().hasMax()))
                : idle && (onOff || canAvoidMaximums());
        boolean endInSight = bothEnds && !(idle && !unbounded);
        while (true) {
            approach(1);
            if (endInSight && most > 0 && !unbounded) {
                approach(-1);
            }
            if (bothEnds && !endInSight && most > 0 && onOff) {
                seekSpareLines();
            }
            if (isProved(endInSight) || steps > Long.MAX_VALUE / 8 || most == Staff.MOST_WORKERS) {
                return;
            }
            steps *= 4;
        }
    }

    /** The sum of a day's hard minimums. */
    private long needed(int day) {
        long sum = 0;
        for (Requests row : roster.rows()) {
            sum += row.origin() == Requests.Origin.REQUESTS ? row.range(day).min() : 0;
        }
        return sum;
    }

    /** With shifts a cut gives only an upper bound, so it takes a line to show this. */
    private boolean canAvoidMaximums() {
        Roster one = roster.withWorkers(1)
                .mapRows(row -> row.withBounds(day -> {
                    Bound bound = row.at(day);
                    return bound == null || !bound.range().hasMax() ? null : bound.withRange(new Range(0, 0));
                }));
        return decider.decide(one, steps, deadline) instanceof Verdict.Feasible;
    }

    /** Tries a few larger rings for one in which lines can be repeated at will, and so any number be passed. */
    private void seekSpareLines() {
        for (int workers = fewest; workers < fewest + RINGS_TRIED_FOR_SPARE_LINES && !unbounded; workers++) {
            unbounded = probe(workers) instanceof Verdict.Feasible feasible
                    && SpareLines.exist(roster.withWorkers(workers), feasible.schedule());
        }
    }

    /** Moves up from the low end (1) or down from the high one (-1) until it meets a number that works. */
    private void approach(int direction) {
        long cursor = direction > 0 ? 1 : Staff.MOST_WORKERS;
        long stride = 1;
        for (int round = 0; ; round++) {
            deadline.check();
            cursor = direction > 0 ? Math.max(cursor, evidence.low()) : Math.min(cursor, evidence.high());
            long last = direction > 0 ? Math.min(fewest - 1L, lastCandidate()) : most + 1L;
            long span = (last - cursor) * direction;
            if (span < 0) {
                return;
            }
            if (round % 2 == 1 && (polynomial || (round > JUMPS_BEFORE_BISECTING && !rotating))) {
                probe((int) (cursor + direction * (polynomial ? span / 2 : Math.min(span / 2, cursor))));
            } else if (probe((int) cursor) instanceof Verdict.Undecided) {
                cursor += direction * stride;
                stride *= 2;
            } else {
                cursor += direction;
            }
        }
    }

    private Verdict probe(int workers) {
        if (probesLeft-- <= 0) {
            throw new OutOfBudget();
        }
        Verdict verdict = evidence.probe(workers, steps);
        if (verdict instanceof Verdict.Feasible) {
            fewest = Math.min(fewest, workers);
            most = Math.max(most, workers);
        }
        return verdict;
    }

    /**
     * Beyond all the minimums together some worker is needed on no day, and the others have a schedule without it. That
     * does not hold for a ring.
     */
    private long lastCandidate() {
        long needed = rotating ? Staff.MOST_WORKERS : 0;
        for (int day = 0; day < roster.days(); day++) {
            needed += needed(day);
        }
        return Math.min(evidence.high(), Math.max(1, needed));
    }

    private boolean isProved(boolean bothEnds) {
        if (most == 0) {
            return evidence.low() > lastCandidate();
        }
        return fewest == evidence.low()
                && (!bothEnds || unbounded || (most == evidence.high() && most < Staff.MOST_WORKERS));
    }

    private boolean isContiguous() {
        if (most == 0 || polynomial || unbounded) {
            return most > 0 && !rotating;
        }
        if (most - fewest > MOST_TESTED_BETWEEN) {
            return false;
        }
        for (int workers = fewest + 1; workers < most; workers++) {
            if (!(evidence.probe(workers, FIRST_STEPS) instanceof Verdict.Feasible)) {
                return false;
            }
        }
        return true;
    }

    private Answer answer(boolean bothEnds, boolean contiguous) {
        boolean found = most > 0;
        boolean proved = isProved(bothEnds);
        Size.Refusal below = evidence.below();
        Size.Refusal above = bothEnds || !found ? evidence.above() : null;
        int high = evidence.high() == Staff.MOST_WORKERS ? Range.NO_MAX : evidence.high();
        Size size = new Size(
                found ? Integer.valueOf(fewest) : null,
                found && bothEnds && !unbounded ? Integer.valueOf(most) : null,
                found && unbounded,
                proved,
                contiguous,
                found || !proved ? new Range(evidence.low(), high) : null,
                below,
                above);
        if (found) {
            // The fewest found is a schedule, but "minimal" promises that there is none with fewer.
            Verdict verdict = bothEnds || proved ? evidence.verdict(fewest) : evidence.lastUndecided();
            return new Answer(size, roster.withWorkers(fewest), verdict);
        }
        Size.Refusal reason = below == null ? above : below;
        if (!proved || reason == null) {
            return new Answer(size, roster.withWorkers(evidence.low()), evidence.lastUndecided());
        }
        Method method = evidence.verdict(reason.roster().workers()) instanceof Verdict.Infeasible infeasible
                ? infeasible.method()
                : Method.LINE_PROGRAMME;
        return new Answer(size, reason.roster(), new Verdict.Infeasible(reason.certificate(), method));
    }
}
