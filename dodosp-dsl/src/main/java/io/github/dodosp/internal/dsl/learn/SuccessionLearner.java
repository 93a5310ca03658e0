package io.github.dodosp.internal.dsl.learn;

import io.github.dodosp.internal.dsl.rota.Rota;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shift;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Learns which shift does not follow which, and the rest between them. */
final class SuccessionLearner {
    /** A pair that never occurs is forbidden if chance would have given so many; it would give none one time in twenty. */
    private static final double EXPECTED = 3;

    private static final int RARE = 20;
    private static final int USUAL_REST = 11 * 60;

    private final ObservedRota rota;
    private final ShiftCodes shifts;
    private final Strictness strictness;

    /** How often one shift has another on the next day. */
    private final int[][] seen;

    /** How often it would, if each worker's shifts fell on its days on at random. */
    private final double[][] expected;

    SuccessionLearner(ObservedRota rota, ShiftCodes shifts, Strictness strictness) {
        this.rota = rota;
        this.shifts = shifts;
        this.strictness = strictness;
        seen = new int[rota.shifts() + 1][rota.shifts() + 1];
        expected = new double[rota.shifts() + 1][rota.shifts() + 1];
        for (int worker = 0; worker < rota.workers(); worker++) {
            count(worker);
        }
    }

    private void count(int worker) {
        int[] days = new int[rota.shifts() + 1];
        int pairs = 0;
        for (int day = 0; day < rota.days(); day++) {
            days[Math.max(Rota.OFF, rota.cell(worker, day))]++;
            if (day > 0 && rota.isOn(worker, day - 1) && rota.isOn(worker, day)) {
                seen[rota.cell(worker, day - 1)][rota.cell(worker, day)]++;
                pairs++;
            }
        }
        double worked = Math.max(1, rota.worked(worker));
        for (int first = 1; first <= rota.shifts(); first++) {
            for (int second = 1; second <= rota.shifts(); second++) {
                expected[first][second] += pairs * (days[first] / worked) * (days[second] / worked);
            }
        }
    }

    /** The rule on rest, if there is one. It rests on clock times more than on the rota, so the shortest will do. */
    List<SpecLine> ofRest() {
        int rest = rest();
        return rest == 0
                ? List.of()
                : List.of(new SpecLine("rest", Shift.hours(rest) + "..", "nobody had less between two shifts"));
    }

    /** @param leastBreak the days off in a row that another rule asks for already */
    List<SpecLine> lines(int leastBreak) {
        List<SpecLine> lines = new ArrayList<>(ofRest());
        int rest = rest();
        for (int shift = 1; rota.shifts() > 1 && shift <= rota.shifts(); shift++) {
            SpecLine offAfter = offAfter(shift, leastBreak);
            if (offAfter != null) {
                lines.add(offAfter);
            }
            if (offAfter == null || offAfter.isPreferred()) {
                lines.addAll(never(shift, rest));
            }
        }
        return lines;
    }

    /** In minutes, or 0 where no rule on rest would have an effect or be kept. */
    private int rest() {
        if (!shifts.allHaveTimes()) {
            return 0;
        }
        int kept = USUAL_REST;
        int least = USUAL_REST;
        for (int first = 1; first <= rota.shifts(); first++) {
            for (int second = 1; second <= rota.shifts(); second++) {
                least = Math.min(least, shifts.rest(first, second));
                kept = seen[first][second] > 0 ? Math.min(kept, shifts.rest(first, second)) : kept;
            }
        }
        return least < kept ? Math.max(0, kept) : 0;
    }

    private @Nullable SpecLine offAfter(int shift, int leastBreak) {
        Sample gaps = new Sample();
        for (ObservedRota.Run run : rota.runs(cell -> cell == shift)) {
            int next = run.end();
            while (next < rota.days() && !rota.isOn(run.worker(), next)) {
                next++;
            }
            if (next < rota.days()) {
                gaps.add(next - run.end(), next - run.end());
            }
        }
        int days = gaps.usualMin();
        if (days <= Math.max(1, leastBreak)
                || gaps.size() < (shifts.isNight(shift) ? Sample.ENOUGH / 2 : Sample.ENOUGH)) {
            return null;
        }
        Range range = new Range(days, Range.NO_MAX);
        return SpecLine.of(
                days == gaps.min() && gaps.atMin() > 2 && strictness.holdsMaximums(),
                "off after " + shifts.written(shift),
                SpecLine.range(range),
                gaps.evidence(range, "runs"));
    }

    private List<SpecLine> never(int first, int rest) {
        List<Integer> always = new ArrayList<>();
        List<Integer> nearly = new ArrayList<>();
        int followed = Arrays.stream(seen[first]).sum();
        for (int second = 1; second <= rota.shifts(); second++) {
            int times = seen[first][second];
            if (second == first || (rest > 0 && shifts.rest(first, second) < rest)) {
                continue;
            }
            boolean tiring = shifts.rest(first, second) < 0 || (shifts.isNight(first) && !shifts.isNight(second));
            if (times == 0 && (tiring || expected[first][second] >= EXPECTED)) {
                always.add(second);
            } else if (times > 0 && times * RARE <= followed && expected[first][second] >= 2 * EXPECTED * times) {
                nearly.add(second);
            }
        }
        String of = " of the " + SpecLine.count(followed, "shift") + " on the day after " + shifts.written(first);
        List<SpecLine> lines = new ArrayList<>();
        if (!always.isEmpty()) {
            boolean overlaps = always.stream().anyMatch(second -> shifts.rest(first, second) < 0);
            lines.add(SpecLine.of(
                    overlaps || strictness.holdsMaximums(),
                    "never",
                    sequence(first, always),
                    followed == 0 ? "no shift ever followed" : "in none" + of));
        }
        if (!nearly.isEmpty()) {
            lines.add(SpecLine.of(
                    false,
                    "never",
                    sequence(first, nearly),
                    "in only "
                            + nearly.stream()
                                    .mapToInt(second -> seen[first][second])
                                    .sum() + of));
        }
        return lines;
    }

    private String sequence(int first, List<Integer> seconds) {
        return shifts.written(first) + " then "
                + seconds.stream().map(shifts::written).collect(Collectors.joining(" or "));
    }
}
