package io.github.dodosp.internal.dsl.learn;

import io.github.dodosp.internal.dsl.rota.Rota;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Learns what sets one worker apart: leave, the shifts that it never has, and the weekdays that it never works. */
final class WorkerLearner {
    /** Shifts are ruled out for one who would, at the team's rate, have had so many runs of them. One fewer makes a wish. */
    private static final double EXPECTED_RUNS = 3;

    /** Free weekdays are a wish if chance explains them less often than this, and a rule at a hundredth of it. */
    private static final double CHANCE = 0.04;

    private static final int COST = 2;

    private final ObservedRota rota;
    private final ShiftCodes shifts;

    /** By worker and shift. */
    private final int[][] runs;

    private final double[] shareOfRuns;

    /** For each day, the share of those who were there that worked. */
    private final double[] shareOn;

    private final List<FreeDays> freeDays;
    private final double wishChance;

    /** The weekdays that a worker never works, how many days those were, and how likely that is by chance. */
    private record FreeDays(Set<DayOfWeek> weekdays, int days, double chance) {}

    WorkerLearner(ObservedRota rota, ShiftCodes shifts) {
        this.rota = rota;
        this.shifts = shifts;
        runs = new int[rota.workers()][rota.shifts() + 1];
        shareOfRuns = new double[rota.shifts() + 1];
        for (int shift = 1; shift <= rota.shifts(); shift++) {
            int value = shift;
            for (ObservedRota.Run run : rota.runs(cell -> cell == value)) {
                runs[run.worker()][shift]++;
                shareOfRuns[shift]++;
            }
        }
        double all = Math.max(1, Arrays.stream(shareOfRuns).sum());
        Arrays.setAll(shareOfRuns, shift -> shareOfRuns[shift] / all);
        shareOn = IntStream.range(0, rota.days())
                .mapToDouble(day -> IntStream.range(0, rota.workers())
                        .filter(worker -> !rota.isAway(worker, day))
                        .map(worker -> rota.isOn(worker, day) ? 1 : 0)
                        .average()
                        .orElse(0))
                .toArray();
        freeDays = IntStream.range(0, rota.workers()).mapToObj(this::freeDays).toList();
        // A pattern of 13 or 15 days gives nearly everyone a free weekday for a month.
        long hinted = freeDays.stream().filter(free -> free.chance() <= CHANCE).count();
        wishChance = hinted > Math.max(2, rota.workers() / 4) ? CHANCE / 20 : CHANCE;
    }

    List<SpecLine> lines(int worker) {
        List<SpecLine> lines = new ArrayList<>();
        String leave = rota.runs(worker, cell -> cell == Rota.LEAVE).stream()
                .map(run -> rota.name(run.first(), run.end() - 1))
                .collect(Collectors.joining(", "));
        if (!leave.isEmpty()) {
            lines.add(new SpecLine("leave", leave, ""));
        }
        if (rota.days() >= 2 * ObservedRota.WEEK && rota.worked(worker) > 0) {
            lines.addAll(shifts(worker));
            lines.addAll(weekdays(worker));
        }
        return lines;
    }

    private List<SpecLine> shifts(int worker) {
        List<Integer> lacking = IntStream.rangeClosed(1, rota.shifts())
                .filter(shift -> missed(worker, shift) >= 1)
                .boxed()
                .toList();
        // Exemptions from nights are common, so they need less evidence.
        double evidence = lacking.stream()
                .mapToDouble(shift -> missed(worker, shift) + (shifts.isNight(shift) && areFewWithout(shift) ? 1 : 0))
                .sum();
        String among = " among " + SpecLine.count(rota.worked(worker), "shift");
        if (evidence >= EXPECTED_RUNS) {
            return List.of(new SpecLine(
                    "only",
                    IntStream.rangeClosed(1, rota.shifts())
                            .filter(shift -> !lacking.contains(shift))
                            .mapToObj(shifts::written)
                            .collect(Collectors.joining(", ")),
                    "no " + lacking.stream().map(shifts::written).collect(Collectors.joining(" or ")) + among));
        }
        return evidence < EXPECTED_RUNS - 1
                ? List.of()
                : lacking.stream()
                        .map(shift -> SpecLine.preferred(
                                "not " + shifts.written(shift), "daily", COST, "none" + among + ", perhaps by chance"))
                        .toList();
    }

    /** The runs of a shift that a worker who has none would have had at the team's rate. */
    private double missed(int worker, int shift) {
        return runs[worker][shift] > 0 ? 0 : Arrays.stream(runs[worker]).sum() * shareOfRuns[shift];
    }

    private boolean areFewWithout(int shift) {
        return IntStream.range(0, rota.workers())
                        .filter(worker -> missed(worker, shift) >= 1)
                        .count()
                <= Math.max(1, rota.workers() / 5);
    }

    private List<SpecLine> weekdays(int worker) {
        FreeDays free = freeDays.get(worker);
        String evidence = "off on all " + free.days() + " such days";
        if (free.chance() > wishChance) {
            return List.of();
        }
        return List.of(
                free.chance() < CHANCE / 100
                        ? new SpecLine("off", ObservedRota.name(free.weekdays()), evidence)
                        : SpecLine.preferred(
                                "off", ObservedRota.name(free.weekdays()), COST, evidence + ", perhaps by chance"));
    }

    private FreeDays freeDays(int worker) {
        Set<DayOfWeek> free = rota.knowsWeekdays() && rota.worked(worker) > 0
                ? EnumSet.allOf(DayOfWeek.class)
                : EnumSet.noneOf(DayOfWeek.class);
        int[] there = IntStream.range(0, rota.days())
                .filter(day -> !rota.isAway(worker, day))
                .toArray();
        double pace = rota.worked(worker)
                / Arrays.stream(there).mapToDouble(day -> shareOn[day]).sum();
        Arrays.stream(there)
                .filter(day -> rota.isOn(worker, day))
                .forEach(day -> free.remove(rota.horizon().weekday(day)));
        // A weekday that nobody works is a matter of cover.
        free.removeIf(weekday -> Arrays.stream(there)
                        .filter(day -> rota.horizon().weekday(day) == weekday && shareOn[day] > 0)
                        .count()
                < 3);
        double chance = 1;
        int days = 0;
        for (int day : there) {
            if (free.contains(rota.horizon().weekday(day))) {
                // Days off come in runs, so the second of two says less than the first.
                boolean second = free.contains(rota.horizon().weekday(day).minus(1));
                chance *= Math.pow(Math.max(0.2, 1 - pace * shareOn[day]), second ? 0.5 : 1);
                days++;
            }
        }
        return new FreeDays(free, days, chance);
    }
}
