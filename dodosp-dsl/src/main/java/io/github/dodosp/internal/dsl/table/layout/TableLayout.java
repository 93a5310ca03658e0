package io.github.dodosp.internal.dsl.table.layout;

import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table parted into its header and the rows below it, with what each column is headed and holds. */
public final class TableLayout {

    /** Columns further right are not looked at. */
    static final int MOST_COLUMNS = 1_000;

    private static final Heading NONE = new Heading("");
    private static final int MOST_LISTED = 20;

    private final List<DataRow> rows;
    private final Header header;
    private final Map<String, List<Integer>> byHeading = new HashMap<>();
    private final List<ColumnProfile> profiles = new ArrayList<>();

    /** Finds the header, with the help of the headings that the spec has {@code named}. */
    public static TableLayout of(List<DataRow> rows, List<Name> named, Predicate<String> isWorker) {
        Header header = Header.find(
                rows, named.stream().map(name -> Spelling.key(name.text())).collect(Collectors.toSet()), isWorker);
        List<DataRow> top = rows.subList(0, Math.max(0, header.index()));
        List<DataRow> data =
                top.stream().filter(row -> Header.isData(row, isWorker)).toList();
        List<DataRow> ordered = new ArrayList<>(rows);
        ordered.subList(0, top.size()).removeAll(data);
        int index = header.index() - data.size();
        ordered.addAll(index + 1, data);
        return new TableLayout(ordered, new Header(index, header.headings()));
    }

    /** The same for a table whose rows may have a single cell, as a list of dates has. */
    public static TableLayout ofAnyWidth(List<DataRow> rows, List<Name> named) {
        TableLayout layout = of(rows, named, cell -> false);
        if (layout.header() == null && !rows.isEmpty() && rows.stream().allMatch(row -> row.filled(2) < 2)) {
            int data = IntStream.range(0, rows.size())
                    .filter(index -> isDay(rows.get(index).text(0)))
                    .findFirst()
                    .orElse(0);
            layout = data == 0
                    ? layout
                    : new TableLayout(rows, new Header(data - 1, Header.headings(rows.get(data - 1), List.of())));
        }
        for (DataRow row : layout.body()) {
            if (row.filled(2) < 2 && isDay(row.text(0))) {
                layout.profiles.get(0).add(row.text(0));
            }
        }
        return layout;
    }

    private static boolean isDay(String cell) {
        return Header.isDate(cell) || DayReader.isNumber(cell);
    }

    public static TableLayout headedByFirst(List<DataRow> rows) {
        return new TableLayout(rows, new Header(0, Header.headings(rows.get(0), List.of())));
    }

    public static TableLayout withoutHeader(List<DataRow> rows) {
        return new TableLayout(rows, new Header(-1, List.of()));
    }

    private TableLayout(List<DataRow> rows, Header header) {
        this.rows = rows;
        this.header = header;
        for (Heading heading : header.headings()) {
            byHeading
                    .computeIfAbsent(Spelling.key(heading.text()), first -> new ArrayList<>())
                    .add(profiles.size());
            profiles.add(new ColumnProfile());
        }
        for (DataRow row : body()) {
            for (int column = 0; column < Math.min(row.width(), MOST_COLUMNS); column++) {
                if (column == profiles.size()) {
                    profiles.add(new ColumnProfile());
                }
                if (!profiles.get(column).isFull() && (column > 0 || row.filled(2) == 2)) {
                    profiles.get(column).add(row.text(column));
                }
            }
        }
    }

    public @Nullable DataRow header() {
        return header.index() < 0 ? null : rows.get(header.index());
    }

    /** All rows below the header. */
    public List<DataRow> body() {
        return rows.subList(header.index() + 1, rows.size());
    }

    public List<Integer> columns() {
        return IntStream.range(0, profiles.size()).boxed().toList();
    }

    public Heading heading(int column) {
        return column >= 0 && column < header.headings().size()
                ? header.headings().get(column)
                : NONE;
    }

