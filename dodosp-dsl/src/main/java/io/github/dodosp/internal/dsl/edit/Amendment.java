package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.RangeValue;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.model.rule.Strength;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One change to a spec as it is written, in no particular syntax. An item of days that is new has the span of what it
 * was made from.
 */
sealed interface Amendment {
    record NewCount(Statement.Workers workers, int count) implements Amendment {}

    record MoreNames(Statement.Workers workers, List<String> names) implements Amendment {}

    /** Takes some of the names, never all, out of {@code workers} or a {@code group}. */
    record FewerNames(Statement statement, List<Name> names, Set<Name> gone) implements Amendment {}

    record NoStatement(Statement statement) implements Amendment {}

    record NewRange(RangeValue value, Range range, MeasureForm.Value unit) implements Amendment {
        /** A number of workers. */
        NewRange(RangeValue value, Range range) {
            this(value, range, MeasureForm.Value.RANGE);
        }
    }

    /** A request that follows {@code after} and replaces {@code value} on some of its days, or is preferred on them. */
    record LaterRequest(
            Statement.Block block,
            Entry.Request after,
            RangeValue value,
            List<DayItem> days,
            Range range,
            Strength strength)
            implements Amendment {}

    /** A bound for one worker, in a block of its own after {@code after} unless that is the worker's block. */
    record OwnBound(String worker, Statement.Block after, Entry.Limit like, Range range) implements Amendment {}

    /** More shifts at the end of an {@code only} in a worker's block. */
    record LongerOnly(SpecIndex.Place only, List<String> shifts) implements Amendment {}

    /** An {@code only} for one worker, with more shifts than the one it shares. It is placed as an {@link OwnBound} is. */
    record OwnOnly(String worker, Statement.Block after, Entry.Limit shared, List<String> shifts)
            implements Amendment {}

    /** An entry or an {@code apart} becomes preferred where it stands. */
    record Prefer(Excerpt rule, Strength strength) implements Amendment {}

    /** A preferred copy follows a bound. */
    record PreferredCopy(Statement.Block block, Entry.Limit bound, Strength strength) implements Amendment {}

    /** Replaces items of a line, each by any number of others. At least one item is left. */
    record NewDays(Statement.Block block, Entry line, List<DayItem> days, Map<DayItem, List<DayItem>> replaced)
            implements Amendment {}

    record NoEntry(Statement.Block block, Entry entry) implements Amendment {}

    /** Changes {@code at} if that is the {@code edges} statement, and else adds one after it. */
    record OpenEdges(Statement at) implements Amendment {}
}
