package io.github.dodosp.internal.model;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.source.SourceRef;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * An earlier schedule, laid over a roster. It may lack some of the roster's workers and days.
 *
 * @param rows by worker
 * @param known the days that it has
 * @param leavers those who worked on its past days and are no longer workers
 */
public record CommittedSchedule(Map<Integer, Row> rows, DaySet known, List<Leaver> leavers) {

    public static final CommittedSchedule NONE = new CommittedSchedule(Map.of(), DaySet.EMPTY);

    /** One worker's line, and the place where it is written. */
    public record Row(Line line, SourceRef source) {}

    public CommittedSchedule {
        rows = Collections.unmodifiableMap(new TreeMap<>(rows));
        leavers = List.copyOf(leavers);
    }

    public CommittedSchedule(Map<Integer, Row> rows, DaySet known) {
        this(rows, known, List.of());
    }

    /** A whole schedule, with a place for each worker's row. */
    public static CommittedSchedule of(Schedule schedule, int days, IntFunction<SourceRef> places) {
        Map<Integer, Row> rows = new TreeMap<>();
        for (int worker = 0; worker < schedule.workers(); worker++) {
            rows.put(worker, new Row(schedule.line(worker), places.apply(worker)));
        }
        return new CommittedSchedule(rows, DaySet.where(days, day -> true), schedule.leavers());
    }

    /** Empty for a worker that it lacks. */
    public Line line(int worker) {
        Row row = rows.get(worker);
        return row == null ? Line.EMPTY : row.line();
    }

    public DaySet daysOn(int worker) {
        return line(worker).on();
    }

    public boolean has(int worker, int day) {
        return known.contains(day) && rows.containsKey(worker);
    }

    /** Whether it has every worker and day of a roster. */
    public boolean fills(Roster roster) {
        return rows.size() == roster.workers() && known.size() == roster.days();
    }

    /** With the workers and days that it lacks as off. */
    public Schedule schedule(int workers) {
        return Schedule.Lines.ofLines(
                        IntStream.range(0, workers).mapToObj(this::line).toList())
                .withLeavers(leavers);
    }

    /** The days of a worker that another line changes. Choosing a shift for a day that has none is no change. */
    public DaySet changes(int worker, Line other, int days) {
        Line own = line(worker);
        return DaySet.where(
                days,
                day -> has(worker, day)
                        && (own.value(day) == Line.SOME_SHIFT
                                ? other.value(day) == Line.OFF
                                : own.value(day) != other.value(day)));
    }
}
