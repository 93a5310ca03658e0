package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The longest run off, leave included, inside each window. A window that reaches outside the known days is not judged. */
public final class LongestOff extends Measure {
    static final MeasureForm FORM = new MeasureForm(
            "The longest run off, leave included, inside the period.",
            MeasureForm.Value.RANGE,
            MeasureForm.Use.OVERRIDES,
            Period.phrases("longest off", false, (given, period) -> new LongestOff(period)));

    private final Period period;

    public LongestOff(Period period) {
        super(period, "longest off");
        this.period = period;
    }

    @Override
    public MeasureForm form() {
        return FORM;
    }

    @Override
    public Condition condition(Range range, LineFrame frame) {
        int[] before = frame.history(period.reach());
        IntPredicate wasOff = day -> day < 0
                ? before[before.length + day] <= Line.OFF
                : frame.worked().days().contains(day)
                        && !frame.worked().line().on().contains(day);
        List<Window> windows = new ArrayList<>();
        for (Period.Stretch stretch : period.stretches(frame)) {
            if (stretch.outside() == 0) {
                int first = stretch.first();
                int min = first < 0
                        ? Math.min(range.min(), longest(first, stretch.end(), wasOff.or(day -> day >= 0)))
                        : range.min();
                int settled =
                        longest(first, Math.min(stretch.end(), frame.horizon().past()), wasOff);
                windows.add(new Window(
                        first, stretch.end(), longest(first, 0, wasOff), min, Math.max(range.max(), settled)));
            }
        }
        return new Condition.LongestOff(windows, frame.offBefore());
    }

    private static int longest(int first, int end, IntPredicate isOff) {
        int longest = 0;
        int run = 0;
        for (int day = first; day < end; day++) {
            run = isOff.test(day) ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return longest;
    }

    @Override
    public String demand(Range range, LineFrame frame) {
        return "has a longest break of " + Wording.amount(range, "day") + period.each();
    }

    @Override
    public String breach(Breach breach, BreachContext context) {
        return "has "
                + (breach.value() == 0 ? "no day off" : "a longest break of " + Wording.count(breach.value(), "day"))
                + period.of(breach, context) + Wording.against(breach, this);
    }

    @Override
    public String amount(String amount, boolean plural) {
        return "a longest break of " + amount + Wording.days(plural) + period.each();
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
