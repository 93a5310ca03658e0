package io.github.dodosp.internal.dsl.table.requests;

import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import io.github.dodosp.internal.dsl.table.layout.ColumnProfile;
import io.github.dodosp.internal.dsl.table.layout.DataRow;
import io.github.dodosp.internal.dsl.table.layout.DayReader;
import io.github.dodosp.internal.dsl.table.layout.Heading;
import io.github.dodosp.internal.dsl.table.layout.HeadingWord;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLayout;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the shifts in a table of requests: as headings, each over its own column, or as the values of one column. */
public final class ShiftColumns {
    private static final int MOST_COMPARED = 2_000;
    private static final Pattern END = Pattern.compile("(?<![^ _(-])(min|max)(imum)?\\.?(?![^ _)-])");

    /** What a heading may have besides a shift's name, as in {@code Early shift (07:00-15:00)}. */
    private static final Pattern FILLER = Pattern.compile(
            "\\(.*\\)|\\d\\d?:\\d\\d|(?<![^ _-])(shifts?|staff|workers|required|needed|cover|demand)(?![^ _-])");

    private final TableInput input;
    private final TableLayout layout;
    private final TableOptions options;
    private final Map<String, Kind> byKey = new LinkedHashMap<>();

    private ShiftColumns(TableInput input, List<Kind> kinds) {
        this.input = input;
        this.layout = RequestTable.layout(input);
        this.options = input.options();
        kinds.forEach(kind -> byKey.put(Spelling.key(kind.name()), kind));
    }

    /**
     * The options that read each kind's requests from the table. There are none if it names no kind, or if the statement
     * chooses the rows or columns itself. Returns null after reporting a fault.
     *
     * @param forOneKind whether the statement names a kind
     */
    public static @Nullable Map<Kind, TableOptions> find(TableInput input, List<Kind> kinds, boolean forOneKind) {
        return kinds.isEmpty() ? new LinkedHashMap<>() : new ShiftColumns(input, kinds).find(forOneKind);
    }

    private @Nullable Map<Kind, TableOptions> find(boolean forOneKind) {
        for (int column : layout.columns()) {
            boolean filtered = options.filters().stream().anyMatch(filter -> names(filter.heading(), column));
            if ((filtered ? !forOneKind : !isNamed(column)) && isColumnOfShifts(column)) {
                return byValue(column);
            }
        }
        List<Name> chosen = options.columns().stream()
                .filter(column -> column.role() != TableOptions.Role.DAY)
                .map(TableOptions.Column::heading)
                .toList();
        for (Name heading : chosen) {
            Kind kind = byKey.get(bare(heading.text()));
            if (kind != null && !forOneKind) {
                input.inSpec()
                        .warning(
                                Code.TABLE,
                                heading.span(),
                                "this column is read as requests for all shifts together; for one, begin the line with "
                                        + Problems.quote("requests on " + kind.name() + " from"));
            }
        }
        return chosen.isEmpty() ? byHeading() : new LinkedHashMap<>();
    }

    private boolean names(Name name, int column) {
        return Spelling.key(name.text())
                        .equals(Spelling.key(layout.heading(column).text()))
                || name.text().equals(Integer.toString(column + 1));
    }

    private boolean isNamed(int column) {
        return options.headings().stream().anyMatch(name -> names(name, column));
    }

    /** A column as an option names it. A number alone could be another column's heading, where shifts have numbers for names. */
    private Name reference(int column) {
        String text = layout.reference(column).startsWith("\"")
                ? layout.heading(column).text()
                : Integer.toString(column + 1);
        return new Name(text, input.file().span());
    }

    /** The key of the name in a heading or a cell. */
    private String bare(String text) {
        String key = Spelling.key(text.replace('\n', ' '));
        String withoutEnd = trimmed(END.matcher(key).replaceAll(" ").replaceAll("\\( *\\)", ""));
        return byKey.containsKey(key)
                ? key
                : byKey.containsKey(withoutEnd)
                        ? withoutEnd
                        : trimmed(FILLER.matcher(withoutEnd).replaceAll(" "));
    }

    private static String trimmed(String key) {
        return key.replaceAll("^[ _:.\\p{Pd}]++|(?<![ _:.\\p{Pd}])[ _:.\\p{Pd}]++$", "");
    }

    private Map<Kind, TableOptions> byHeading() {
        Map<Integer, Kind> columns = new TreeMap<>();
        List<Integer> others = new ArrayList<>();
        for (int column : layout.columns()) {
            Kind kind = byKey.get(bare(layout.heading(column).text()));
            // A shift may be called `Day`, and so may the column of days.
            boolean ofDays = layout.profile(column).isDates()
                    || layout.profile(column).isWeekdays()
                    || (column == 0 && (kind == null || layout.heading(0).has(HeadingWord.DAY)));
            if (!ofDays && !isNamed(column) && kind != null) {
                columns.put(column, kind);
            } else if (!ofDays && !isNamed(column) && layout.profile(column).hasCounts()) {
                others.add(column);
            }
        }
        others.forEach(column -> warnIfMeantAsShift(column, columns.values()));
        Map<Kind, TableOptions> found = new LinkedHashMap<>();
        columns.forEach((column, kind) -> {
            // The other shifts' columns are set aside, or one headed `Day` or `Month` would be taken for part of the
            // date.
            TableOptions own = found.computeIfAbsent(
                    kind,
                    first -> options.ignoring(columns.keySet().stream()
                            .filter(other -> !kind.equals(columns.get(other)))
                            .map(this::reference)
                            .toList()));
            found.put(kind, own.with(new TableOptions.Column(reference(column), role(column))));
        });
        return found;
    }

