package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.table.layout.DataRow;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says whose each row of leave is, and what to do about a name that is not a worker's. */
final class RowOwners {
    private final WorkerNames names;
    private final TableInput input;
    private final Map<Integer, String> wholeNames = new HashMap<>();

    RowOwners(WorkerNames names, TableInput input) {
        this.names = names;
        this.input = input;
    }

    /**
     * The worker, or -1 after reporting or skipping the row.
     *
     * @param reference the first of the columns, as a spec names it
     */
    int find(DataRow row, List<Integer> columns, String reference) {
        List<String> parts = WorkerColumns.parts(row, columns);
        String name = String.join(" ", parts).strip();
        int worker = names.find(parts);
        Cell cell = row.cell(columns.get(0));
        if (worker >= 0) {
            String earlier = parts.size() < 2 || parts.contains("") ? null : wholeNames.putIfAbsent(worker, name);
            if (earlier != null && !Spelling.key(earlier).equals(Spelling.key(name)) && names.find(name) < 0) {
                input.problems()
                        .error(
                                Code.TABLE,
                                cell.span(),
                                "both " + Problems.quote(earlier) + " and " + Problems.quote(name)
                                        + " can be the worker " + Problems.quote(names.name(worker))
                                        + "; give that worker's whole name in `workers`");
            }
            return worker;
        }
        String meant = name.isEmpty() ? null : names.suggestion(name);
        if (name.isEmpty()) {
            input.problems().error(Code.TABLE, cell.span(), "this row names no worker");
        } else if (meant == null && input.options().ignoresOthers()) {
            input.log().skip(row, "not a worker");
        } else {
            input.problems()
                    .error(
                            Code.UNKNOWN_WORKER,
                            cell.span(),
                            "there is no worker " + Problems.quote(name) + "; " + advice(meant, cell, reference),
                            Problems.fix(cell.span(), meant == null || columns.size() > 1 ? null : Row.written(meant)));
        }
        return -1;
    }

    private String advice(@Nullable String meant, Cell cell, String reference) {
        if (meant == null) {
            return "if it is another name for one, spell it as `workers` does; to pass over people who are not on this roster, "
                    + TableInput.write("ignore others");
        }
        return "did you mean " + Problems.quote(meant) + "?"
                + (input.options().ignoresOthers()
                        ? " If not, "
                                + TableInput.write("where " + reference + " is not " + TableInput.inQuotes(cell.text()))
                        : "");
    }
}
