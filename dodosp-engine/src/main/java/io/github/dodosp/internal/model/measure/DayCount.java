package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.model.basic.WorkedDays;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Quantity;
import io.github.dodosp.internal.model.rule.Window;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The days of one kind in a period. Leave is never counted. In a week, a month or days in a row, each day of leave or
 * outside the roster lowers the minimum by one.
 */
public final class DayCount extends Measure {
    static final MeasureForm FORM = new MeasureForm(
            "The number of days of this kind in the period. Leave is never counted.",
            MeasureForm.Value.RANGE,
            MeasureForm.Use.OVERRIDES,
            Period.phrases(MeasureForm.KIND, true, (given, period) -> new DayCount(given.kind(), period)));

    private final Kind kind;
    private final Period period;

    public DayCount(Kind kind, Period period) {
        super(period, kind.name());
        this.kind = kind;
        this.period = period;
    }

    @Override
    public MeasureForm form() {
        return FORM;
    }

    @Override
    int order() {
        return 3 * period.sort().compareTo(Period.Sort.TOTAL) + (kind.isOn() ? 0 : kind.isOff() ? 1 : 2);
    }

    @Override
    public Condition condition(Range range, LineFrame frame) {
        List<Integer> weights = new ArrayList<>();
        for (int value = 0; value < frame.shifts().values(); value++) {
            weights.add(kind.contains(value) ? 1 : 0);
        }
        DaySet days = period.days(frame);
        DaySet counted = kind.isOff() ? days.minus(frame.leave()) : days;
        // An excused day that is not worked was leave, so it must not count against a maximum of days off.
        PrefixSums spare = kind.isOff() && !frame.excused().isEmpty()
                ? new PrefixSums(
                        0,
                        frame.days(),
                        day -> days.contains(day) && frame.excused().contains(day) ? 1 : 0)
                : null;
        List<Window> windows = new ArrayList<>();
        for (Window window : period.isTotal()
                ? List.of(new Window(0, frame.days(), 0, range.min(), range.max()))
                : windows(range, frame)) {
            windows.add(
                    spare == null || !range.hasMax()
                            ? window
                            : new Window(
                                    window.first(),
                                    window.end(),
                                    window.carried(),
                                    window.min(),
                                    window.max() + spare.over(Math.max(0, window.first()), window.end())));
        }
        return new Condition.Count(new Quantity.PerDay(weights, counted), windows, 1);
    }

    private List<Window> windows(Range range, LineFrame frame) {
        int[] before = frame.history(period.reach());
        PrefixSums away = new PrefixSums(
                -before.length,
                frame.days(),
                day -> (day < 0 ? before[before.length + day] == History.LEAVE : frame.isAway(day)) ? 1 : 0);
        PrefixSums settled = new PrefixSums(
                -before.length,
                frame.days(),
                day -> day < 0 ? weight(before[before.length + day]) : used(day, frame, frame.worked()));
        List<Window> windows = new ArrayList<>();
        for (Period.Stretch stretch : period.stretches(frame)) {
            int carried = settled.over(Math.min(0, stretch.first()), 0);
            int min = Math.max(0, range.min() - stretch.outside() - away.over(stretch));
            if (stretch.first() < 0) {
                min = Math.min(min, carried + stretch.end() - away.over(0, stretch.end()));
            }
            windows.add(new Window(
                    stretch.first(), stretch.end(), carried, min, Math.max(range.max(), settled.over(stretch))));
        }
        return windows;
    }

    private int weight(int value) {
        return value != History.LEAVE && kind.contains(value) ? 1 : 0;
    }

    private int used(int day, LineFrame frame, WorkedDays worked) {
        int value = worked.line().value(day);
        return worked.days().contains(day)
                        && (value != Line.OFF || !frame.leave().contains(day))
                ? weight(value)
                : 0;
    }

    @Override
    public Range afterPast(Range range, LineFrame frame, WorkedDays worked) {
        return period.isTotal()
                ? afterUsing(
                        range,
                        period.days(frame).stream()
                                .map(day -> used(day, frame, worked))
                                .sum(),
                        frame)
                : range;
    }

    @Override
    public String demand(Range range, LineFrame frame) {
        int leave = frame.leave().size();
        String amount = Wording.amount(range, "day");
        String days = (kind.isOff() ? "is off " + amount : Wording.works(kind, amount)) + period.each();
        if (period.isTotal()) {
            return days + (kind.isOff() && leave > 0 ? " besides " + Wording.count(leave, "day") + " of leave" : "");
        }
        boolean cut = period.stretches(frame.withoutPast()).stream().anyMatch(stretch -> stretch.outside() > 0);
        if (range.min() == 0 || (!cut && leave == 0)) {
            return days;
        }
        return days
                + (cut
                        ? " (less any days " + (leave > 0 ? "of leave or " : "") + "outside the roster)"
                        : " (less any leave)");
    }

    @Override
    public String breach(Breach breach, BreachContext context) {
        String days = Wording.count(breach.value(), "day");
        return (kind.isOff() ? "has " + days + " off" : Wording.works(kind, days))
                + period.of(breach, context)
                + Wording.against(breach, this);
    }

    @Override
    public String amount(String amount, boolean plural) {
        return amount + Wording.days(plural) + " " + Wording.ofKind(kind) + period.each();
    }

    @Override
    public @Nullable String cutByWrap(Horizon horizon) {
        return period.cutByWrap(horizon);
    }

    @Override
    public @Nullable String objection(Horizon horizon, Shifts shifts) {
        return period.objection(horizon);
    }

    @Override
    public boolean countsWeeks() {
        return period.sort() == Period.Sort.WEEK;
    }
}
