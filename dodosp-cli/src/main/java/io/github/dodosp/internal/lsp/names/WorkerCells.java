package io.github.dodosp.internal.lsp.names;

import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.dsl.table.leave.WorkerNames;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.source.TableSummary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The cells of a table of leave that name one worker, in the roster's days or not. A new name is written in their manner. */
final class WorkerCells {

    /** A name cut in two, in the order in which the spec writes it. */
    private record Halves(String first, String second) {

        /** A half that stays shows where the new name is cut. So does its only space. */
        Optional<Halves> renamed(String name) {
            List<Halves> cuts = new ArrayList<>();
            for (int space = name.indexOf(' '); space >= 0; space = name.indexOf(' ', space + 1)) {
                cuts.add(new Halves(name.substring(0, space), name.substring(space + 1)));
            }
            return Stream.concat(
                            cuts.stream().filter(cut -> isSame(cut.second, second)),
                            cuts.stream().filter(cut -> cuts.size() == 1 || isSame(cut.first, first)))
                    .findFirst()
                    .map(cut -> new Halves(
                            isSame(cut.first, first) ? first : cut.first,
                            isSame(cut.second, second) ? second : cut.second));
        }
    }

    private final String name;
    private final TableFile sheet;
    private final WorkerNames names;
    private final List<NamingCell> found = new ArrayList<>();

    WorkerCells(String name, Staff staff, TableFile sheet) {
        this.name = name;
        this.sheet = sheet;
        List<String> all = new ArrayList<>(List.of(name));
        staff.names().stream().filter(other -> !other.equals(name)).forEach(all::add);
        Map<String, Integer> byKey = new HashMap<>();
        for (int worker = 0; worker < all.size(); worker++) {
            byKey.put(Spelling.key(all.get(worker)), worker);
        }
        names = new WorkerNames(all, text -> byKey.getOrDefault(Spelling.key(text), -1));
    }

    List<NamingCell> in(TableSummary summary) {
        List<Integer> columns = summary.columns().stream()
                .filter(column -> column.use().equals("worker"))
                .map(column -> column.number() - 1)
                .toList();
        sheet.table().rows().forEach(row -> add(row, columns));
        return found;
    }

    private void add(Row row, List<Integer> all) {
        List<Integer> columns =
                all.stream().filter(column -> !row.cell(column).isEmpty()).toList();
        String whole = String.join(" ", columns.stream().map(row::cell).toList());
        if (columns.size() > 1 && (isOurs(whole) || isOurs(whole.replace(" ", "")))) {
            addParts(row, columns);
        } else if (columns.size() == 1 || names.find(whole) < 0) {
            // A spec may call people by one part of their name, and the new name may be the whole.
            columns.stream()
                    .filter(column -> isOurs(row.cell(column)))
                    .forEach(column -> add(
                            row,
                            column,
                            other -> Optional.of(
                                    columns.size() > 1 && hasSameWords(whole, other)
                                            ? row.cell(column)
                                            : inOneCell(row.cell(column), other))));
        }
    }

    private void addParts(Row row, List<Integer> columns) {
        boolean inOrder = isSame(row.cell(columns.get(0)) + " " + row.cell(columns.get(1)), name);
        int first = columns.get(inOrder ? 0 : 1);
        int second = columns.get(inOrder ? 1 : 0);
        Halves halves = new Halves(row.cell(first), row.cell(second));
        if (columns.size() == 2 && isSame(halves.first() + " " + halves.second(), name)) {
            add(row, first, other -> halves.renamed(other).map(Halves::first));
            add(row, second, other -> halves.renamed(other).map(Halves::second));
        } else {
            columns.forEach(column -> add(row, column, other -> Optional.empty()));
        }
    }

    /** A cell such as {@code Ruiz, Ana} keeps its surname first. */
    private String inOneCell(String cell, String other) {
        int comma = cell.indexOf(',');
        if (comma < 0 || isSame(cell, name) || other.contains(",")) {
            return other;
        }
        return new Halves(
                        cell.substring(comma + 1).strip(),
                        cell.substring(0, comma).strip())
                .renamed(other)
                .map(halves -> halves.second() + ", " + halves.first())
                .orElse(other);
    }

    private void add(Row row, int column, Function<String, Optional<String>> renamed) {
        found.add(new NamingCell(sheet.file(), row.span(column), row.cell(column), renamed));
    }

    private boolean isOurs(String text) {
        return names.find(text) == 0;
    }

    private static boolean hasSameWords(String one, String other) {
        return sortedWords(one).equals(sortedWords(other));
    }

    private static List<String> sortedWords(String text) {
        return Spelling.words(Spelling.key(text)).stream().sorted().toList();
    }

    private static boolean isSame(String one, String other) {
        return Spelling.key(one).equals(Spelling.key(other));
    }
}
