package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.rule.Breach;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The windows over which a measure counts: the roster, some of its days, weeks, months, or any days in a row. */
public final class Period {
    /** How its windows are laid out. */
    enum Sort {
        TOTAL,
        DURING,
        WEEK,
        MONTH,
        SLIDING
    }

    /**
     * One window.
     *
     * @param first negative if it begins in the history
     * @param end past the roster's end only under edges that wrap
     * @param outside how many more days it has, of which nothing is known
     */
    record Stretch(int first, int end, int outside) {
        int length() {
            return end - first + outside;
        }
    }

    public static final Period TOTAL = new Period(Sort.TOTAL, 0, DaySet.EMPTY, "");
    public static final Period WEEK = new Period(Sort.WEEK, 0, DaySet.EMPTY, " per week");
    public static final Period MONTH = new Period(Sort.MONTH, 0, DaySet.EMPTY, " per month");

    private final Sort sort;
    private final int length;
    private final DaySet days;
    private final String ending;

    private Period(Sort sort, int length, DaySet days, String ending) {
        this.sort = sort;
        this.length = length;
        this.days = days;
        this.ending = ending;
    }

    public static Period during(DaySet days, String written) {
        return new Period(Sort.DURING, 0, days, " during " + written);
    }

    public static Period anyDays(int length) {
        return new Period(Sort.SLIDING, length, DaySet.EMPTY, " in any " + length + " days");
    }

    /** The phrases for a subject in every period, or in all but the totals. */
    static List<MeasureForm.Phrase> phrases(
            String subject, boolean totals, BiFunction<MeasureForm.Arguments, Period, Measure> measure) {
        List<MeasureForm.Phrase> phrases = new ArrayList<>();
        for (Sort sort : Sort.values()) {
            String template = switch (sort) {
                case TOTAL -> "total " + subject;
                case DURING -> "total " + subject + " during DAYS";
                case WEEK -> subject + " per week";
                case MONTH -> subject + " per month";
                case SLIDING -> subject + " in any N days";
            };
            if (totals || !template.startsWith("total")) {
                phrases.add(new MeasureForm.Phrase(template, given -> measure.apply(given, of(sort, given))));
            }
        }
        return phrases;
    }

    private static Period of(Sort sort, MeasureForm.Arguments given) {
        return switch (sort) {
            case TOTAL -> TOTAL;
            case DURING -> during(given.days(), given.written());
            case WEEK -> WEEK;
            case MONTH -> MONTH;
            case SLIDING -> anyDays(given.number());
        };
    }

    Sort sort() {
        return sort;
    }

    boolean isTotal() {
        return sort == Sort.TOTAL || sort == Sort.DURING;
    }

    String phrase(String subject) {
        return (isTotal() ? "total " : "") + subject + ending;
    }

    /** Tells a measure from every other. Two spellings of the same days are one period, unless there are none. */
    String identity(String subject) {
        return sort == Sort.DURING && !days.isEmpty() ? "total " + subject + " during " + days : phrase(subject);
    }

    /** The days that count at all. */
    DaySet days(LineFrame frame) {
        return sort == Sort.DURING ? days : frame.everyDay();
    }

    /** After an amount: "in all", "a week". */
    String each() {
        return switch (sort) {
            case TOTAL -> " in all";
            case WEEK -> " a week";
            case MONTH -> " a month";
            case DURING, SLIDING -> ending;
        };
    }

    /** After an amount: the window of a breach. */
    String of(Breach breach, BreachContext context) {
        return switch (sort) {
            case TOTAL, DURING -> each();
            case WEEK -> " in the week of " + context.whenWithHistory(breach);
            case MONTH -> " in the month of " + context.when(breach);
            case SLIDING -> " in " + Wording.count(length, "day") + ", " + context.whenWithHistory(breach);
        };
    }

    @Nullable
    String cutByWrap(Horizon horizon) {
        int end = horizon.days();
        return switch (sort) {
            case TOTAL, DURING, SLIDING -> null;
            case WEEK ->
                Wording.cutEnds(
                        horizon.startOfWeek(0) != 0,
                        horizon.startOfWeek(end) != end,
                        "week",
                        "each part of a week is counted by itself");
            case MONTH ->
                horizon.start() == null
                        ? null
                        : Wording.cutEnds(
                                dayOfMonth(horizon, 0) != 1,
                                dayOfMonth(horizon, end) != 1,
                                "month",
                                "each part of a month is counted by itself");
        };
    }

    @Nullable
    String objection(Horizon horizon) {
        return sort == Sort.MONTH && horizon.start() == null
                ? "this roster has no dates, and so no months; give it a first date, as in `days " + horizon.days()
                        + " from 2027-01-04`"
                : null;
    }

    private static int dayOfMonth(Horizon horizon, int day) {
        return horizon.date(day).orElseThrow().getDayOfMonth();
    }

    /** The most days before the first that one of its windows can hold. */
    int reach() {
        return sort == Sort.WEEK ? 6 : Math.max(0, length - 1);
    }

    /** Its windows, without those of weeks, months and days in a row that end in the past. */
    List<Stretch> stretches(LineFrame frame) {
        List<Stretch> all = switch (sort) {
            case TOTAL, DURING -> List.of(new Stretch(0, frame.days(), 0));
            case WEEK -> weeks(frame);
            case MONTH -> months(frame.horizon());
            case SLIDING -> sliding(frame);
        };
        int past = frame.horizon().past();
        return isTotal() || past == 0
                ? all
                : all.stream().filter(stretch -> stretch.end() > past).toList();
    }

    private static List<Stretch> weeks(LineFrame frame) {
        History before = frame.before();
        int earliest = before != null && before.wholeWeeks() ? -frame.history(6).length : 0;
        List<Stretch> weeks = new ArrayList<>();
        for (int start = frame.horizon().startOfWeek(0); start < frame.days(); start += 7) {
            int first = Math.max(earliest, start);
            int end = Math.min(frame.days(), start + 7);
            weeks.add(new Stretch(first, end, 7 - (end - first)));
        }
        return weeks;
    }

    private static List<Stretch> months(Horizon horizon) {
        List<Stretch> months = new ArrayList<>();
        for (int first = 0; first < horizon.days(); ) {
            LocalDate date = horizon.date(first).orElseThrow();
            int end = Math.min(horizon.days(), first + date.lengthOfMonth() - date.getDayOfMonth() + 1);
            months.add(new Stretch(first, end, date.lengthOfMonth() - (end - first)));
            first = end;
        }
        return months;
    }

    private List<Stretch> sliding(LineFrame frame) {
        List<Stretch> windows = new ArrayList<>();
        int last = frame.edges().wraps() ? frame.days() - 1 : frame.days() - length;
        for (int first = -frame.history(length - 1).length; first <= last; first++) {
            windows.add(new Stretch(first, first + length, 0));
        }
        if (last < 0) {
            windows.add(new Stretch(0, frame.days(), length - frame.days()));
        }
        return windows;
    }
}
