package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Line;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the editors of all layouts work from.
 *
 * @param asText marks a name that a spreadsheet would not take for text
 */
record Editing(
        ScheduleTable table,
        Roster roster,
        Schedule schedule,
        Retention retention,
        Marking marking,
        MarkStyle marks,
        SheetEditor sheet,
        UnaryOperator<String> asText) {

    /** Nothing for somebody who is not a worker. */
    Line planned(int worker) {
        return worker < 0 ? Line.EMPTY : schedule.line(worker);
    }

    /** Null for a worker. */
    Retention.@Nullable Fate fate(ScheduleRow person) {
        return person.worker() < 0 ? retention.fate(person) : null;
    }

    /** Whether the file's name for somebody is to give way to the spec's. */
    boolean isRenamed(ScheduleRow person) {
        return person.worker() >= 0 && person.likeness() != Likeness.SAME;
    }

    /** By worker, those whom the file has. */
    Map<Integer, ScheduleRow> byWorker() {
        Map<Integer, ScheduleRow> people = new HashMap<>();
        table.lines().stream().filter(line -> line.worker() >= 0).forEach(line -> people.put(line.worker(), line));
        return people;
    }

    /** A worker's name as the file has it, or is to. */
    String name(int worker, @Nullable ScheduleRow person) {
        return person == null || isRenamed(person) ? roster.staff().name(worker) : person.name();
    }
}
