package io.github.dodosp.internal.dsl.learn;

import io.github.dodosp.internal.dsl.rota.Rota;
import io.github.dodosp.internal.model.basic.Horizon;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A rota on its calendar, with the counts that several rules are learnt from. */
final class ObservedRota {
    static final int WEEK = 7;

    /** The share of the usual load from which somebody works about as much as the others. */
    private static final double BUSY = 0.9;

    /** Days in a row of one worker, without {@code end}. */
    record Run(int worker, int first, int end) {
        int length() {
            return end - first;
        }
    }

    private final Horizon horizon;
    private final boolean knowsWeekdays;
    private final int[][] cells;
    private final int shifts;
    private final List<Run> absences = new ArrayList<>();
    private final BitSet[] away;

    ObservedRota(Rota rota, Horizon horizon) {
        this.horizon = horizon;
        knowsWeekdays = horizon.start() != null || rota.firstWeekday() != null;
        shifts = Math.max(1, rota.shifts().size());
        cells = rota.workers().stream()
                .map(worker ->
                        worker.cells().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        away = new BitSet[cells.length];
        for (int worker = 0; worker < cells.length; worker++) {
            away[worker] = new BitSet();
            for (Run leave : runs(worker, cell -> cell == Rota.LEAVE)) {
                away[worker].set(leave.first(), leave.end());
            }
        }
        findAbsences();
    }

    /**
     * A week or more off, for one who otherwise works like the rest, is leave that nobody marked, or time before or after the job.
     * If others work as little with no such break, it takes two weeks to tell it from working part-time.
     */
    private void findAbsences() {
        List<List<Run>> longBreaks =
                IntStream.range(0, workers()).mapToObj(this::longBreaks).toList();
        int[] usualLoads = IntStream.range(0, workers())
                .filter(worker -> longBreaks.get(worker).isEmpty() && available(worker) == days())
                .map(this::worked)
                .sorted()
                .toArray();
        for (int worker = 0; worker < workers(); worker++) {
            int own = worked(worker);
            boolean usual = Arrays.stream(usualLoads).anyMatch(load -> Math.abs(load - own) <= 1);
            int there = available(worker)
                    - longBreaks.get(worker).stream().mapToInt(Run::length).sum();
            boolean busy = usualLoads.length == 0 || own * days() >= BUSY * usualLoads[usualLoads.length / 2] * there;
            for (Run run : longBreaks.get(worker)) {
                if (busy && (!usual || run.length() >= 2 * WEEK)) {
                    absences.add(run);
                    away[worker].set(run.first(), run.end());
                }
            }
        }
    }

    private List<Run> longBreaks(int worker) {
        List<Run> breaks = runs(worker, cell -> cell == Rota.OFF);
        int[] lengths = breaks.stream().mapToInt(Run::length).sorted().toArray();
        return lengths.length < 2 || worked(worker) < WEEK - 2
                ? List.of()
                : breaks.stream()
                        .filter(run -> run.length() >= Math.max(WEEK, 3 * lengths[(lengths.length - 1) / 2] + 1))
                        .toList();
    }

    Horizon horizon() {
        return horizon;
    }

    /** If not, the horizon's Monday is only a convention. */
    boolean knowsWeekdays() {
        return knowsWeekdays;
    }

    int days() {
        return horizon.days();
    }

    int workers() {
        return cells.length;
    }

    /** 1 for a rota that has only on and off. */
    int shifts() {
        return shifts;
    }

    int cell(int worker, int day) {
        return cells[worker][day];
    }

    boolean isOn(int worker, int day) {
        return cells[worker][day] > Rota.OFF;
    }

    /** On leave, or in one of the {@link #absences}. */
    boolean isAway(int worker, int day) {
        return away[worker].get(day);
    }

    int available(int worker) {
        return days() - away[worker].cardinality();
    }

    int worked(int worker) {
        return count(worker, 0, days(), cell -> cell > Rota.OFF);
    }

    List<Run> absences() {
        return Collections.unmodifiableList(absences);
    }

    int count(int worker, int first, int end, IntPredicate kind) {
        return (int) Arrays.stream(cells[worker], first, end).filter(kind).count();
    }

    /** How many have a shift on each day. */
    int[] cover(int shift) {
        int[] cover = new int[days()];
        for (int[] line : cells) {
            for (int day = 0; day < cover.length; day++) {
                cover[day] += line[day] == shift ? 1 : 0;
            }
        }
        return cover;
    }

    List<Run> runs(IntPredicate kind) {
        return IntStream.range(0, workers())
                .boxed()
                .flatMap(worker -> runs(worker, kind).stream())
                .toList();
    }

    List<Run> runs(int worker, IntPredicate kind) {
        List<Run> runs = new ArrayList<>();
        int first = 0;
        for (int day = 0; day <= days(); day++) {
            if (day == days() || !kind.test(cells[worker][day])) {
                if (day > first) {
                    runs.add(new Run(worker, first, day));
                }
                first = day + 1;
            }
        }
        return runs;
    }

    /** The lengths of runs, as {@code consecutive} judges them under open edges. */
    Sample lengths(List<Run> runs) {
        Sample sample = new Sample();
        for (Run run : runs) {
            int counted = count(run.worker(), run.first(), run.end(), cell -> cell != Rota.LEAVE);
            if (run.first() == 0 || run.end() == days()) {
                sample.addCut(counted);
            } else {
                sample.add(run.length(), counted);
            }
        }
        return sample;
    }

    /** Days in a row, as a spec names them. */
    String name(int first, int last) {
        LocalDate start = horizon.start();
        return start == null
                ? "day " + (first + 1) + (last > first ? ".." + (last + 1) : "")
                : start.plusDays(first) + (last > first ? ".." + start.plusDays(last) : "");
    }

    /** Some weekdays, as a spec names them. */
    static String name(Set<DayOfWeek> weekdays) {
        if (weekdays.size() == WEEK) {
            return "daily";
        }
        if (weekdays.equals(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY))) {
            return "weekdays";
        }
        if (weekdays.equals(EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY))) {
            return "weekends";
        }
        StringJoiner items = new StringJoiner(", ");
        for (DayOfWeek first : DayOfWeek.values()) {
            if (weekdays.contains(first) && (first == DayOfWeek.MONDAY || !weekdays.contains(first.minus(1)))) {
                DayOfWeek last = first;
                while (last != DayOfWeek.SUNDAY && weekdays.contains(last.plus(1))) {
                    last = last.plus(1);
                }
                items.add(word(first) + (last == first ? "" : (last == first.plus(1) ? ", " : "..") + word(last)));
            }
        }
        return items.toString();
    }

    private static String word(DayOfWeek day) {
        return day.name().substring(0, 3).toLowerCase(Locale.ROOT);
    }
}
