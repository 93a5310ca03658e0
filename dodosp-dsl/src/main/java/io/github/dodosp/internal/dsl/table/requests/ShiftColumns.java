package io.github.dodosp.internal.dsl.table.requests;

import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.layout.DataRow;
import io.github.dodosp.internal.dsl.table.layout.Heading;
import io.github.dodosp.internal.dsl.table.layout.HeadingWord;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLayout;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.Kind;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the shifts in a table of requests: as headings, each over its own column, or as the values of one column. */
public final class ShiftColumns {
    private static final int ROWS_SAMPLED = 2_000;

    private ShiftColumns() {}

    /**
     * The options that read each kind's requests from the table. There are none if it names no kind, or if the statement
     * chooses the columns itself. Returns null after reporting a fault.
     */
    public static @Nullable Map<Kind, TableOptions> find(TableInput input, List<Kind> kinds) {
        Map<Kind, TableOptions> found = new LinkedHashMap<>();
        if (kinds.isEmpty()) {
            return found;
        }
        TableLayout layout = RequestTable.layout(input);
        TableOptions options = input.options();
        Map<String, Kind> byKey = new HashMap<>();
        kinds.forEach(kind -> byKey.put(Spelling.key(kind.name()), kind));
        for (int column : layout.columns()) {
            boolean chosen = options.headings().stream()
                    .anyMatch(name -> Spelling.key(name.text())
                            .equals(Spelling.key(layout.heading(column).text())));
            if (!chosen && isColumnOfShifts(layout, column, byKey)) {
                return byValue(layout, column, byKey, input);
            }
        }
        if (options.columns().stream().anyMatch(column -> column.role() != TableOptions.Role.DAY)) {
            return found;
        }
        for (int column : layout.columns()) {
            String heading = Spelling.key(layout.heading(column).text());
            boolean ignored = options.ignored().stream()
                    .anyMatch(name -> Spelling.key(name.text()).equals(heading));
            String bare = byKey.containsKey(heading)
                    ? heading
                    : heading.replaceAll("(^|[ _(])(min|max)(imum)?\\.?($|[ _)])", " ")
                            .strip();
            Kind kind = byKey.get(bare);
            // A shift may be called `Day`, and so may the column of days.
            if (kind != null
                    && !ignored
                    && !(column == 0 && layout.heading(0).has(HeadingWord.DAY))
                    && !layout.profile(column).isDates()
                    && !layout.profile(column).isWeekdays()) {
                TableOptions.Role role = !bare.equals(heading)
                        ? (layout.heading(column).has(HeadingWord.MIN) ? TableOptions.Role.MIN : TableOptions.Role.MAX)
                        : switch (options.end()) {
                            case BOTH -> TableOptions.Role.REQUEST;
                            case MIN -> TableOptions.Role.MIN;
                            case MAX -> TableOptions.Role.MAX;
                        };
                found.put(
                        kind,
                        found.getOrDefault(kind, options).with(new TableOptions.Column(number(column, input), role)));
                input.log().use(column, kind.name());
            }
        }
        if (!found.isEmpty()) {
            warnOfOtherNumbers(layout, input);
        }
        return found;
    }

    private static Name number(int column, TableInput input) {
        return new Name(Integer.toString(column + 1), input.file().span());
    }

    private static void warnOfOtherNumbers(TableLayout layout, TableInput input) {
        for (int column : layout.columns()) {
            Heading heading = layout.heading(column);
            if (column > 0
                    && !input.log().isUsed(column)
                    && layout.profile(column).hasCounts()
                    && !layout.profile(column).isDates()
                    && !heading.says("total", "sum")
                    && !heading.has(
                            HeadingWord.DAY, HeadingWord.WEEK, HeadingWord.WEEKDAY, HeadingWord.MONTH, HeadingWord.YEAR)
                    && input.options().headings().stream()
                            .noneMatch(name -> Spelling.key(name.text()).equals(Spelling.key(heading.text())))) {
                input.problems()
                        .warning(
                                layout.span(column),
                                layout.name(column)
                                        + " is not a shift, and its numbers are not read; spell it as `shifts` does, or "
                                        + TableInput.write("ignore " + layout.reference(column)));
            }
        }
    }

    /** A column of weekdays can hold `Sun` without meaning the shift of that name. */
    private static boolean isColumnOfShifts(TableLayout layout, int column, Map<String, Kind> byKey) {
        List<String> cells = layout.body().stream()
                .limit(ROWS_SAMPLED)
                .map(row -> row.text(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        long shifts = cells.stream()
                .filter(cell -> byKey.containsKey(Spelling.key(cell)))
                .count();
        boolean headed = layout.heading(column).says("shift", "shifts", "schicht", "dienst");
        return shifts > 0
                && (headed
                        || (2 * shifts > cells.size() && !layout.profile(column).hasCounts()));
    }

    private static @Nullable Map<Kind, TableOptions> byValue(
            TableLayout layout, int column, Map<String, Kind> byKey, TableInput input) {
        Map<Kind, TableOptions> found = new LinkedHashMap<>();
        for (DataRow row : layout.body()) {
            String cell = row.text(column);
            Kind kind = byKey.get(Spelling.key(cell));
            if (kind != null) {
                found.computeIfAbsent(
                        kind,
                        first -> input.options()
                                .with(new TableOptions.Filter(
                                        number(column, input),
                                        false,
                                        List.of(new Name(cell, input.file().span())))));
            } else if (row.filled(3) == 3
                    && !row.text(0).startsWith("#")
                    && !cell.equals(layout.heading(column).text())) {
                String nearest = Spelling.nearest(
                        cell, byKey.values().stream().map(Kind::name).sorted().toList());
                input.problems()
                        .error(
                                row.cell(column).span(),
                                (cell.isEmpty()
                                                ? "this row names no shift"
                                                : "there is no shift " + Problems.quote(cell))
                                        + "; "
                                        + (nearest != null
                                                ? "did you mean " + Problems.quote(nearest) + "?"
                                                : "list it in `shifts { }`, or read each shift by a line of its own with `where "
                                                        + layout.reference(column) + " is`"));
                return null;
            }
        }
        return found;
    }
}
