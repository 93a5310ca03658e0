package io.github.dodosp.internal.dsl.table.layout;

import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.source.TableSummary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Notes what becomes of each column and row of a table, for the user to see. */
public final class TableLog {
    private final Map<Integer, String> uses = new HashMap<>();
    private final List<TableSummary.Taken> taken = new ArrayList<>();
    private final Map<String, SortedSet<Integer>> skipped = new LinkedHashMap<>();
    private @Nullable TableLayout layout;
    private boolean across;
    private String dates = "";

    public void layout(TableLayout found, boolean daysAcross) {
        layout = found;
        across = daysAcross;
    }

    /** Of several uses the first is told. A column of -1 is none. */
    public void use(int column, String use) {
        uses.putIfAbsent(column, use);
    }

    public boolean isAcross() {
        return across;
    }

    public boolean isUsed(int column) {
        return uses.containsKey(column);
    }

    public void dates(String how) {
        dates = how;
    }

    public void take(Row row, @Nullable String worker, String days, @Nullable String request) {
        taken.add(new TableSummary.Taken(row.line(), worker, days, request));
    }

    /** Where the days run across, what is skipped is a column of the file, and no row. */
    public void skip(DataRow row, String reason) {
        if (!across) {
            skipped.computeIfAbsent(reason, first -> new TreeSet<>())
                    .add(row.row().line());
        }
    }

    public TableSummary summary(String file, SourceRef statement) {
        List<TableSummary.Column> columns = new ArrayList<>();
        TableLayout table = layout;
        for (int column : table == null ? List.<Integer>of() : table.columns()) {
            String heading = Objects.requireNonNull(table).heading(column).text();
            if (!heading.isEmpty() || !table.profile(column).isEmpty()) {
                columns.add(new TableSummary.Column(column + 1, heading, uses.getOrDefault(column, "")));
            }
        }
        List<TableSummary.Skipped> reasons = new ArrayList<>();
        skipped.forEach((reason, lines) -> reasons.add(new TableSummary.Skipped(reason, List.copyOf(lines))));
        return new TableSummary(file, statement, across, columns, dates, taken, reasons);
    }
}
