package io.github.dodosp.internal.report.tally;

import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.report.words.UserText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is counted on each day: how many of a group, or of all workers, have a kind of day.
 *
 * @param group null for all workers
 * @param required its hard requests, if it has any; {@code preferred} likewise
 */
public record Cover(
        Kind kind,
        @Nullable Group group,
        @Nullable Requests required,
        @Nullable Requests preferred) {
    /** All on duty first. Then each shift, whether or not it has requests, and then whatever else has. */
    public static List<Cover> all(Roster roster) {
        Map<List<String>, Cover> covers = new LinkedHashMap<>();
        covers.put(key(Kind.ON, null), new Cover(Kind.ON, null, null, null));
        for (int value = 1; roster.shifts().isKnown(value); value++) {
            Kind shift = roster.shifts().kind(value);
            covers.put(key(shift, null), new Cover(shift, null, null, null));
        }
        for (Requests row : roster.rows()) {
            if (row.origin() != Requests.Origin.APART) {
                List<String> key = key(row.kind(), row.groupName());
                covers.put(
                        key,
                        covers.getOrDefault(key, new Cover(row.kind(), row.group(), null, null))
                                .with(row));
            }
        }
        return List.copyOf(covers.values());
    }

    private static List<String> key(Kind kind, @Nullable String group) {
        return group == null ? List.of(kind.name()) : List.of(kind.name(), group);
    }

    private Cover with(Requests row) {
        return row.origin() == Requests.Origin.REQUESTS
                ? new Cover(kind, group, row, preferred)
                : new Cover(kind, group, required, row);
    }

    public Range requiredOn(int day) {
        return required == null ? Range.ANY : required.range(day);
    }

    public Range preferredOn(int day) {
        return preferred == null ? Range.ANY : preferred.range(day);
    }

    /**
     * Its count on each of the first days.
     *
     * @param everyone all lines, in any order
     * @param lines by worker
     */
    public int[] counts(Schedule everyone, IntFunction<Line> lines, int days) {
        return (group == null ? everyone : group.part(lines)).having(kind, days);
    }

    /** As in "on duty" and "seniors on Night". It is printable, but not escaped for any markup. */
    public String label() {
        return (group == null ? "" : UserText.clipped(group.name(), 30) + " ")
                + (kind.isOn() ? "on duty" : kind.isOff() ? "off" : "on " + UserText.clipped(kind.name(), 30));
    }
}
