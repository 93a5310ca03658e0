package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.model.basic.WorkedDays;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Quantity;
import io.github.dodosp.internal.model.rule.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The hours of the shifts that start in a period, and of its leave. In a week, a month or days in a row, the minimum shrinks
 * by the share of the days that are outside the roster or are leave without hours.
 */
public final class Hours extends Measure {
    static final MeasureForm FORM = new MeasureForm(
            "The hours of the shifts that start in the period.",
            MeasureForm.Value.HOURS,
            MeasureForm.Use.OVERRIDES,
            Period.phrases("hours", true, (given, period) -> new Hours(period)));

    private static final int HOUR = 60;

    private final Period period;

    public Hours(Period period) {
        super(period, "hours");
        this.period = period;
    }

    @Override
    public MeasureForm form() {
        return FORM;
    }

    @Override
    public Condition condition(Range range, LineFrame frame) {
        DaySet days = period.days(frame);
        int[] before = frame.history(period.reach());
        IntPredicate isLeave =
                day -> day < 0 ? before[before.length + day] == History.LEAVE : days.contains(day) && frame.isAway(day);
        IntUnaryOperator ofLeave = frame::minutesOfLeave;
        PrefixSums given = new PrefixSums(
                -before.length,
                frame.days(),
                day -> isLeave.test(day)
                        ? ofLeave.applyAsInt(day)
                        : day < 0 ? frame.shifts().minutes(before[before.length + day]) : 0);
        PrefixSums unpaid = new PrefixSums(
                -before.length, frame.days(), day -> isLeave.test(day) && ofLeave.applyAsInt(day) == 0 ? 1 : 0);
        PrefixSums worked = new PrefixSums(
                -before.length,
                frame.days(),
                day -> day < 0
                        ? 0
                        : frame.shifts().minutes(frame.worked().line().value(day)));
        List<Window> windows = new ArrayList<>();
        for (Period.Stretch stretch : period.stretches(frame)) {
            int carried = given.over(stretch);
            int min = period.isTotal()
                    ? range.min()
                    : stretch.first() < 0 && period.sort() == Period.Sort.SLIDING
                            ? 0
                            : (int) ((long) range.min()
                                    * (stretch.end() - stretch.first() - unpaid.over(stretch))
                                    / stretch.length());
            int settled = period.isTotal()
                    ? 0
                    : worked.over(stretch)
                            + given.over(
                                    stretch.first(),
                                    Math.max(
                                            stretch.first(),
                                            Math.min(
                                                    stretch.end(),
                                                    frame.horizon().past())));
            windows.add(new Window(stretch.first(), stretch.end(), carried, min, Math.max(range.max(), settled)));
        }
        List<Integer> weights = IntStream.range(0, frame.shifts().values())
                .mapToObj(frame.shifts()::minutes)
                .toList();
        return new Condition.Count(new Quantity.PerDay(weights, days), windows, HOUR);
    }

    /** The minutes of the past days, their leave included. */
    long used(LineFrame frame, WorkedDays worked) {
        return period.days(frame).stream()
                .mapToLong(day -> worked.line().on().contains(day)
                        ? frame.shifts().minutes(worked.line().value(day))
                        : worked.days().contains(day) && frame.isAway(day) ? frame.minutesOfLeave(day) : 0)
                .sum();
    }

    @Override
    public Range afterPast(Range range, LineFrame frame, WorkedDays worked) {
        return period.isTotal() ? afterUsing(range, used(frame, worked), frame) : range;
    }

    /** A window that is cut asks for its share of the minimum, which the days beyond it may have had. */
    @Override
    public Range withoutWrap(Range range, int days) {
        return period.sort() == Period.Sort.SLIDING && period.reach() >= days ? new Range(0, range.max()) : range;
    }

    @Override
    public Range withoutWholeWeeks(Range range) {
        return countsWeeks() ? new Range(0, range.max()) : range;
    }

    @Override
    public String demand(Range range, LineFrame frame) {
        DaySet away = frame.away();
        long paid = away.stream().filter(day -> frame.minutesOfLeave(day) > 0).count();
        boolean cut = period.stretches(frame.withoutPast()).stream().anyMatch(stretch -> stretch.outside() > 0);
        List<String> notes = new ArrayList<>();
        if (paid > 0) {
            notes.add("leave counts " + Shift.hours(frame.shifts().leave().minutes()) + " a day");
        }
        if (range.min() > 0 && !period.isTotal() && (cut || paid < away.size())) {
            notes.add("the least shrinks by the share of days "
                    + (cut ? "outside the roster" + (paid < away.size() ? " or on leave" : "") : "on leave"));
        }
        return "works " + Wording.hours(range) + period.each()
                + (notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")");
    }

    @Override
    public String breach(Breach breach, BreachContext context) {
        return "has " + Shift.hours(breach.value()) + period.of(breach, context) + Wording.against(breach, this);
    }

    @Override
    public String amount(String amount, boolean plural) {
        return amount + period.each();
    }

    @Override
    public @Nullable String cutByWrap(Horizon horizon) {
        return period.cutByWrap(horizon);
    }

    @Override
    public @Nullable String objection(Horizon horizon, Shifts shifts) {
        return shifts.areDeclared()
                ? period.objection(horizon)
                : "hours need shifts; list them, as in `shifts { Day: 7h30 }`";
    }

    @Override
    public boolean countsWeeks() {
        return period.sort() == Period.Sort.WEEK;
    }
}
