package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.WeekendDays;
import io.github.dodosp.internal.model.basic.WorkedDays;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Quantity;
import io.github.dodosp.internal.model.rule.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The weekends with a day on: in the roster, or in any number of them in a row. Only whole weekends count. */
public final class WeekendsOn extends Measure {
    static final MeasureForm FORM = MeasureForm.of(
            "The number of weekends with work on any of their days.",
            MeasureForm.Value.RANGE,
            MeasureForm.Use.OVERRIDES,
            new MeasureForm.Phrase("weekends on", given -> new WeekendsOn(0)),
            new MeasureForm.Phrase("weekends on in any N weeks", given -> new WeekendsOn(given.number())));

    private final int weeks;

    /** @param weeks 0 for the whole roster */
    public WeekendsOn(int weeks) {
        super("weekends on" + each(weeks));
        this.weeks = weeks;
    }

    private static String each(int weeks) {
        return weeks == 0 ? "" : " in any " + weeks + " weeks";
    }

    @Override
    public MeasureForm form() {
        return FORM;
    }

    /** The weekends that lie wholly in the roster. */
    static List<Quantity.Weekend> whole(Horizon horizon) {
        return horizon.weekendStarts()
                .mapToObj(
                        day -> new Quantity.Weekend(day, day + horizon.weekend().length()))
                .toList();
    }

    static @Nullable String cut(Horizon horizon) {
        return Wording.cutEnds(
                isWithinWeekend(horizon, 0),
                isWithinWeekend(horizon, horizon.days()),
                "weekend",
                horizon.weekend().length() == 2
                        ? "half a weekend is not counted"
                        : "a part of a weekend is not counted");
    }

    private static boolean isWithinWeekend(Horizon horizon, int day) {
        return horizon.isWeekend(day - 1) && horizon.isWeekend(day);
    }

    @Override
    public Condition condition(Range range, LineFrame frame) {
        List<Quantity.Weekend> own = whole(frame.horizon());
        if (weeks == 0) {
            return new Condition.Count(
                    new Quantity.Weekends(own, false),
                    List.of(new Window(0, frame.days(), 0, range.min(), range.max())),
                    1);
        }
        int[] before = frame.history(7 * weeks);
        IntPredicate isOn = day -> day < 0
                ? before[before.length + day] > Line.OFF
                : frame.worked().line().on().contains(day);
        WeekendDays weekend = frame.horizon().weekend();
        List<Quantity.Weekend> known = new ArrayList<>();
        List<Quantity.Weekend> open = new ArrayList<>(own);
        for (int day = -before.length; day < 0; day++) {
            int end = day + weekend.length();
            if (frame.horizon().weekday(day) == weekend.first() && end <= frame.days()) {
                known.add(new Quantity.Weekend(day, end));
                if (end > 0 && IntStream.range(day, 0).noneMatch(isOn)) {
                    open.add(0, new Quantity.Weekend(0, end));
                }
            }
        }
        known.addAll(own);
        return new Condition.Count(new Quantity.Weekends(open, false), windows(known, isOn, range, frame), 1);
    }

    private List<Window> windows(List<Quantity.Weekend> known, IntPredicate isOn, Range range, LineFrame frame) {
        int count = known.size();
        int earlier =
                (int) known.stream().filter(weekend -> weekend.first() < 0).count();
        boolean wraps = frame.edges().wraps() && count > 0;
        List<Window> windows = new ArrayList<>();
        for (int first = 0; first < (wraps ? count : count - weeks + 1); first++) {
            windows.add(window(known, first, weeks, isOn, range, frame));
        }
        if (!wraps && count - earlier < weeks) {
            Range lower = new Range(Math.max(0, range.min() - (weeks - (count - earlier))), range.max());
            if (count > earlier) {
                windows.add(window(known, earlier, count - earlier, isOn, lower, frame));
            } else if (lower.min() > 0) {
                // The first days may end a weekend of the history, which is not this window's.
                int first = count == 0 ? 0 : Math.max(0, known.get(count - 1).end());
                windows.add(new Window(Math.min(first, frame.days() - 1), frame.days(), 0, lower.min(), lower.max()));
            }
        }
        windows.removeIf(window -> window.end() <= frame.horizon().past());
        return windows;
    }

    /** History can neither make a minimum impossible, nor break a maximum by itself. */
    private static Window window(
            List<Quantity.Weekend> known, int first, int length, IntPredicate isOn, Range range, LineFrame frame) {
        int carried = 0;
        int settled = 0;
        int possible = 0;
        int end = 0;
        for (int index = first; index < first + length; index++) {
            Quantity.Weekend weekend = known.get(index % known.size());
            boolean inHistory =
                    IntStream.range(weekend.first(), Math.min(0, weekend.end())).anyMatch(isOn);
            carried += inHistory ? 1 : 0;
            settled += IntStream.range(weekend.first(), weekend.end()).anyMatch(isOn) ? 1 : 0;
            possible += inHistory
                            || IntStream.range(Math.max(0, weekend.first()), weekend.end())
                                    .anyMatch(day -> !frame.isAway(day))
                    ? 1
                    : 0;
            end = weekend.end() + index / known.size() * frame.days();
        }
        int start = known.get(first).first();
        return new Window(
                start,
                end,
                carried,
                start < 0 ? Math.min(range.min(), possible) : range.min(),
                Math.max(range.max(), settled));
    }

    @Override
    public Range afterPast(Range range, LineFrame frame, WorkedDays worked) {
        return weeks > 0
                ? range
                : afterUsing(range, frame.horizon().weekendsOn(worked.line().on()::contains), frame);
    }

    @Override
    public String demand(Range range, LineFrame frame) {
        return range.max() == 0 ? "works no weekend" : "works " + Wording.amount(range, "weekend") + each(weeks);
    }

    @Override
    public String breach(Breach breach, BreachContext context) {
        return "works on " + Wording.count(breach.value(), "weekend")
                + (weeks == 0 ? "" : " of " + weeks + " in a row, " + context.whenWithHistory(breach))
                + Wording.against(breach, this);
    }

    @Override
    public String amount(String amount, boolean plural) {
        return amount + (plural ? " weekends on" : " weekend on") + each(weeks);
    }

    @Override
    public @Nullable String cutByWrap(Horizon horizon) {
        return cut(horizon);
    }
}
