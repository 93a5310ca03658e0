package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.table.LeaveTable;
import io.github.dodosp.internal.dsl.table.RequestTable;
import io.github.dodosp.internal.dsl.table.Sheet;
import io.github.dodosp.internal.dsl.table.Sheets;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Bound;
import java.util.ArrayList;
import java.util.BitSet;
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

    /** The table's requests by day; none if it is at fault. */
    SortedMap<Integer, Bound> read(Statement.RequestsFrom statement, Calendar calendar, Problems problems) {
        Sheet sheet = open(statement.file(), problems);
        if (sheet == null) {
            return new TreeMap<>();
        }
        RequestTable table = RequestTable.read(statement, sheet, calendar.horizon(), problems);
        problems.include(sheet.problems());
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
        LeaveTable table = new LeaveTable(sheet, calendar.horizon(), name -> directory.indexOf(name) >= 0);
        leave.add(table);
        for (LeaveTable.Spell spell : table.spells()) {
            int worker = directory.find(spell.worker(), sheet.problems());
            if (worker >= 0) {
                staff.termsOf(worker).addLeave(spell.first(), spell.last(), spell.rule());
            }
        }
        if (table.isBeside()) {
            problems.warning(
                    statement.file().span(),
                    "this line has no effect: "
                            + Problems.quote(statement.file().text()) + " has no leave within the roster, which covers "
                            + calendar.extent());
        }
        problems.include(sheet.problems());
    }

    private @Nullable Sheet open(Name file, Problems problems) {
        if (++named == MOST + 1) {
            problems.error(file.span(), "this is above the limit of " + MOST + " tables for one spec");
        }
        return named > MOST ? null : sheets.open(file, problems);
    }
}
