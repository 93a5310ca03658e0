package io.github.dodosp.internal.dsl.period;

import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.edit.Phrases;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Widens the totals of the next spec in proportion to its days, for when it has no schedule with them as they were. */
public final class WiderTotals {
    private final Rewriter rewriter;
    private final List<String> changes = new ArrayList<>();

    /** Both readings must have a roster. */
    public WiderTotals(Reading earlier, Reading next) {
        rewriter = Rewriter.of(next);
        Set<Span> seen = new HashSet<>();
        for (Statement statement : rewriter.document.statements()) {
            for (Entry entry : statement instanceof Statement.Block block ? block.entries() : List.<Entry>of()) {
                if (entry instanceof Entry.Limit limit
                        && limit.strength().hard()
                        && seen.add(limit.range().span())) {
                    widen(limit, size(limit, earlier), size(limit, next));
                }
            }
        }
    }

    /** How many days or weekends a total is taken over, and 0 for any other measure. */
    private static long size(Entry.Limit limit, Reading reading) {
        Horizon horizon = Objects.requireNonNull(reading.roster()).horizon();
        String words = limit.use().words();
        if (words.equals("weekends on")) {
            return horizon.weekendStarts().count();
        }
        if (!words.startsWith("total ")) {
            return 0;
        }
        return limit.days().isEmpty()
                ? horizon.days()
                : Objects.requireNonNull(reading.tables())
                        .calendar()
                        .days(limit.days())
                        .size();
    }

    private void widen(Entry.Limit limit, long before, long after) {
        if (before == 0) {
            return;
        }
        Range range = limit.range().range();
        MeasureForm.Value unit = limit.use().form().value();
        int step = unit == MeasureForm.Value.HOURS ? 60 : 1;
        Range wider = new Range(
                after < before ? (int) (range.min() * after / before / step * step) : range.min(),
                after > before && range.hasMax()
                        ? (int) Math.min(Limits.NUMBER, -Math.floorDiv(-range.max() * after, before * step) * step)
                        : range.max());
        if (!wider.equals(range)) {
            String old = rewriter.text.text(limit.range().span());
            String written = Phrases.range(wider, unit, old);
            rewriter.replace(limit.range().span(), written);
            changes.add(Problems.quote(limit.excerpt().text()) + " is now " + written);
        }
    }

    /** In words. There are none if no total is taken over more or fewer days than before. */
    public List<String> changes() {
        return List.copyOf(changes);
    }

    public List<Edit> edits() {
        return rewriter.edits();
    }
}
