package io.github.dodosp.internal.report;

import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.UnmatchedRow;
import java.util.List;
import java.util.Map;

/**
 * What a run has to do with the committed schedule.
 *
 * @param file its path as it is shown
 * @param earlier what it held before the run
 * @param spellings by worker, the names that it spells otherwise than the spec does
 * @param strangers its rows whose names are not workers
 * @param removedDays its days outside the roster that are not kept, counted from the roster's first
 */
public record CommittedScheduleStatus(
        String file,
        Action action,
        CommittedSchedule earlier,
        Map<Integer, String> spellings,
        List<UnmatchedRow> strangers,
        List<Integer> removedDays) {

    /** What is done with it. */
    public enum Action {
        /** It keeps every rule, and was only read. */
        HELD,
        /** The same for a file that was named in its place. */
        GIVEN,
        /** It keeps every rule, and {@code update} leaves it alone. */
        KEPT,
        CREATED,
        REWRITTEN,
        /** Its frozen days leave no schedule. */
        BLOCKED
    }

    public CommittedScheduleStatus {
        spellings = Map.copyOf(spellings);
        strangers = List.copyOf(strangers);
        removedDays = List.copyOf(removedDays);
    }

    public static CommittedScheduleStatus created(String file) {
        return new CommittedScheduleStatus(
                file, Action.CREATED, CommittedSchedule.NONE, Map.of(), List.of(), List.of());
    }

    /** A worker's name as the committed schedule spells it, or as the spec does if it has no such row. */
    public String spelling(Roster roster, int worker) {
        return spellings.getOrDefault(worker, roster.staff().name(worker));
    }

    /** Whether the file is to be written. */
    public boolean isNew() {
        return action == Action.CREATED || action == Action.REWRITTEN;
    }

    /** The cells that both schedules have, and that differ. */
    public long changes(Roster roster, Schedule schedule) {
        return earlier.rows().keySet().stream()
                        .mapToLong(worker -> earlier.changes(worker, schedule.line(worker), roster.days())
                                .size())
                        .sum()
                + strangers.stream()
                        .filter(stranger -> stranger.kind() == UnmatchedRow.Kind.LEFT)
                        .mapToLong(stranger -> stranger.ahead().size())
                        .sum();
    }
}
