package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.dsl.table.layout.DataRow;
import io.github.dodosp.internal.dsl.table.layout.NamedColumns;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLayout;
import io.github.dodosp.internal.source.Edit;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The leave in a table that reaches into a roster. Of other rows, only the dates are checked. */
public sealed interface LeaveTable permits LeaveList, LeavePlanner {

    /** Faults are reported, and their rows left out. Returns null if it has no rows of leave, or they cannot be told. */
    static @Nullable LeaveTable read(TableInput input, WorkerNames names) {
        Predicate<String> isWorker = cell -> names.find(cell) >= 0;
        LeavePlanner planner = LeavePlanner.read(input, names);
        if (planner != null) {
            return planner;
        }
        TableLayout layout = TableLayout.of(
                DataRow.down(input.sheet().table().rows()), input.options().headings(), isWorker);
        input.log().layout(layout, false);
        NamedColumns named = NamedColumns.find(layout, input);
        return named == null ? null : LeaveList.read(layout, named, names, input);
    }

    List<Spell> spells();

    /** The edits that take days out of workers' leave. */
    List<Edit> without(Map<Integer, BitSet> freed);
}
