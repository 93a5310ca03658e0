package io.github.dodosp.internal.line;

import io.github.dodosp.internal.budget.Memory;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Terms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The valid lines of one worker, in the form that the solvers read. In a rotating roster the one line is the whole
 * ring, and its days are the cells of all the workers in turn.
 */
public final class Track {
    private static final long BYTES_PER_DAY = 200;

    private final int days;
    private final Runs[] runs = new Runs[2];
    private final List<Ends> ends;
    private final Tally[] tallies;
    private final int[] canWork;
    private final int[] mustWork;
    private final int minTotal;
    private final int maxTotal;

    /** A valid line, once one has been found. It is the best guide to others, and changes no cost. */
    byte @Nullable [] witness;

    public Track(Roster roster, Terms terms) {
        int lines = roster.edges() == Edges.ROTATING ? roster.workers() : 1;
        Memory.require(BYTES_PER_DAY * lines * roster.days());
        days = lines * roster.days();
        boolean[][] barred = new boolean[2][days];
        boolean[][] uncounted = new boolean[2][days];
        canWork = new int[days + 1];
        mustWork = new int[days + 1];
        int leave = 0;
        @Nullable Fixed[] fixed = terms.fixedByDay(days);
        for (int day = 0; day < days; day++) {
            Fixed line = fixed[day];
            if (line != null) {
                Fixed.Kind kind = line.kind();
                barred[0][day] = kind == Fixed.Kind.ON;
                barred[1][day] = kind == Fixed.Kind.OFF || kind == Fixed.Kind.LEAVE;
                uncounted[0][day] = kind == Fixed.Kind.LEAVE || kind == Fixed.Kind.EXCUSED;
                leave += kind == Fixed.Kind.LEAVE ? 1 : 0;
            }
            canWork[day + 1] = canWork[day] + (barred[1][day] ? 0 : 1);
            mustWork[day + 1] = mustWork[day] + (barred[0][day] ? 1 : 0);
        }
        Measures measures = new Measures(roster.horizon(), lines, terms, uncounted[0], leave);
        minTotal = measures.minTotal;
        maxTotal = measures.maxTotal;
        tallies = measures.tallies.toArray(new Tally[0]);
        History history = terms.before();
        Ends.Neighbour before =
                history == null ? null : new Ends.Neighbour(history.on() ? 1 : 0, history.length(), history.counted());
        for (int kind = 0; kind < 2; kind++) {
            Range range = measures.runs[kind];
            long longest =
                    roster.edges().wraps() ? Range.NO_MAX : (long) days + (before == null ? 0 : before.counted());
            runs[kind] = new Runs(
                    range,
                    barred[kind],
                    uncounted[kind],
                    !range.hasMax() || range.max() >= longest,
                    roster.pastOfRuns());
        }
        ends = switch (roster.edges()) {
            case CLOSED -> List.of(Ends.straight(runs, days, before, terms.openStart(), false));
            case OPEN -> List.of(Ends.straight(runs, days, before, true, true));
            case CYCLIC, ROTATING -> Ends.cyclic(runs, days);
        };
    }

    private Track(Track other, List<Ends> ends) {
        days = other.days;
        runs[0] = other.runs[0];
        runs[1] = other.runs[1];
        this.ends = ends;
        tallies = other.tallies;
        canWork = other.canWork;
        mustWork = other.mustWork;
        minTotal = other.minTotal;
        maxTotal = other.maxTotal;
    }

    public Track withEnds(Ends other) {
        return new Track(this, List.of(other));
    }

    public int days() {
        return days;
    }

    /** The runs of days off (0) or on (1). */
    public Runs runs(int kind) {
        return runs[kind];
    }

    /** A valid line fits at least one of these. */
    List<Ends> ends() {
        return ends;
    }

    Tally[] tallies() {
        return tallies;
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
        return totalHolds(line) && talliesHold(line);
    }

    boolean totalHolds(byte[] line) {
        int total = Lines.total(line);
        return minTotal <= total && total <= maxTotal;
    }

    boolean talliesHold(byte[] line) {
        boolean holds = true;
        for (Tally tally : tallies) {
            holds = holds && tally.holds(line);
        }
        return holds;
    }
}
