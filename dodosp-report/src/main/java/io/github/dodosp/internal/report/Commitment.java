package io.github.dodosp.internal.report;

import io.github.dodosp.internal.model.Plan;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import java.util.List;

/**
 * What a run has to do with the committed schedule.
 *
 * @param file its path as it is shown
 * @param earlier what it held before the run
 * @param gone the names of its rows that are no longer workers
 */
public record Commitment(String file, Action action, Plan earlier, List<String> gone) {

    /** What is done with it. */
    public enum Action {
        /** It keeps every rule, and was only read. */
        HELD,
        /** The same, by {@code update}. */
        KEPT,
        CREATED,
        REWRITTEN,
        /** Its frozen days leave no schedule. */
        BLOCKED
    }

    public Commitment {
        gone = List.copyOf(gone);
    }

    /** Whether the file is to be written. */
    public boolean isNew() {
        return action == Action.CREATED || action == Action.REWRITTEN;
    }

    /** The cells that both schedules have, and that are on in just one. */
    public long changes(Roster roster, Schedule schedule) {
        return earlier.rows().keySet().stream()
                .mapToLong(worker -> earlier.changes(worker, schedule.line(worker), roster.days())
                        .size())
                .sum();
    }
}
