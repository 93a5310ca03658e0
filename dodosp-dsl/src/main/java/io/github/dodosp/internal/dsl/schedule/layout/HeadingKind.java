package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ways in which the headings of a rota name its days. */
public enum HeadingKind {
    DATE,
    /** A day of the month, or of the roster. */
    NUMBER,
    NUMBER_WITH_WEEKDAY,
    WEEKDAY;

    private static final LocalDate LEAP_YEAR = LocalDate.of(2028, 7, 1);

    /** From a Friday to the Tuesday after a holiday. */
    private static final int LONGEST_STEP = 4;

    boolean fits(String cell) {
        if (this != WEEKDAY && !CellWords.hasDigit(cell)) {
            return false;
        }
        NumberHeading number = this == DATE || this == WEEKDAY ? null : NumberHeading.of(cell);
        return switch (this) {
            case DATE -> DateHeading.of(cell) != null;
            case NUMBER ->
                number == null
                        ? DayCells.number(cell) > 0 && !DATE.fits(cell)
                        : number.weekday().isEmpty();
            case NUMBER_WITH_WEEKDAY -> number != null && !number.weekday().isEmpty();
            case WEEKDAY -> HeaderWeekdays.isWeekday(cell);
        };
    }

    /** Whether the second of two headings of this kind can be the next in a rota. */
    boolean follows(String one, String next) {
        return switch (this) {
            case DATE -> datesFollow(DateHeading.of(one), DateHeading.of(next));
            case NUMBER, NUMBER_WITH_WEEKDAY -> {
                int step = number(next) - number(one);
                yield step == -1
                        || (step > 0 && step <= LONGEST_STEP)
                        || (number(one) > 28 - LONGEST_STEP && number(one) <= 31 && number(next) <= LONGEST_STEP);
            }
            case WEEKDAY -> {
                HeaderWeekdays.Sequence both = HeaderWeekdays.sequence(List.of(one, next));
                yield both != null && both.span() <= LONGEST_STEP;
            }
        };
    }

    /** Whether headings of this kind are days in order, and not figures or codes. One may stand several times in a row. */
    boolean progress(List<String> cells) {
        List<String> distinct = withoutRepeats(cells);
        if (this == WEEKDAY) {
            return distinct.size() > 1 && (HeaderWeekdays.areWeekdays(cells) || HeaderWeekdays.areWeekdays(distinct));
        }
        long steps = IntStream.range(1, distinct.size())
                .filter(at -> follows(distinct.get(at - 1), distinct.get(at)))
                .count();
        // Figures go up and down by one, and days do not come again within a month.
        List<String> start = distinct.subList(0, Math.min(distinct.size(), 18));
        return steps > 0
                && steps * 5 >= (distinct.size() - 1) * 4L
                && Set.copyOf(start).size() * 5 >= start.size() * 4;
    }

    static List<String> withoutRepeats(List<String> cells) {
        return IntStream.range(0, cells.size())
                .filter(at -> at == 0 || !cells.get(at).equals(cells.get(at - 1)))
                .mapToObj(cells::get)
                .toList();
    }

    static int number(String cell) {
        NumberHeading heading = NumberHeading.of(cell);
        return heading == null ? DayCells.number(cell) : heading.number();
    }

    private static boolean datesFollow(@Nullable DateHeading one, @Nullable DateHeading next) {
        for (WrittenDate.Order order : WrittenDate.Order.values()) {
            LocalDate from = one == null ? null : one.read(order, LEAP_YEAR);
            LocalDate to = from == null || next == null ? null : next.read(order, from);
            if (from != null && to != null && !to.equals(from) && Math.abs(to.toEpochDay() - from.toEpochDay()) <= 7) {
                return true;
            }
        }
        return false;
    }
}
