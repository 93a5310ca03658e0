package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.basic.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** How many are on duty each day, of all workers or of a group, against the requested range. */
record CoverView(String label, List<Bar> bars) {
    /**
     * One day. The last three are percentages of the chart's height.
     *
     * @param count a question mark where the schedule lacks the day
     */
    record Bar(String count, String least, String most, boolean fault, long height, long floor, long ceiling) {}

    /** {@code onDuty} has a count for each day that is shown. */
    static CoverView of(String label, Requests requests, int[] onDuty, IntPredicate known) {
        long top = 1;
        for (int day = 0; day < onDuty.length; day++) {
            top = Math.max(top, Math.max(onDuty[day], requests.range(day).min()));
        }
        // A maximum far above all counts would flatten the bars, and so runs off the top.
        long reach = 2 * top;
        for (int day = 0; day < onDuty.length; day++) {
            int most = requests.range(day).max();
            top = most <= reach ? Math.max(top, most) : top;
        }
        List<Bar> bars = new ArrayList<>();
        for (int day = 0; day < onDuty.length; day++) {
            Range range = requests.range(day);
            bars.add(new Bar(
                    known.test(day) ? Integer.toString(onDuty[day]) : "?",
                    Integer.toString(range.min()),
                    range.hasMax() ? Integer.toString(range.max()) : "–",
                    known.test(day) && !range.contains(onDuty[day]),
                    90L * onDuty[day] / top,
                    90L * range.min() / top,
                    range.max() > top ? 100 : 90L * range.max() / top));
        }
        return new CoverView(label, bars);
    }

    CoverView within(DayRange period) {
        return new CoverView(label, bars.subList(period.first(), period.end()));
    }
}
