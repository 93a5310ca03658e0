package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.RangeValue;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Measure;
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

    record NewRange(RangeValue value, Range range) implements Amendment {}

    /** A request that follows {@code after} and replaces {@code value} on some of its days. */
    record LaterRequest(Statement.Block block, Entry.Request after, RangeValue value, List<DayItem> days, Range range)
            implements Amendment {}

    /** A bound for one worker, in a block of its own after {@code after} unless that is the worker's block. */
    record OwnBound(Name worker, Statement.Block after, Measure measure, Range range) implements Amendment {}

    /** Replaces items of a line, each by any number of others. At least one item is left. */
    record NewDays(Entry.FixedDays line, Map<DayItem, List<DayItem>> replaced) implements Amendment {}

    record NoEntry(Statement.Block block, Entry entry) implements Amendment {}

    /** Changes {@code at} if that is the {@code edges} statement, and else adds one after it. */
    record OpenEdges(Statement at) implements Amendment {}
}
