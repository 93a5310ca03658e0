package io.github.dodosp.internal.lsp.names;

import io.github.dodosp.internal.dsl.outline.Symbol;
import io.github.dodosp.internal.dsl.resolve.Tables;
import io.github.dodosp.internal.dsl.schedule.ExpectedDays;
import io.github.dodosp.internal.dsl.schedule.Likeness;
import io.github.dodosp.internal.dsl.schedule.RowOwnerIndex;
import io.github.dodosp.internal.dsl.schedule.ScheduleTable;
import io.github.dodosp.internal.dsl.schedule.layout.NameInCell;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.table.Table;
import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The cells that name a worker or a shift in a spec's committed schedule, and in the one that it continues. */
final class ScheduleCells {

    private ScheduleCells() {}

    static List<NamingCell> of(Symbol symbol, Roster roster, Snapshot snapshot) {
        List<NamingCell> cells = new ArrayList<>();
        Document own = snapshot.document(SpecFiles.lockOf(snapshot.spec().path()));
        if (own != null) {
            SourceText source = new SourceText(own.text());
            Problems problems = new Problems(Snapshot.nameOf(own.path()), source);
            Table rows = Table.parse(source, problems);
            if (rows != null) {
                TableFile sheet = new TableFile(own.path(), source, rows, problems);
                cells.addAll(in(sheet, ExpectedDays.of(roster), symbol, roster));
            }
        }
        Tables tables = Objects.requireNonNull(snapshot.reading().tables());
        for (Statement statement : snapshot.statements()) {
            if (statement instanceof Statement.Continues continues) {
                tables.sheets().opened().stream()
                        .filter(sheet -> sheet.path()
                                .normalize()
                                .equals(snapshot.pathOf(continues.file().text())))
                        .forEach(sheet ->
                                cells.addAll(in(sheet, ExpectedDays.before(roster.horizon()), symbol, roster)));
            }
        }
        return cells;
    }

    private static List<NamingCell> in(TableFile sheet, ExpectedDays days, Symbol symbol, Roster roster) {
        // What the reader has found in the sheet is not to be added to.
        TableFile afresh =
                new TableFile(sheet.path(), sheet.source(), sheet.table(), new Problems(sheet.file(), sheet.source()));
        ScheduleTable table = ScheduleTable.read(
                afresh, days, new RowOwnerIndex(roster.staff().names(), roster.workers()), roster.shifts());
        if (table == null) {
            return List.of();
        }
        List<NamingCell> cells = new ArrayList<>();
        spans(table, symbol, roster)
                .forEach(span -> cells.add(new NamingCell(sheet.file(), span, symbol.name(), Optional::of)));
        if (symbol.sort() == Symbol.Sort.WORKER && table.listsOnlyWork()) {
            cells.addAll(amongOthers(symbol.name(), sheet, roster));
        }
        return cells;
    }

    /** Cells such as {@code Ana / Bo (swap)}, in a schedule that has names in its cells. */
    private static List<NamingCell> amongOthers(String name, TableFile sheet, Roster roster) {
        Set<String> workers = roster.staff().names().stream().map(Spelling::key).collect(Collectors.toSet());
        Predicate<NameInCell> isOurs = each -> Spelling.key(each.name()).equals(Spelling.key(name));
        List<NamingCell> cells = new ArrayList<>();
        for (Row row : sheet.table().rows()) {
            for (int column = 0; column < row.width(); column++) {
                String text = row.cell(column);
                List<NameInCell> names = NameInCell.split(text, part -> workers.contains(Spelling.key(part)));
                if (names.stream().anyMatch(isOurs) && !workers.contains(Spelling.key(text))) {
                    cells.add(new NamingCell(
                            sheet.file(),
                            row.span(column),
                            text,
                            other -> Optional.of(NameInCell.join(names.stream()
                                    .map(each -> isOurs.test(each) ? each.named(other) : each)
                                    .toList()))));
                }
            }
        }
        return cells;
    }

    private static List<Span> spans(ScheduleTable table, Symbol symbol, Roster roster) {
        if (symbol.sort() == Symbol.Sort.SHIFT) {
            int value = 1
                    + roster.shifts().declared().stream()
                            .map(Shift::name)
                            .toList()
                            .indexOf(symbol.name());
            return value == 0 ? List.of() : table.shiftSpans(value);
        }
        int worker = roster.staff().indexOf(symbol.name());
        return table.lines().stream()
                .filter(line -> worker >= 0 && line.worker() == worker && line.likeness() != Likeness.CLEAR)
                .flatMap(line -> table.nameSpans(line).stream())
                .toList();
    }
}
