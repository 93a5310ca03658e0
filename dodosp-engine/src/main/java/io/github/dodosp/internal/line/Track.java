package io.github.dodosp.internal.line;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Terms;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The valid lines of one worker, in the form that the solvers read. Each measure gets its meaning here. */
public final class Track {
    private final int days;
    private final Runs[] runs = new Runs[2];
    private final List<Ends> ends;
    private final int[] canWork;
    private final int[] mustWork;
    private int minTotal;
    private int maxTotal;

    public Track(Roster roster, Terms terms) {
        days = roster.days();
        boolean[][] barred = new boolean[2][days];
        boolean[][] uncounted = new boolean[2][days];
        canWork = new int[days + 1];
        mustWork = new int[days + 1];
        int leave = 0;
        int excused = 0;
        @Nullable Fixed[] fixed = terms.fixedByDay(days);
        for (int day = 0; day < days; day++) {
            Fixed line = fixed[day];
            if (line != null) {
                Fixed.Kind kind = line.kind();
                barred[0][day] = kind == Fixed.Kind.ON;
                barred[1][day] = kind == Fixed.Kind.OFF || kind == Fixed.Kind.LEAVE;
                uncounted[0][day] = kind == Fixed.Kind.LEAVE || kind == Fixed.Kind.EXCUSED;
                leave += kind == Fixed.Kind.LEAVE ? 1 : 0;
                excused += kind == Fixed.Kind.EXCUSED ? 1 : 0;
            }
            canWork[day + 1] = canWork[day] + (barred[1][day] ? 0 : 1);
            mustWork[day + 1] = mustWork[day] + (barred[0][day] ? 1 : 0);
        }
        maxTotal = days;
        Range[] runRanges = {Range.ANY, Range.ANY};
        int present = days - leave;
        int counted = present - excused;
        for (Map.Entry<Measure, Bound> entry : terms.bounds().entrySet()) {
            Range range = entry.getValue().range();
            Runnable apply = switch (entry.getKey()) {
                case CONSECUTIVE_OFF -> () -> runRanges[0] = range;
                case CONSECUTIVE_ON -> () -> runRanges[1] = range;
                case TOTAL_ON -> () -> limitTotal(range.min(), range.max());
                case TOTAL_OFF -> () -> limitTotal(counted - range.max(), present - range.min());
            };
            apply.run();
        }
        History before = terms.before();
        for (int kind = 0; kind < 2; kind++) {
            Range range = runRanges[kind];
            long longest = (long) days + (before == null ? 0 : before.counted());
            runs[kind] = new Runs(range, barred[kind], uncounted[kind], !range.hasMax() || range.max() >= longest);
        }
        ends = switch (roster.edges()) {
            case CLOSED -> List.of(Ends.straight(runs, days, before, terms.openStart(), false));
            case OPEN -> List.of(Ends.straight(runs, days, before, true, true));
        };
    }

    private void limitTotal(int min, int max) {
        minTotal = Math.max(minTotal, min);
        maxTotal = Math.min(maxTotal, max);
    }

    public int days() {
        return days;
    }

    /** The runs of days off (0) or on (1). */
    public Runs runs(int kind) {
        return runs[kind];
    }

    /** A valid line fits at least one of these. */
    public List<Ends> ends() {
        return ends;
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
        int total = Lines.total(line);
        return minTotal <= total && total <= maxTotal;
    }
}
