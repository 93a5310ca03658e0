package io.github.dodosp.internal.dsl.learn;

import io.github.dodosp.internal.model.basic.Range;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Learns the requests for one shift: a range for each set of weekdays that are staffed alike, and the odd days that had fewer. */
final class CoverLearner {
    /** Days with fewer than usual are exceptions while at most one day in so many is one. */
    private static final int RARE = 10;

    /** The variance below which counts are as good as equal. It keeps a perfect fit from outweighing everything. */
    private static final double NOISE = 0.02;

    /** The weight of one more set of weekdays, against the 1 of the Bayesian information criterion. */
    private static final double PENALTY = 2;

    private static final int MOST_ONE_OFF_DAYS = 2;

    private static final Set<DayOfWeek> WEEKDAYS = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
    private static final Set<DayOfWeek> WEEKEND = EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);

    private final ObservedRota rota;
    private final int[] cover;
    private final BitSet dips = new BitSet();

    private CoverLearner(ObservedRota rota, int shift) {
        this.rota = rota;
        cover = rota.cover(shift);
    }

    static List<SpecLine> lines(ObservedRota rota, int shift) {
        CoverLearner learner = new CoverLearner(rota, shift);
        return isOneOff(rota, shift) ? learner.ownDays() : learner.lines();
    }

    /** Whether a shift beside others is on so few days of four weeks or more that it follows no weekday, as a course does. */
    static boolean isOneOff(ObservedRota rota, int shift) {
        long days = Arrays.stream(rota.cover(shift)).filter(count -> count > 0).count();
        return rota.shifts() > 1 && rota.days() >= 4 * ObservedRota.WEEK && days > 0 && days <= MOST_ONE_OFF_DAYS;
    }

    private List<SpecLine> ownDays() {
        List<SpecLine> lines = new ArrayList<>(List.of(new SpecLine("daily", "0", "on all other days")));
        IntStream.range(0, rota.days())
                .filter(day -> cover[day] > 0)
                .forEach(day -> lines.add(new SpecLine(rota.name(day, day), "0.." + cover[day], "as in the rota")));
        return lines;
    }

    private List<SpecLine> lines() {
        Set<DayOfWeek> week = EnumSet.allOf(DayOfWeek.class);
        boolean byWeekday = rota.knowsWeekdays() && rota.days() >= ObservedRota.WEEK;
        if (byWeekday) {
            findDips();
        }
        List<SpecLine> lines = new ArrayList<>();
        List<SpecLine> exceptions = new ArrayList<>();
        boolean workingWeek = rota.knowsWeekdays()
                && rota.days() == WEEKDAYS.size()
                && rota.horizon().weekday(0) == DayOfWeek.MONDAY;
        for (Set<DayOfWeek> weekdays : byWeekday ? bestPartition() : List.of(workingWeek ? WEEKDAYS : week)) {
            IntSummaryStatistics usual = Arrays.stream(usual(weekdays)).summaryStatistics();
            Range range = new Range(usual.getMin(), usual.getMax());
            Sample sample = new Sample();
            days(weekdays).forEach(day -> sample.add(cover[day], cover[day]));
            String name = ObservedRota.name(weekdays);
            lines.add(new SpecLine(name, written(range), evidence(sample, range)));
            Range mostly = new Range(sample.usualMin(), range.max());
            if (mostly.min() > range.min()) {
                lines.add(SpecLine.of(false, name, written(mostly), evidence(sample, mostly)));
            }
            days(weekdays)
                    .filter(day -> cover[day] < range.min())
                    .forEach(day -> exceptions.add(
                            new SpecLine(rota.name(day, day), Integer.toString(cover[day]), "fewer than usual")));
        }

        exceptions.sort(
                Comparator.comparingInt((SpecLine line) -> line.key().length()).thenComparing(SpecLine::key));
        lines.addAll(exceptions);
        return lines;
    }

    private static String written(Range range) {
        return range.min() == range.max() ? Integer.toString(range.min()) : range.min() + ".." + range.max();
    }

    private static String evidence(Sample sample, Range range) {
        int kept = sample.keeping(range);
        return sample.size() == 1
                ? "on the one such day"
                : "on " + (kept == sample.size() ? "all " : kept + " of ") + sample.size() + " days";
    }

    /** The days below the lowest quarter of their weekday, if they are few. */
    private void findDips() {
        for (DayOfWeek weekday : DayOfWeek.values()) {
            int[] counts = days(Set.of(weekday)).map(day -> cover[day]).sorted().toArray();
            days(Set.of(weekday))
                    .filter(day -> cover[day] < counts[counts.length / 4])
                    .forEach(dips::set);
        }
        if (dips.cardinality() * RARE > rota.days()) {
            dips.clear();
        }
    }

    /** Tries weekdays against the weekend, and every way to cut the weekdays in the order of their mean cover. */
    private List<Set<DayOfWeek>> bestPartition() {
        List<DayOfWeek> ordered = Stream.of(DayOfWeek.values())
                .sorted(Comparator.comparingDouble(day -> mean(usual(Set.of(day)))))
                .toList();
        List<Set<DayOfWeek>> best = List.of(WEEKDAYS, WEEKEND);
        // The usual division needs less evidence than any other.
        double least = score(best) - PENALTY / 2 * Math.log(rota.days());
        for (int cuts = 0; cuts < 1 << (ObservedRota.WEEK - 1); cuts++) {
            List<Set<DayOfWeek>> parts = new ArrayList<>();
            for (int i = 0; i < ordered.size(); i++) {
                if (i == 0 || (cuts >> (i - 1) & 1) == 1) {
                    parts.add(EnumSet.noneOf(DayOfWeek.class));
                }
                parts.get(parts.size() - 1).add(ordered.get(i));
            }
            if (score(parts) < least) {
                least = score(parts);
                best = parts;
            }
        }
        return best.stream()
                .sorted(Comparator.comparing(part -> Collections.min(part)))
                .toList();
    }

    private double score(List<Set<DayOfWeek>> parts) {
        double squares = 0;
        for (Set<DayOfWeek> part : parts) {
            int[] counts = usual(part);
            double mean = mean(counts);
            squares += Arrays.stream(counts)
                    .mapToDouble(count -> (count - mean) * (count - mean))
                    .sum();
        }
        return rota.days() * Math.log(squares / rota.days() + NOISE) + PENALTY * parts.size() * Math.log(rota.days());
    }

    private static double mean(int[] counts) {
        return Arrays.stream(counts).average().orElse(0);
    }

    private int[] usual(Set<DayOfWeek> weekdays) {
        return days(weekdays)
                .filter(day -> !dips.get(day))
                .map(day -> cover[day])
                .toArray();
    }

    private IntStream days(Set<DayOfWeek> weekdays) {
        return IntStream.range(0, rota.days())
                .filter(day -> weekdays.contains(rota.horizon().weekday(day)));
    }
}
