package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.dsl.table.WrittenDate;
import io.github.dodosp.internal.dsl.table.layout.DataRow;
import io.github.dodosp.internal.dsl.table.layout.HeadingWord;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLayout;
import io.github.dodosp.internal.source.Code;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Warns of a column whose heading does not say what it is, if it has a day of the roster that is not already leave. */
final class FurtherDates {
    private final TableLayout layout;
    private final TableInput input;
    private final List<Integer> columns;

    FurtherDates(TableLayout layout, List<Integer> columns, TableInput input) {
        this.layout = layout;
        this.input = input;
        this.columns = new ArrayList<>(columns);
    }

    void warnIfNotLeave(DataRow row, Collection<SpellEnds.Days> leave, boolean ofWorker) {
        LocalDate start = input.horizon().start();
        for (Iterator<Integer> each = columns.iterator(); ofWorker && start != null && each.hasNext(); ) {
            int column = each.next();
            WrittenDate date = WrittenDate.of(row.text(column));
            // A column headed just "Date" says when the row was written, unless that would be after the leave began.
            boolean ofEntry = layout.heading(column).isOnly(HeadingWord.DAY);
            int[] days = date == null
                    ? new int[0]
                    : Arrays.stream(WrittenDate.Order.values())
                            .map(order -> date.read(order, start))
                            .filter(Objects::nonNull)
                            .mapToInt(day -> (int) (day.toEpochDay() - start.toEpochDay()))
                            .toArray();
            boolean explained = Arrays.stream(days)
                    .anyMatch(day ->
                            leave.stream().anyMatch(spell -> day <= spell.last() && (ofEntry || day >= spell.first())));
            if (!explained && Arrays.stream(days).anyMatch(input::isInside)) {
                input.problems()
                        .warning(
                                Code.TABLE,
                                row.cell(column).span(),
                                "the dates in " + layout.name(column) + " are not taken as leave; if that is right, "
                                        + TableInput.write("ignore " + layout.reference(column))
                                        + ", and otherwise name every column of days with `column` and `as first`, `as last` or `as day`");
                each.remove();
            }
        }
    }
}