    public ColumnProfile profile(int column) {
        return column >= 0 && column < profiles.size() ? profiles.get(column) : new ColumnProfile();
    }

    /** Where to report something about a column: its heading, or else its first cell. */
    public Span span(int column) {
        return rows.get(Math.max(0, header.index())).cell(column).span();
    }

    /** A column as a message names it. */
    public String name(int column) {
        String text = heading(column).text();
        return text.isEmpty() || headed(text).size() > 1 ? "column " + (column + 1) : Problems.quote(text);
    }

    public String list(List<Integer> columns) {
        List<String> names = columns.stream().limit(MOST_LISTED).map(this::name).toList();
        return String.join(", ", names)
                + (columns.size() > names.size() ? " and " + (columns.size() - names.size()) + " more" : "");
    }

    /** A column as a spec names it: by its heading, or by its number if that would not tell it from the others. */
    public String reference(int column) {
        String text = heading(column).text();
        return headed(text).size() == 1 && text.matches("\\P{Cc}{1,60}")
                ? TableInput.inQuotes(text)
                : Integer.toString(column + 1);
    }

    /** The option that gives a column a role. */
    public String option(int column, TableOptions.Role role) {
        return "column " + reference(column) + " as " + role.word();
    }

    List<Integer> headed(String text) {
        return byHeading.getOrDefault(Spelling.key(text), List.of());
    }

    /**
     * The rows from the first to the last that has a day. Any row among them is data, so that a fault in it shows.
     *
     * @param isDay whether a cell of {@code dayColumn} names a day
     * @param isData whether a row without a day is data all the same
     */
    public List<DataRow> data(int dayColumn, Predicate<String> isDay, Predicate<DataRow> isData, TableInput input) {
        Predicate<DataRow> hasDay = row -> isDay.test(row.text(dayColumn)) || Header.isDate(row.text(dayColumn));
        Predicate<DataRow> counts = row -> isData.test(row) || (row.filled(2) == 2 && hasDay.test(row));
        List<DataRow> data = new ArrayList<>();
        for (DataRow row : rows.subList(0, header.index() + 1)) {
            input.log().skip(row, row.equals(header()) ? "the header" : "a title or note");
        }
        List<DataRow> body = body();
        int first = 0;
        while (first < body.size() && !counts.test(body.get(first))) {
            first++;
        }
        int end = body.size();
        while (end > first
                && !counts.test(body.get(end - 1))
                && !isDay.test(body.get(end - 1).text(dayColumn))) {
            end--;
        }
        passOver(body.subList(0, first), first < end ? "start after" : "", input);
        for (DataRow row : body.subList(first, end)) {
            if (!counts.test(row) && (row.text(0).startsWith("#") || repeatsHeader(row))) {
                input.log().skip(row, repeatsHeader(row) ? "the header" : "a title or note");
            } else {
                data.add(row);
            }
        }
        passOver(body.subList(end, body.size()), "end before", input);
        return data;
    }

    /** Rows without a day at one end of the data. One that has several cells may have been meant as data. */
    private void passOver(List<DataRow> others, String where, TableInput input) {
        others.forEach(row -> input.log().skip(row, repeatsHeader(row) ? "the header" : "no day"));
        others.stream()
                .filter(row -> row.filled(2) == 2 && !row.text(0).startsWith("#") && !repeatsHeader(row))
                .filter(row -> !where.isEmpty() && !row.row().rule("").text().matches("(?i).*(dd.mm|mm.dd).*"))
                .findFirst()
                .ifPresent(row -> input.problems()
                        .warning(
                                Code.TABLE,
                                row.cell(0).span(),
                                "the table is taken to " + where + " this row, which names no day"));
    }

    private boolean repeatsHeader(DataRow row) {
        return header.index() >= 0
                && row.filled(2) == 2
                && IntStream.range(0, Math.min(row.width(), MOST_COLUMNS))
                        .allMatch(column -> row.text(column).isEmpty()
                                || Spelling.key(row.text(column).replace('\n', ' '))
                                        .equals(Spelling.key(heading(column).text())));
    }
}
