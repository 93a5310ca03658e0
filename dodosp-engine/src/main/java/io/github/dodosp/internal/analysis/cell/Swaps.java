package io.github.dodosp.internal.analysis.cell;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The changes that a manager would try by hand: the one cell, or a swap of some days in a row with a worker who has the value. */
final class Swaps {
    /** The cells of all the schedules that are tried. */
    private static final long MOST_CELLS = 400_000;

    private Swaps() {}

    /** The shortest swaps come first. */
    static Stream<Schedule> of(Roster roster, Schedule current, ForcedCell cell) {
        int days = roster.days();
        List<Line> lines =
                IntStream.range(0, roster.workers()).mapToObj(current::line).toList();
        List<Line> alone = new ArrayList<>(lines);
        Line own = lines.get(cell.worker());
        alone.set(cell.worker(), Line.of(days, day -> day == cell.day() ? cell.value() : own.value(day)));

        List<Integer> partners = IntStream.range(0, lines.size())
                .filter(other -> other != cell.worker() && lines.get(other).value(cell.day()) == cell.value())
                .boxed()
                .toList();
        Stream<Range> stretches = IntStream.range(0, days)
                .boxed()
                .flatMap(more -> IntStream.rangeClosed(
                                Math.max(0, cell.day() - more), Math.min(cell.day(), days - 1 - more))
                        .mapToObj(first -> new Range(first, first + more)));
        Stream<List<Line>> swapped = stretches
                .flatMap(stretch -> partners.stream()
                        .filter(other -> differAtEnds(own, lines.get(other), stretch))
                        .map(other -> swapped(lines, cell.worker(), other, stretch, days)))
                .limit(MOST_CELLS / ((long) days * lines.size()));
        return Stream.concat(Stream.of(alone), swapped).map(Schedule.Lines::ofLines);
    }

    /** If not, a shorter stretch gives the same swap. */
    private static boolean differAtEnds(Line one, Line other, Range stretch) {
        return one.value(stretch.min()) != other.value(stretch.min())
                && one.value(stretch.max()) != other.value(stretch.max());
    }

    private static List<Line> swapped(List<Line> lines, int one, int other, Range stretch, int days) {
        List<Line> swapped = new ArrayList<>(lines);
        swapped.set(
                one,
                Line.of(
                        days,
                        day -> lines.get(stretch.contains(day) ? other : one).value(day)));
        swapped.set(
                other,
                Line.of(
                        days,
                        day -> lines.get(stretch.contains(day) ? one : other).value(day)));
        return swapped;
    }
}
