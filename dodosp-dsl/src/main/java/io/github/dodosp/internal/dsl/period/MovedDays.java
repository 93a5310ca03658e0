package io.github.dodosp.internal.dsl.period;

import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.Horizon;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiFunction;

/** What an item of days becomes in the next period. Dates stay what they are, and day numbers count from the new first day. */
final class MovedDays {
    private final Horizon now;
    private final Rewriter rewriter;
    private final Set<String> endedNames = new HashSet<>();

    MovedDays(Horizon now, Rewriter rewriter) {
        this.now = now;
        this.rewriter = rewriter;
    }

    /** Notes that the next spec does not have this name for days. Returns false if that was known. */
    boolean end(Name name) {
        return endedNames.add(Spelling.key(name.text()));
    }

    /** Whether it names no day after this period. */
    boolean isPast(DayItem item) {
        if (item instanceof DayItem.Open open) {
            return !open.onwards() && isPast(open.end());
        }
        if (item instanceof DayItem.Dates dates) {
            return dates.last().isBefore(now.date(now.days()).orElseThrow());
        }
        return (item instanceof DayItem.Numbers numbers && numbers.last() <= now.days())
                || (item instanceof DayItem.Named named
                        && endedNames.contains(Spelling.key(named.name().text())));
    }

    /** For an item that is not past. */
    String text(DayItem item) {
        return numbers(item, (first, last) -> {
            int from = Math.max(1, first - now.days());
            return "day " + from + (last - now.days() > from ? ".." + (last - now.days()) : "");
        });
    }

    /** For any item of a roster with dates, so that it can stay when it is past. */
    String asDates(DayItem item) {
        return numbers(
                item,
                (first, last) -> now.date(first - 1).orElseThrow()
                        + (last > first ? ".." + now.date(last - 1).orElseThrow() : ""));
    }

    /** How many days {@link #text} takes from the start of an item, or the end of this period does. */
    int lost(DayItem item) {
        if (item instanceof DayItem.Numbers numbers) {
            return Math.max(0, now.days() - numbers.first() + 1);
        }
        return item instanceof DayItem.Open open && !open.onwards() ? now.days() : 0;
    }

    String written(DayItem item) {
        return rewriter.text.text(item.span());
    }

    private String numbers(DayItem item, BiFunction<Integer, Integer, String> writer) {
        if (item instanceof DayItem.Open open && open.end() instanceof DayItem.Numbers end) {
            String day = writer.apply(end.first(), end.last());
            return open.onwards() ? day + ".." : ".." + day;
        }
        return item instanceof DayItem.Numbers numbers ? writer.apply(numbers.first(), numbers.last()) : written(item);
    }
}