    private TableOptions.Role role(int column) {
        String heading = Spelling.key(layout.heading(column).text());
        Matcher end = END.matcher(heading);
        if (!byKey.containsKey(heading) && end.find()) {
            return end.group(1).equals("min") ? TableOptions.Role.MIN : TableOptions.Role.MAX;
        }
        return switch (options.end()) {
            case BOTH -> TableOptions.Role.REQUEST;
            case MIN -> TableOptions.Role.MIN;
            case MAX -> TableOptions.Role.MAX;
        };
    }

    private void warnIfMeantAsShift(int column, Collection<Kind> found) {
        Heading heading = layout.heading(column);
        String nearest = nearest(bare(heading.text()));
        boolean label = heading.says("total", "sum")
                || heading.has(
                        HeadingWord.DAY, HeadingWord.WEEK, HeadingWord.WEEKDAY, HeadingWord.MONTH, HeadingWord.YEAR);
        if (!label && (!found.isEmpty() || (nearest != null && !heading.isRecognised()))) {
            input.problems()
                    .warning(
                            Code.UNKNOWN_SHIFT,
                            layout.span(column),
                            layout.name(column) + " is not a shift"
                                    + (found.isEmpty() ? "" : ", and its numbers are not read") + "; "
                                    + (nearest != null
                                            ? "did you mean " + Problems.quote(nearest) + "?"
                                            : "spell it as `shifts` does, or "
                                                    + TableInput.write("ignore " + layout.reference(column))),
                            Problems.fix(layout.span(column), nearest == null ? null : Row.written(nearest)));
        }
    }

    private @Nullable String nearest(String text) {
        return Spelling.nearest(text, byKey.values().stream().map(Kind::name).toList());
    }

    /** A column of weekdays can hold `Sun` without meaning the shift of that name, and one of requests can hold `2`. */
    private boolean isColumnOfShifts(int column) {
        Map<String, Integer> counts = new HashMap<>();
        layout.body().forEach(row -> counts.merge(row.text(column), 1, Integer::sum));
        counts.remove("");
        long all = counts.values().stream().mapToLong(count -> count).sum();
        long shifts = counts.entrySet().stream()
                .limit(MOST_COMPARED)
                .filter(cell -> byKey.containsKey(bare(cell.getKey())))
                .mapToLong(Map.Entry::getValue)
                .sum();
        ColumnProfile profile = layout.profile(column);
        Heading heading = layout.heading(column);
        boolean headed =
                heading.says("shift", "shifts", "schicht", "dienst") && !byKey.containsKey(bare(heading.text()));
        if (profile.isDates()
                || (profile.isWeekdays() && shifts < all)
                || (column == 0 && input.log().isAcross())) {
            return false;
        }
        if (headed && heading.text().matches("(?i)shift( name)?|schicht|dienst")) {
            return shifts > 0 || profile.isText();
        }
        return (headed ? shifts > 0 : 2 * shifts > all && !profile.isWeekdays()) && !profile.hasCounts();
    }

    private @Nullable Map<Kind, TableOptions> byValue(int column) {
        Map<Kind, Set<String>> spellings = new LinkedHashMap<>();
        Map<String, String> keys = new HashMap<>();
        for (DataRow row : layout.body()) {
            String cell = row.text(column);
            Kind kind = byKey.get(keys.computeIfAbsent(cell, this::bare));
            if (!passesFilters(row)) {
                continue;
            }
            if (kind != null) {
                spellings.computeIfAbsent(kind, first -> new LinkedHashSet<>()).add(cell);
            } else if (isData(row)) {
                String nearest = nearest(cell);
                input.problems()
                        .error(
                                Code.UNKNOWN_SHIFT,
                                row.cell(column).span(),
                                (cell.isEmpty()
                                                ? "this row names no shift"
                                                : "there is no shift " + Problems.quote(cell))
                                        + "; "
                                        + (nearest != null
                                                ? "did you mean " + Problems.quote(nearest) + "?"
                                                : "name one that `shifts` lists, or "
                                                        + TableInput.write("where " + layout.reference(column)
                                                                + " is not "
                                                                + TableInput.inQuotes(cell.replace('\n', ' ')))),
                                Problems.fix(row.cell(column).span(), nearest == null ? null : Row.written(nearest)));
                return null;
            }
        }
        Map<Kind, TableOptions> found = new LinkedHashMap<>();
        spellings.forEach((kind, cells) -> found.put(
                kind,
                options.with(new TableOptions.Filter(
                        reference(column),
                        false,
                        cells.stream()
                                .map(cell -> new Name(cell, input.file().span()))
                                .toList()))));
        return found;
    }

    private boolean passesFilters(DataRow row) {
        for (TableOptions.Filter filter : options.filters()) {
            for (int column : layout.columns()) {
                if (names(filter.heading(), column)
                        && filter.values().stream()
                                        .anyMatch(value ->
                                                Spelling.key(value.text()).equals(Spelling.key(row.text(column))))
                                == filter.negated()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Totals, notes and a repeated header name no day. */
    private static boolean isData(DataRow row) {
        return row.filled(2) == 2
                && !row.text(0).startsWith("#")
                && (DayReader.isNumber(row.text(0))
                        || (row.filled(3) == 3
                                && DayReader.isNumber(row.text(1))
                                && !row.text(0).matches("(?i)total|sum"))
                        || IntStream.range(0, row.width())
                                .mapToObj(row::text)
                                .anyMatch(cell -> WrittenDate.of(cell) != null
                                        || !Weekdays.allOf(cell).isEmpty()));
    }
}
