package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Schedule;
import java.util.List;

/**
 * Changes that together make a roster feasible. They are all of one sort, unless no single sort is enough.
 *
 * @param schedule the proof: the checker has passed it for the changed roster
 */
public record Repair(List<Change> changes, Schedule schedule) {
    public Repair {
        changes = List.copyOf(changes);
    }
}
