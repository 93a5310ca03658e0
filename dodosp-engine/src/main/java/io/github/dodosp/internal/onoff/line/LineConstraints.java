package io.github.dodosp.internal.onoff.line;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.support.HeapGuard;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The valid lines of one worker, in the form that the solvers read. In a rotating roster the one line is the whole
 * ring, and its days are the cells of all the workers in turn.
 */
public final class LineConstraints {
    private static final long BYTES_PER_DAY = 200;

    private final int days;
    private final AllowedRuns[] runs = new AllowedRuns[2];
    private final List<BoundaryRuns> ends;
    private final PeriodCounter[] counters;
    private final int[] canWork;
    private final int[] mustWork;
    private final int minTotal;
    private final int maxTotal;

    /**
     * A valid line, once one has been found. Later searches look near it first, which makes them faster and changes no
     * least cost. It is never changed in place, so threads can share it.
     */
    volatile byte @Nullable [] witness;

    public LineConstraints(Roster roster, WorkerRules rules) {
        int lines = roster.edges() == Edges.ROTATING ? roster.workers() : 1;
        HeapGuard.require(BYTES_PER_DAY * lines * roster.days());
        days = lines * roster.days();
        boolean[][] barred = new boolean[2][days];
        boolean[][] uncounted = new boolean[2][days];
        canWork = new int[days + 1];
        mustWork = new int[days + 1];
        int leave = 0;
        @Nullable FixedDayRule[] fixed = rules.fixedByDay(days);
        for (int day = 0; day < days; day++) {
            FixedDayRule line = fixed[day];
            if (line != null) {
                FixedDayRule.Kind kind = line.kind();
                barred[0][day] = kind == FixedDayRule.Kind.ON;
                barred[1][day] = kind == FixedDayRule.Kind.OFF || kind == FixedDayRule.Kind.LEAVE;
                uncounted[0][day] = kind == FixedDayRule.Kind.LEAVE || kind == FixedDayRule.Kind.EXCUSED;
                leave += kind == FixedDayRule.Kind.LEAVE ? 1 : 0;
            }
            canWork[day + 1] = canWork[day] + (barred[1][day] ? 0 : 1);
            mustWork[day + 1] = mustWork[day] + (barred[0][day] ? 1 : 0);
        }
        BoundCompiler measures = new BoundCompiler(roster.horizon(), lines, rules, uncounted[0], leave);
        minTotal = measures.minTotal;
        maxTotal = measures.maxTotal;
        counters = measures.counters.toArray(new PeriodCounter[0]);
        History history = rules.before();
        BoundaryRuns.Neighbour before = history == null
                ? null
                : new BoundaryRuns.Neighbour(history.on() ? 1 : 0, history.length(), history.counted());
        for (int kind = 0; kind < 2; kind++) {
            Range range = measures.runs[kind];
            long longest =
                    roster.edges().wraps() ? Range.NO_MAX : (long) days + (before == null ? 0 : before.counted());
            runs[kind] = new AllowedRuns(
                    range,
                    barred[kind],
                    uncounted[kind],
                    !range.hasMax() || range.max() >= longest,
                    roster.pastOfRuns());
        }
        ends = switch (roster.edges()) {
            case CLOSED -> List.of(BoundaryRuns.straight(runs, days, before, rules.openStart(), false));
            case OPEN -> List.of(BoundaryRuns.straight(runs, days, before, true, true));
            case CYCLIC, ROTATING -> BoundaryRuns.cyclic(runs, days);
        };
    }

    private LineConstraints(LineConstraints other, List<BoundaryRuns> ends) {
        days = other.days;
        runs[0] = other.runs[0];
        runs[1] = other.runs[1];
        this.ends = ends;
        counters = other.counters;
        canWork = other.canWork;
        mustWork = other.mustWork;
        minTotal = other.minTotal;
        maxTotal = other.maxTotal;
    }

    public LineConstraints withEnds(BoundaryRuns other) {
        return new LineConstraints(this, List.of(other));
    }

    public int days() {
        return days;
    }

    /** The runs of days off (0) or on (1). */
    public AllowedRuns runs(int kind) {
        return runs[kind];
    }

    /** A valid line fits at least one of these. */
    List<BoundaryRuns> ends() {
        return ends;
    }

    PeriodCounter[] counters() {
        return counters;
    }

    /** The fewest days on that the totals allow. Where they clash it is above {@link #maxTotal}. */
    public int minTotal() {
        return minTotal;
    }

    public int maxTotal() {
        return maxTotal;
    }

    /** Whether the totals rule out any line that the fixed days allow. */
    public boolean boundsTotal() {
        return minTotal > mustWork[days] || maxTotal < canWork[days];
    }

    /** The days in [start, end) that are not fixed as off. */
    public int canWork(int start, int end) {
        return canWork[end] - canWork[start];
    }

    /** The days in [start, end) that are fixed as on. */
    public int mustWork(int start, int end) {
        return mustWork[end] - mustWork[start];
    }

    /** Whether a line whose runs are valid keeps the rules that count days. */
    public boolean countsHold(byte[] line) {
        return totalHolds(line) && countersHold(line);
    }

    boolean totalHolds(byte[] line) {
        int total = ByteLines.total(line);
        return minTotal <= total && total <= maxTotal;
    }

    boolean countersHold(byte[] line) {
        boolean holds = true;
        for (PeriodCounter counter : counters) {
            holds = holds && counter.holds(line);
        }
        return holds;
    }
}
