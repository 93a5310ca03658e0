package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.table.Sheet;
import io.github.dodosp.internal.dsl.table.Sheets;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLog;
import io.github.dodosp.internal.dsl.table.leave.LeaveTable;
import io.github.dodosp.internal.dsl.table.requests.RequestTable;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.TableSummary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the tables that a spec names into its requests and its workers' leave, and keeps them for repairs. */
public final class Tables {

    /** Each may be as large as a spec, and all are kept. */
    private static final int MOST = 100;

    private final Sheets sheets;
    private final List<RequestTable> requests = new ArrayList<>();
    private final List<LeaveTable> leave = new ArrayList<>();
    private final List<TableSummary> summaries = new ArrayList<>();
    private int named;

    public Tables(Sheets sheets) {
        this.sheets = sheets;
    }

    public Sheets sheets() {
        return sheets;
    }

    public List<RequestTable> requests() {
        return List.copyOf(requests);
    }

    public List<LeaveTable> leave() {
        return List.copyOf(leave);
    }

    /** What was read from each table, in the order of the spec. */
    public List<TableSummary> summaries() {
        return summaries.stream()
                .sorted(Comparator.comparing(TableSummary::statement))
                .toList();
    }

    /** The table's requests by day; none if it is at fault. */
    SortedMap<Integer, Bound> read(Statement.RequestsFrom statement, Calendar calendar, Problems problems) {
        Sheet sheet = open(statement.file(), problems);
        if (sheet == null) {
            return new TreeMap<>();
        }
        TableInput input = new TableInput(
                statement.file(), statement.options(), sheet, calendar.horizon(), problems, new TableLog());
        RequestTable table = RequestTable.read(input);
        finish(input, statement);
        if (table == null) {
            return new TreeMap<>();
        }
        requests.add(table);
        BitSet lacking = new BitSet();
        lacking.set(0, calendar.length());
        table.byDay().keySet().forEach(lacking::clear);
        if (!lacking.isEmpty()) {
            problems.warning(
                    statement.file().span(),
                    Problems.quote(statement.file().text()) + " has no request for "
                            + (table.byDay().isEmpty()
                                    ? "any day of the roster, which covers " + calendar.extent()
                                    : lacking.cardinality() + " of the " + calendar.length() + " days: "
                                            + calendar.list(lacking)));
        }
        return table.byDay();
    }

    void read(
            Statement.LeaveFrom statement,
            @Nullable Calendar calendar,
            @Nullable Directory directory,
            StaffBuilder staff,
            Problems problems) {
        Sheet sheet = open(statement.file(), problems);
        if (sheet == null || calendar == null || directory == null) {
            return;
        }
        int errors = problems.errors();
        TableInput input = new TableInput(
                statement.file(), statement.options(), sheet, calendar.horizon(), problems, new TableLog());
        LeaveTable table = LeaveTable.read(input, directory.inTables());
        finish(input, statement);
        if (table != null) {
            leave.add(table);
            table.spells()
                    .forEach(
                            spell -> staff.termsOf(spell.worker()).addLeave(spell.first(), spell.last(), spell.rule()));
        }
        // A header alone is a table that nobody has added to yet.
        boolean idle = table == null
                ? sheet.table().rows().stream().allMatch(row -> row.filled(2) < 2)
                : table.spells().isEmpty();
        if (idle && problems.errors() == errors) {
            problems.warning(
                    statement.file().span(),
                    "this line has no effect: "
                            + Problems.quote(statement.file().text()) + " has no leave within the roster, which covers "
                            + calendar.extent());
        }
    }

    private void finish(TableInput input, Statement statement) {
        input.inSpec().include(input.problems());
        summaries.add(input.log()
                .summary(
                        input.sheet().file(),
                        statement.excerpt().rule(input.inSpec().file())));
    }

    private @Nullable Sheet open(Name file, Problems problems) {
        if (++named == MOST + 1) {
            problems.error(file.span(), "this is above the limit of " + MOST + " tables for one spec");
        }
        return named > MOST ? null : sheets.open(file, problems);
    }
}
