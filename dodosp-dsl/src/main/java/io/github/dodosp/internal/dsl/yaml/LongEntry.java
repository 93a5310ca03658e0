package io.github.dodosp.internal.dsl.yaml;

import io.github.dodosp.internal.dsl.parse.KeyedParser;
import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.RangeValue;
import io.github.dodosp.internal.dsl.text.Problems;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses an entry's list in batches. The tokens and the parse tree of a whole list can need more than 256 MB. */
final class LongEntry {
    private static final int BATCH = 2_000;
    private static final int MANY_DATES = 20;
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d{2}-\\d{2}");

    private LongEntry() {}

    /** Null if it is at fault. The batches after one with a fault are not read. */
    static @Nullable Entry parse(
            KeyedParser parser, Problems problems, KeyedParser.Head block, Node.Pair line, List<Node.Scalar> values) {
        Excerpt excerpt = Excerpts.of(line);
        int errors = problems.errors();
        List<DayItem> dates = values.size() < MANY_DATES ? null : plainDates(values);
        if (dates != null) {
            Entry start = parser.entry(block, line.key(), values.subList(0, 2), excerpt);
            return start == null ? null : withDays(start, dates);
        }
        if (values.size() <= BATCH || line.key().text().matches("(?i)\\s*(before|only)\\s*")) {
            return parser.entry(block, line.key(), values, excerpt);
        }
        List<DayItem> days = new ArrayList<>();
        List<RangeValue> ranges = new ArrayList<>();
        Entry batch = null;
        for (int from = 0; from < values.size(); from += BATCH) {
            batch = parser.entry(
                    block, line.key(), values.subList(from, Math.min(values.size(), from + BATCH)), excerpt);
            if (problems.errors() > errors) {
                return null;
            } else if (batch instanceof Entry.Request request) {
                ranges.addAll(request.ranges());
            } else if (batch instanceof Entry.FixedDays fixed) {
                days.addAll(fixed.days());
            } else if (batch instanceof Entry.Prefer wish) {
                days.addAll(wish.days());
            } else if (batch instanceof Entry.Limit limit) {
                days.addAll(limit.use().days());
            }
        }
        if (batch instanceof Entry.Request request) {
            return new Entry.Request(request.days(), List.copyOf(ranges), request.strength(), excerpt);
        }
        return batch == null ? null : withDays(batch, days);
    }

    private static Entry withDays(Entry entry, List<DayItem> days) {
        if (entry instanceof Entry.FixedDays fixed) {
            return new Entry.FixedDays(fixed.kind(), List.copyOf(days), entry.excerpt());
        }
        if (entry instanceof Entry.Prefer wish) {
            return new Entry.Prefer(wish.kind(), wish.wanted(), List.copyOf(days), wish.cost(), entry.excerpt());
        }
        if (entry instanceof Entry.Limit limit) {
            return new Entry.Limit(
                    limit.use().withDays(List.copyOf(days)), limit.range(), limit.strength(), entry.excerpt());
        }
        throw new IllegalStateException("an entry that takes a list cannot be joined from its parts");
    }

    /** The items if each is just a valid date, or else null. Exports make such lists, and the grammar is slow on them. */
    private static @Nullable List<DayItem> plainDates(List<Node.Scalar> values) {
        List<DayItem> dates = new ArrayList<>(values.size());
        Matcher form = DATE.matcher("");
        for (Node.Scalar value : values) {
            String text = value.text();
            if (!value.plain() || !form.reset(text).matches()) {
                return null;
            }
            try {
                LocalDate date = LocalDate.of(
                        Integer.parseInt(text, 0, 4, 10),
                        Integer.parseInt(text, 5, 7, 10),
                        Integer.parseInt(text, 8, 10, 10));
                dates.add(new DayItem.Dates(date, date, value.span()));
            } catch (DateTimeException e) {
                return null;
            }
        }
        return dates;
    }
}
