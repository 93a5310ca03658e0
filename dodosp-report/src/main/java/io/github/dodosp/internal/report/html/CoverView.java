package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.report.tally.Cover;
import io.github.dodosp.internal.report.tally.ShiftKey;
import io.github.dodosp.internal.report.words.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * How many have a kind of day on each day, of all workers or of a group, against the requested range.
 *
 * @param swatch the classes that give it a shift's colour, or empty
 * @param required whether the hard requests get rows; {@code preferred} likewise
 */
record CoverView(String label, String swatch, boolean required, boolean preferred, List<Bar> bars) {
    /**
     * One day. The last three are percentages of the chart's height.
     *
     * @param count a question mark where the schedule lacks the day
     * @param liked the preferred range in a few characters
     * @param missed whether the count is outside that, and within the required one
     */
    record Bar(
            String count,
            String least,
            String most,
            String liked,
            boolean fault,
            boolean missed,
            long height,
            long floor,
            long ceiling) {}

    /** {@code counts} has one for each day that is shown. */
    static CoverView of(Cover cover, ShiftKey key, int[] counts, IntPredicate known) {
        IntFunction<Range> drawn =
                day -> cover.requiredOn(day).equals(Range.ANY) ? cover.preferredOn(day) : cover.requiredOn(day);
        long top = 1;
        for (int day = 0; day < counts.length; day++) {
            top = Math.max(top, Math.max(counts[day], drawn.apply(day).min()));
        }
        // A maximum far above all counts would flatten the bars, and so runs off the top.
        long reach = 2 * top;
        for (int day = 0; day < counts.length; day++) {
            int most = drawn.apply(day).max();
            top = most <= reach ? Math.max(top, most) : top;
        }
        List<Bar> bars = new ArrayList<>();
        boolean required = !key.hasShifts() && cover.preferred() == null;
        for (int day = 0; day < counts.length; day++) {
            Range range = cover.requiredOn(day);
            Range band = drawn.apply(day);
            boolean fault = known.test(day) && !range.contains(counts[day]);
            required |= !range.equals(Range.ANY);
            bars.add(new Bar(
                    known.test(day) ? Integer.toString(counts[day]) : "?",
                    Integer.toString(range.min()),
                    range.hasMax() ? Integer.toString(range.max()) : "–",
                    brief(cover.preferredOn(day)),
                    fault,
                    known.test(day) && !fault && !cover.preferredOn(day).contains(counts[day]),
                    90L * counts[day] / top,
                    90L * band.min() / top,
                    band.max() > top ? 100 : 90L * band.max() / top));
        }
        return new CoverView(label(cover), swatch(cover.kind(), key), required, cover.preferred() != null, bars);
    }

    private static String label(Cover cover) {
        Group group = cover.group();
        Kind kind = cover.kind();
        if (group == null) {
            return kind.isOn() ? "Everyone" : kind.isOff() ? "Off" : ShiftKey.shown(kind.name());
        }
        return kind.isOn() ? UserText.clipped(group.name(), 100) : cover.label();
    }

    private static String swatch(Kind kind, ShiftKey key) {
        ShiftKey.Entry shift =
                Long.bitCount(kind.values()) == 1 ? key.shift(Long.numberOfTrailingZeros(kind.values())) : null;
        return shift == null ? "" : DayCell.classes(shift);
    }

    private static String brief(Range range) {
        if (!range.hasMax()) {
            return range.min() == 0 ? "–" : range.min() + "+";
        }
        return range.min() == range.max() ? Integer.toString(range.min()) : range.min() + "–" + range.max();
    }

    CoverView within(DayRange period) {
        return new CoverView(label, swatch, required, preferred, bars.subList(period.first(), period.end()));
    }
}
