package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.rule.Breach;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The turns of phrase that measures share. */
final class Wording {
    private Wording() {}

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** As in "at most 5 days". */
    static String amount(Range range, String noun) {
        return amount(range, end -> count(end, noun), Integer::toString);
    }

    static String hours(Range range) {
        return amount(range, Shift::hours, Shift::hours);
    }

    private static String amount(Range range, IntFunction<String> last, IntFunction<String> first) {
        if (!range.hasMax()) {
            return "at least " + last.apply(range.min());
        }
        String lead = range.min() == 0
                ? "at most "
                : range.min() == range.max() ? "exactly " : first.apply(range.min()) + " to ";
        return lead + last.apply(range.max());
    }

    /** The end of the range that a breach misses. */
    static String against(Breach breach, Measure measure) {
        return breach.isUnder()
                ? "; the least is " + measure.show(breach.min())
                : "; the most is " + measure.show(breach.max());
    }

    static String days(boolean plural) {
        return plural ? " days" : " day";
    }

    /** A kind after "days": "on", "off" or "of Night". */
    static String ofKind(Kind kind) {
        return kind.isOn() || kind.isOff() ? kind.name() : "of " + kind.name();
    }

    /** As in "works 5 days" and "works 5 days of Night". */
    static String works(Kind kind, String days) {
        return "works " + days + (kind.isOn() ? "" : " of " + kind.name());
    }

    /** Where an edge that wraps cuts a period, or null if it does so at neither end. */
    static @Nullable String cutEnds(boolean first, boolean last, String period, String consequence) {
        return !first && !last
                ? null
                : (first && last ? "starts and ends" : first ? "starts" : "ends") + " in the middle of a " + period
                        + ", and " + consequence;
    }
}
