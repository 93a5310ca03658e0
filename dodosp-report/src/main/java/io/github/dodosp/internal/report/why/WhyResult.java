package io.github.dodosp.internal.report.why;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.ViolationMessage;
import io.github.dodosp.internal.report.text.CostText;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Alternative;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known about the other values of one cell.
 *
 * @param result the spec's own, which has the schedule that was asked about
 * @param roster the one that all schedules are judged by, with the past fixed
 * @param options one for each other value
 * @param savingIfKept what a schedule with the cell as it is was found to save, or 0; sought only where another value is cheaper
 * @param cutShort whether the time limit ended some search
 */
public record WhyResult(
        Result result,
        Roster roster,
        Schedule schedule,
        int worker,
        int day,
        List<Alternative> options,
        long savingIfKept,
        boolean cutShort) {
    /** What is proved of one value. */
    public enum Finding {
        IMPOSSIBLE("impossible"),
        DEARER("dearer"),
        /** Only dearer schedules were found, and there may be others. */
        POSSIBLE("possible"),
        AS_GOOD("as-good"),
        CHEAPER("cheaper"),
        UNDECIDED("undecided");

        private final String word;

        Finding(String word) {
            this.word = word;
        }

        public String word() {
            return word;
        }

        public static Finding of(Alternative option) {
            if (!(option instanceof Alternative.Possible possible)) {
                return option instanceof Alternative.Impossible ? IMPOSSIBLE : UNDECIDED;
            }
            if (possible.extra() > 0) {
                return possible.leastExtra() > 0 ? DEARER : POSSIBLE;
            }
            return possible.extra() == 0 ? AS_GOOD : CHEAPER;
        }
    }

    /** One cell that another schedule changes. */
    public record ChangedCell(int worker, int day, int from, int to) {}

    private record Place(SourceRef rule, @Nullable String worker, int firstDay, int lastDay) {
        static Place of(Costs.Item item) {
            ViolationMessage breach = item.breach();
            return new Place(breach.source(), breach.worker(), breach.firstDay(), breach.lastDay());
        }
    }

    public WhyResult {
        options = List.copyOf(options);
    }

    public Result.Solved solved() {
        return (Result.Solved) result.answer();
    }

    /** The value that the cell has. */
    public int value() {
        return schedule.line(worker).value(day);
    }

    public boolean isLeave() {
        return value() == Line.OFF
                && roster.staff().cohortOf(worker).rules().shownLeave().contains(day);
    }

    /** A shift's name, "on" or "off". */
    public String name(int value) {
        return roster.shifts().kind(value).name();
    }

    /** Those of the worker who was asked about come first. */
    public List<ChangedCell> changes(Schedule other) {
        List<ChangedCell> changes = new ArrayList<>();
        for (int each = 0; each < roster.workers(); each++) {
            Line before = schedule.line(each);
            Line after = other.line(each);
            for (int index = 0; index < roster.days(); index++) {
                if (before.value(index) != after.value(index)) {
                    changes.add(new ChangedCell(each, index, before.value(index), after.value(index)));
                }
            }
        }
        changes.sort(Comparator.comparing(change -> change.worker() != worker));
        return changes;
    }

    /** What one schedule costs more than another, at each place where it does. */
    public Costs costsOnlyIn(Schedule one, Schedule other) {
        Map<Place, Long> others = new HashMap<>();
        items(other).forEach(item -> others.merge(Place.of(item), item.cost(), Long::sum));
        List<Costs.Item> items = new ArrayList<>();
        for (Costs.Item item : items(one)) {
            long shared = Math.min(item.cost(), others.getOrDefault(Place.of(item), 0L));
            others.merge(Place.of(item), -shared, Long::sum);
            if (shared < item.cost()) {
                items.add(new Costs.Item(item.breach(), item.cost() - shared));
            }
        }
        return new Costs(items, null);
    }

    private List<Costs.Item> items(Schedule of) {
        Costs costs = CostText.costs(roster, of, null);
        return costs == null ? List.of() : costs.items();
    }
}
