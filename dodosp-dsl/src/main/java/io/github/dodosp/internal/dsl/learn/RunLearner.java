package io.github.dodosp.internal.dsl.learn;

import io.github.dodosp.internal.dsl.rota.Rota;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Learns how long runs are, and on which weekdays they start. */
final class RunLearner {
    /** Fewer cases than this do not even hint at a rule. */
    private static final int FEW = 3;

    private final ObservedRota rota;
    private final ShiftCodes shifts;
    private final Strictness strictness;

    RunLearner(ObservedRota rota, ShiftCodes shifts, Strictness strictness) {
        this.rota = rota;
        this.shifts = shifts;
        this.strictness = strictness;
    }

    /** Of days on, and then of each shift where that says more. */
    List<SpecLine> ofWork() {
        List<ObservedRota.Run> runs = rota.runs(cell -> cell > Rota.OFF);
        Sample on = rota.lengths(runs);
        RangeRule rule = new RangeRule("consecutive on", on, "runs");
        learnMin(rule, on);
        learnMax(rule, on);
        List<SpecLine> lines = new ArrayList<>(rule.lines());
        List<SpecLine> starts = starts("on", runs);
        for (int shift = 1; rota.shifts() > 1 && shift <= rota.shifts(); shift++) {
            int value = shift;
            List<ObservedRota.Run> own = rota.runs(cell -> cell == value);
            Sample sample = rota.lengths(own);
            RangeRule ofShift = new RangeRule("consecutive " + shifts.written(shift), sample, "runs");
            learnMin(ofShift, sample);
            // Runs of a shift are often short by chance, so only nights get a maximum that few of them reach.
            boolean reached = sample.max() > 1 && sample.size() >= Sample.ENOUGH && 4 * sample.atMax() >= sample.size();
            if (shifts.isNight(shift) ? sample.usualMax() < on.max() : reached && sample.usualMax() < on.usualMax()) {
                learnMax(ofShift, sample);
            }
            lines.addAll(ofShift.lines());
            if (starts.isEmpty()) {
                List<SpecLine> handovers = starts(shifts.written(shift), own);
                lines.addAll(handovers.isEmpty() ? dailyTurns(shifts.written(shift), own) : handovers);
            }
        }
        lines.addAll(starts.isEmpty() && rota.shifts() == 1 ? dailyTurns("on", runs) : starts);
        return lines;
    }

    /** The shortest break. The longest depends on how much each works. */
    RangeRule ofBreaks() {
        Sample off = rota.lengths(rota.runs(cell -> cell <= Rota.OFF));
        RangeRule rule = new RangeRule("consecutive off", off, "runs");
        learnMin(rule, off);
        return rule;
    }

    private void learnMin(RangeRule rule, Sample sample) {
        boolean shown = sample.uncut() >= Sample.ENOUGH && sample.atMin() >= FEW;
        // A few runs are all of two days by chance, but not all of a week.
        if (sample.min() > 1 && sample.uncut() * (sample.min() - 1) >= 2 * FEW && sample.uncut() > 1) {
            rule.atLeast(sample.min(), shown && strictness.holdsMinimums());
        }
        if (sample.usualMin() > Math.max(1, sample.min())) {
            rule.atLeast(sample.usualMin(), false);
        }
    }

    private void learnMax(RangeRule rule, Sample sample) {
        if (sample.size() >= FEW && sample.max() < rota.days()) {
            boolean shown = sample.size() >= Sample.ENOUGH && rota.days() >= 2 * sample.max();
            rule.atMost(sample.max(), shown && strictness.holdsMaximums());
            rule.atMost(sample.usualMax(), false);
        }
    }

    /**
     * Work that changes hands nearly every day, but never on some weekdays, as when one person is on call from Friday to
     * Sunday. It is only preferred, so that somebody can take over from one who falls ill.
     */
    private List<SpecLine> dailyTurns(String kind, List<ObservedRota.Run> runs) {
        List<DayOfWeek> begun = new ArrayList<>();
        List<DayOfWeek> continued = new ArrayList<>();
        for (ObservedRota.Run run : runs) {
            for (int day = Math.max(1, run.first()); day < run.end(); day++) {
                (day == run.first() ? begun : continued).add(rota.horizon().weekday(day));
            }
        }
        Set<DayOfWeek> handovers = EnumSet.allOf(DayOfWeek.class);
        handovers.removeIf(day -> !begun.contains(day) && Collections.frequency(continued, day) >= FEW);
        long missed = continued.stream().filter(handovers::contains).count();
        if (!rota.knowsWeekdays()
                || handovers.size() == ObservedRota.WEEK
                || begun.size() < Sample.ENOUGH
                || missed * Sample.ENOUGH > begun.size()) {
            return List.of();
        }
        return List.of(SpecLine.of(
                false,
                "starts " + kind,
                ObservedRota.name(handovers),
                "kept by all " + begun.size() + " runs that began in the rota"));
    }

    /** Handover days, where work goes on through the week and changes hands on one or two of them. */
    private List<SpecLine> starts(String kind, List<ObservedRota.Run> runs) {
        List<ObservedRota.Run> begun =
                runs.stream().filter(run -> run.first() > 0).toList();
        Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
        begun.forEach(run -> weekdays.add(rota.horizon().weekday(run.first())));
        long days = begun.stream().mapToInt(ObservedRota.Run::first).distinct().count();
        if (!rota.knowsWeekdays()
                || weekdays.isEmpty()
                || weekdays.size() > 2
                || days < (long) FEW * weekdays.size()
                || runs.stream().allMatch(run -> run.length() <= 2)) {
            return List.of();
        }
        return List.of(SpecLine.of(
                begun.size() >= Sample.ENOUGH && strictness.holdsMinimums(),
                "starts " + kind,
                ObservedRota.name(weekdays),
                "kept by all " + begun.size() + " runs that began in the rota"));
    }
}
