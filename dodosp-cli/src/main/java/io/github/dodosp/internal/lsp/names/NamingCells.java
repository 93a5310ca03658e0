package io.github.dodosp.internal.lsp.names;

import io.github.dodosp.internal.dsl.ical.CalendarFile;
import io.github.dodosp.internal.dsl.outline.Symbol;
import io.github.dodosp.internal.dsl.resolve.Tables;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.source.Span;
import io.github.dodosp.internal.source.TableSummary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the cells that name a worker or a shift, in all the files that a spec reads. */
final class NamingCells {

    private NamingCells() {}

    static List<NamingCell> of(Symbol symbol, Snapshot snapshot) {
        Roster roster = snapshot.reading().partial();
        Tables tables = snapshot.reading().tables();
        if (roster == null || tables == null || !isInTables(symbol)) {
            return List.of();
        }
        List<NamingCell> cells = new ArrayList<>(ScheduleCells.of(symbol, roster, snapshot));
        for (TableSummary summary : tables.summaries()) {
            Set<String> quoted = quotedByOptions(summary, snapshot);
            tables.sheets().opened().stream()
                    .filter(sheet -> sheet.file().equals(summary.file()))
                    .limit(1)
                    .flatMap(sheet -> inTable(symbol, roster, summary, sheet, snapshot).stream())
                    .filter(cell -> !quoted.contains(Spelling.key(cell.text())))
                    .forEach(cells::add);
            Document file = snapshot.document(summary.file());
            if (file != null && symbol.sort() == Symbol.Sort.WORKER && CalendarFile.startsAsOne(file.text())) {
                cells.addAll(inCalendar(symbol.name(), summary, file));
            }
        }
        // Several statements can read one table.
        Map<List<Object>, NamingCell> distinct = new LinkedHashMap<>();
        cells.forEach(cell -> distinct.putIfAbsent(List.of(cell.file(), cell.span()), cell));
        return List.copyOf(distinct.values());
    }

    /** Whether a table or a schedule can have a name of this sort. */
    static boolean isInTables(Symbol symbol) {
        return symbol.sort() == Symbol.Sort.WORKER || symbol.sort() == Symbol.Sort.SHIFT;
    }

    private static List<NamingCell> inTable(
            Symbol symbol, Roster roster, TableSummary summary, TableFile sheet, Snapshot snapshot) {
        return symbol.sort() == Symbol.Sort.WORKER
                ? new WorkerCells(symbol.name(), roster.staff(), sheet).in(summary)
                : new ShiftCells(symbol.name(), snapshot.symbols(), sheet).in(summary);
    }

    /** The fields that say whose leave an event is, and have each word of the name. The program that exports them must change them. */
    private static List<NamingCell> inCalendar(String name, TableSummary summary, Document file) {
        TableSummary.Column field = summary.columns().get(0);
        List<String> lines = file.text().lines().toList();
        List<NamingCell> found = new ArrayList<>();
        for (int first = 0; first < lines.size() && field.use().equals("worker"); first++) {
            StringBuilder unfolded = new StringBuilder(lines.get(first));
            if (!lines.get(first)
                    .regionMatches(true, 0, field.heading(), 0, field.heading().length())) {
                continue;
            }
            for (int next = first + 1; next < lines.size() && lines.get(next).matches("(?s)[ \\t].*"); next++) {
                unfolded.append(lines.get(next).substring(1));
            }
            if (Spelling.words(Spelling.key(unfolded.toString())).containsAll(Spelling.words(Spelling.key(name)))) {
                Span line = new Span(first + 1, 1, first + 1, lines.get(first).length() + 1);
                found.add(new NamingCell(summary.file(), line, unfolded.toString(), other -> Optional.empty()));
            }
        }
        return found;
    }

    /** What {@code column} and {@code where} pick by its text is the table's own word, even if a shift is called the same. */
    private static Set<String> quotedByOptions(TableSummary summary, Snapshot snapshot) {
        return snapshot.statements().stream()
                .filter(statement -> statement.excerpt().rule(snapshot.name()).equals(summary.statement()))
                .flatMap(NamingCells::options)
                .flatMap(options -> Stream.concat(
                        options.headings().stream(),
                        options.filters().stream().flatMap(filter -> filter.values().stream())))
                .map(Name::text)
                .map(Spelling::key)
                .collect(Collectors.toSet());
    }

    private static Stream<TableOptions> options(Statement statement) {
        if (statement instanceof Statement.LeaveFrom leave) {
            return Stream.of(leave.options());
        }
        return statement instanceof Statement.RequestsFrom requests ? Stream.of(requests.options()) : Stream.empty();
    }
}
