package io.github.dodosp.internal.model;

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
public record Plan(Map<Integer, Row> rows, DaySet known, List<Leaver> leavers) {

    public static final Plan NONE = new Plan(Map.of(), DaySet.EMPTY);

    /** One worker's days on, and the place where they are written. */
    public record Row(DaySet on, Rule rule) {}

    public Plan {
        rows = Collections.unmodifiableMap(new TreeMap<>(rows));
        leavers = List.copyOf(leavers);
    }

    public Plan(Map<Integer, Row> rows, DaySet known) {
        this(rows, known, List.of());
    }

    /** A whole schedule, with a place for each worker's row. */
    public static Plan of(Schedule schedule, int days, IntFunction<Rule> places) {
        Map<Integer, Row> rows = new TreeMap<>();
        for (int worker = 0; worker < schedule.workers(); worker++) {
            rows.put(worker, new Row(schedule.line(worker), places.apply(worker)));
        }
        return new Plan(rows, DaySet.where(days, day -> true), schedule.leavers());
    }

    /** A worker's days on; none for one that it lacks. */
    public DaySet line(int worker) {
        Row row = rows.get(worker);
        return row == null ? DaySet.EMPTY : row.on();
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
        return Schedule.Lines.of(
                        IntStream.range(0, workers).mapToObj(this::line).toList())
                .withLeavers(leavers);
    }

    /** The days of a worker that another schedule changes. */
    public DaySet changes(int worker, DaySet other, int days) {
        DaySet own = line(worker);
        return DaySet.where(days, day -> has(worker, day) && own.contains(day) != other.contains(day));
    }
}
