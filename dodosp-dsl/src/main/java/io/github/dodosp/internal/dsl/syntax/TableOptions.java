package io.github.dodosp.internal.dsl.syntax;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a spec says about how to read a table: all that follows its path.
 *
 * @param ignored the columns to pass over
 * @param ignoresOthers whether rows for people who are not workers are passed over
 * @param dates null where the table itself must show it
 * @param zone where the roster is, for times that are given in another zone
 * @param sheet of a workbook, or null for its only table
 * @param owner the worker whose leave all events of a calendar are, or null if each names its own
 */
public record TableOptions(
        List<Column> columns,
        End end,
        List<Filter> filters,
        List<Name> ignored,
        boolean ignoresOthers,
        @Nullable Dates dates,
        @Nullable ZoneId zone,
        @Nullable Name sheet,
        @Nullable Name owner) {

    public TableOptions {
        columns = List.copyOf(columns);
        filters = List.copyOf(filters);
        ignored = List.copyOf(ignored);
    }

    /** Which ends of a request the table gives, where no column is named. */
    public enum End {
        BOTH,
        MIN,
        MAX
    }

    /** What a column holds. */
    public enum Role {
        WORKER("worker"),
        FIRST("first"),
        LAST("last"),
        RETURN("return"),
        LENGTH("length"),
        DAY("day"),
        REQUEST("request"),
        MIN("min"),
        MAX("max");

        public static final List<Role> OF_LEAVE = List.of(WORKER, FIRST, LAST, RETURN, LENGTH, DAY);
        public static final List<Role> OF_DATES = List.of(DAY, FIRST, LAST, RETURN);
        public static final List<Role> OF_REQUESTS = List.of(MIN, MAX, DAY, REQUEST);

        private final String word;

        Role(String word) {
            this.word = word;
        }

        public String word() {
            return word;
        }
    }

    /** How the cells that name days are written. */
    public enum Dates {
        DAY_FIRST("day first"),
        MONTH_FIRST("month first"),
        YEAR_FIRST("year first"),
        DAY_NUMBER("by day number"),
        DAY_OF_MONTH("by day of month"),
        WEEKDAY_FROM_MONDAY("by weekday from mon"),
        WEEKDAY_FROM_SUNDAY("by weekday from sun");

        private final String words;

        Dates(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** {@code column "Heading" as ROLE}. */
    public record Column(Name heading, Role role) {}

    /** {@code where "Heading" is A or B}, or {@code is not} if it is {@code negated}. */
    public record Filter(Name heading, boolean negated, List<Name> values) {
        public Filter {
            values = List.copyOf(values);
        }
    }

    public TableOptions with(Column column) {
        return new TableOptions(
                Stream.concat(columns.stream(), Stream.of(column)).toList(),
                end,
                filters,
                ignored,
                ignoresOthers,
                dates,
                zone,
                sheet,
                owner);
    }

    public TableOptions with(Filter filter) {
        return new TableOptions(
                columns,
                end,
                Stream.concat(filters.stream(), Stream.of(filter)).toList(),
                ignored,
                ignoresOthers,
                dates,
                zone,
                sheet,
                owner);
    }

    public TableOptions ignoring(List<Name> more) {
        return new TableOptions(
                columns,
                end,
                filters,
                Stream.concat(ignored.stream(), more.stream()).toList(),
                ignoresOthers,
                dates,
                zone,
                sheet,
                owner);
    }

    /** Every heading that it names. */
    public List<Name> headings() {
        List<Name> headings = new ArrayList<>(ignored);
        columns.forEach(column -> headings.add(column.heading()));
        filters.forEach(filter -> headings.add(filter.heading()));
        return headings;
    }
}
