package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.model.basic.WorkedDays;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Spacing;
import org.jspecify.annotations.Nullable;

/**
 * All that a measure's meaning for one worker depends on, besides its range.
 *
 * @param leave the days of leave
 * @param excused days of leave whose rule has been dropped: the worker may work, and all else is as on leave
 * @param notEmployed those of both that are outside {@code employed}
 * @param openStart whether the first run is exempt from its minimum whatever the edges are
 * @param worked what the days before the horizon's past hold, as far as that is settled
 */
public record LineFrame(
        Horizon horizon,
        Edges edges,
        Shifts shifts,
        DaySet leave,
        DaySet excused,
        DaySet notEmployed,
        @Nullable History before,
        boolean openStart,
        WorkedDays worked) {
    public int days() {
        return horizon.days();
    }

    /** Whether a day of the roster is leave, be it excused. Past the end it is the day that the edges lead to. */
    boolean isAway(int day) {
        return leave.contains(day % days()) || excused.contains(day % days());
    }

    DaySet away() {
        return excused.isEmpty() ? leave : DaySet.where(days(), this::isAway);
    }

    /** What a day adds to the hours if it is leave. It may lie in the history. */
    int minutesOfLeave(int day) {
        return day >= 0 && notEmployed.contains(day) ? 0 : shifts.leave().on(day, horizon);
    }

    DaySet everyDay() {
        return DaySet.stretch(0, days());
    }

    /** The day from which runs and sequences are judged. A pattern that repeats has no past. */
    int pastOfRuns() {
        return edges.wraps() ? 0 : horizon.past();
    }

    /** Whether nothing is known of the days before the first, and a run may have begun in them. */
    boolean startsOpen() {
        return before == null && (edges == Edges.OPEN || openStart);
    }

    /** The values of up to so many days before the first, oldest first, with {@link History#LEAVE} for leave. */
    int[] history(int most) {
        return before == null ? new int[0] : before.last(most);
    }

    int offBefore() {
        return before == null ? 0 : before.length(Kind.OFF.values());
    }

    Condition gap(Spacing spacing, Range range) {
        return new Condition.Gap(
                spacing, range, before == null ? Line.OFF : before.lastShift(), offBefore(), pastOfRuns());
    }

    /** Preferred rules cost the same whichever days have gone by. */
    public LineFrame withoutPast() {
        return horizon.past() == 0
                ? this
                : new LineFrame(
                        horizon.withPast(0),
                        edges,
                        shifts,
                        leave,
                        excused,
                        notEmployed,
                        before,
                        openStart,
                        WorkedDays.NONE);
    }
}
