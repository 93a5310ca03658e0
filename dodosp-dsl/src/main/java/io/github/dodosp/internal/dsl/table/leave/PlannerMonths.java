package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.Months;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.table.layout.DayHeader;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.text.Spelling;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The month of each row of a planner whose header has only the days of the month. A column or a title names it. */
final class PlannerMonths {
    private static final int SHORTEST_MONTH = 28;

    /** @param days the number of columns that its header has */
    private record Section(YearMonth month, int days) {}

    private final int firstColumn;
    private final LocalDate start;
    private final Map<Row, Section> sections = new LinkedHashMap<>();
    private final Set<Row> headers = new HashSet<>();

    private PlannerMonths(int firstColumn, LocalDate start) {
        this.firstColumn = firstColumn;
        this.start = start;
    }

    /** Returns null unless the header counts from 1 to the end of a month, and every row below it is of a month that is named. */
    static @Nullable PlannerMonths find(DayHeader header, WorkerNames names, TableInput input) {
        LocalDate start = input.horizon().start();
        int first = header.columns().get(0);
        if (start == null
                || input.options().dates() == TableOptions.Dates.DAY_NUMBER
                || daysIn(header.row(), first) < SHORTEST_MONTH
                || daysIn(header.row(), first) != header.columns().size()) {
            return null;
        }
        PlannerMonths months = new PlannerMonths(first, start);
        LocalDate middle = start.plusDays(input.horizon().days() / 2);
        List<Row> rows = input.sheet().table().rows();
        int column = IntStream.range(0, first)
                .filter(at -> header.row().cell(at).matches("(?i)month|monat|mois|mes|"))
                .findFirst()
                .orElse(-1);
        YearMonth month = null;
        int year = 0;
        int days = 0;
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            boolean isHeader = daysIn(row, first) >= SHORTEST_MONTH;
            boolean isTitle = index < header.index() || row.filled(2) == 1 || isHeader;
            String text = isTitle
                    ? IntStream.range(0, isHeader ? first : row.width())
                            .mapToObj(row::cell)
                            .collect(Collectors.joining(" "))
                    : row.cell(column);
            boolean isWorker = names.find(text.strip()) >= 0;
            List<String> words = isWorker ? List.of() : Spelling.words(Spelling.bare(text));
            int namedYear = words.stream()
                    .filter(word -> word.matches("20\\d\\d"))
                    .mapToInt(Integer::parseInt)
                    .findFirst()
                    .orElse(0);
            int[] named = words.stream()
                    .filter(word -> !word.matches("out|set|ago|gen|mag"))
                    .mapToInt(Months::month)
                    .filter(each -> each > 0)
                    .distinct()
                    .toArray();
            year = namedYear > 0 ? namedYear : year;
            // `Jan` can be somebody of another team.
            boolean isSure = index <= header.index()
                    || isHeader
                    || namedYear > 0
                    || (!isTitle && !header.row().cell(column).isEmpty());
            if (named.length == 1
                    && (isSure
                            || (words.size() == 1
                                    && (month == null
                                            || named[0] == month.plusMonths(1).getMonthValue())))) {
                year += namedYear == 0 && year > 0 && month != null && named[0] < month.getMonthValue() ? 1 : 0;
                month = year > 0 ? YearMonth.of(year, named[0]) : nearest(named[0], middle);
            }
            days = isHeader ? daysIn(row, first) : days;
            if (isHeader) {
                months.headers.add(row);
            } else if (index > header.index()) {
                if (month == null) {
                    return null;
                }
                months.sections.put(row, new Section(month, days));
            }
        }
        return months.sections.isEmpty() ? null : months;
    }

    private static YearMonth nearest(int month, LocalDate near) {
        return YearMonth.from(near).plusMonths(Math.floorMod(month - near.getMonthValue() + 5, 12) - 5L);
    }

    /** How far a row counts from 1 at this column. */
    private static int daysIn(Row row, int first) {
        int days = 0;
        while (days < 31 && DayCells.number(row.cell(first + days)) == days + 1) {
            days++;
        }
        return days;
    }

    boolean areSeveral() {
        return sections.values().stream().map(Section::month).distinct().count() > 1;
    }

    YearMonth first() {
        return sections.values().iterator().next().month();
    }

    boolean isHeader(Row row) {
        return headers.contains(row);
    }

    /** By the roster's day, the column that a row has for it. */
    Map<Integer, Integer> columns(Row row) {
        Section section = Objects.requireNonNull(sections.get(row));
        int first = (int) (section.month().atDay(1).toEpochDay() - start.toEpochDay());
        Map<Integer, Integer> columns = new TreeMap<>();
        IntStream.range(0, Math.min(section.days(), section.month().lengthOfMonth()))
                .forEach(day -> columns.put(first + day, firstColumn + day));
        return columns;
    }
}
