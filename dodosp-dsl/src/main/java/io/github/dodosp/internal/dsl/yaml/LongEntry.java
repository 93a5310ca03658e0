package io.github.dodosp.internal.dsl.yaml;

import io.github.dodosp.internal.dsl.parse.KeyedParser;
import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.RangeValue;
import io.github.dodosp.internal.dsl.text.Problems;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses an entry's list in batches. The tokens and the parse tree of a whole list can need more than 256 MB. */
final class LongEntry {
    private static final int BATCH = 2_000;

    private LongEntry() {}

    /** Null if it is at fault. The batches after one with a fault are not read. */
    static @Nullable Entry parse(
            KeyedParser parser, Problems problems, KeyedParser.Head block, Node.Pair line, List<Node.Scalar> values) {
        Excerpt excerpt = Excerpts.of(line);
        if (values.size() <= BATCH) {
            return parser.entry(block, line.key(), values, excerpt);
        }
        int errors = problems.errors();
        List<DayItem> days = new ArrayList<>();
        List<RangeValue> ranges = new ArrayList<>();
        Entry batch = null;
        for (int from = 0; from < values.size(); from += BATCH) {
            batch = parser.entry(block, line.key(), values.subList(from, Math.min(values.size(), from + BATCH)), excerpt);
            if (problems.errors() > errors) {
                return null;
            } else if (batch instanceof Entry.Request request) {
                ranges.addAll(request.ranges());
            } else if (batch instanceof Entry.FixedDays fixed) {
                days.addAll(fixed.days());
            } else if (batch instanceof Entry.Prefer wish) {
                days.addAll(wish.days());
            } else {
                throw new IllegalStateException("an entry that takes a list cannot be joined from its batches");
            }
        }
        if (batch instanceof Entry.Request request) {
            return new Entry.Request(request.days(), List.copyOf(ranges), excerpt);
        }
        if (batch instanceof Entry.FixedDays fixed) {
            return new Entry.FixedDays(fixed.kind(), List.copyOf(days), excerpt);
        }
        return batch instanceof Entry.Prefer wish ? new Entry.Prefer(wish.on(), List.copyOf(days), excerpt) : null;
    }
}
