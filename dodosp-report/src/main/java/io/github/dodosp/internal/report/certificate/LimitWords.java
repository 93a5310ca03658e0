package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.Horizon;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Terms;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What holds a worker back, as words that follow its name: "works at most 5 days in a row". */
final class LimitWords {
    private final Horizon horizon;
    private final Terms terms;

    LimitWords(Horizon horizon, Terms terms) {
        this.horizon = horizon;
        this.terms = terms;
    }

    /** The part of a measure's range that these limits hold. */
    static Range range(List<Limit> limits, Measure measure) {
        int min = 0;
        int max = Range.NO_MAX;
        for (Limit limit : limits) {
            if (limit instanceof Limit.Least least && least.measure() == measure) {
                min = least.bound().range().min();
            } else if (limit instanceof Limit.Most most && most.measure() == measure) {
                max = most.bound().range().max();
            }
        }
        return new Range(min, max);
    }

    /** The measures that these limits bound. */
    static List<Measure> measures(List<Limit> limits) {
        return Arrays.stream(Measure.values())
                .filter(measure -> !range(limits, measure).equals(Range.ANY))
                .toList();
    }

    /** For each day, the line among these limits that fixes it. Leave that is not among them leaves its days free. */
    static @Nullable Fixed[] fixed(List<Limit> limits, Terms terms, int days) {
        List<Fixed> lines = new ArrayList<>(terms.keeping(rule -> false).fixed());
        for (Limit limit : limits) {
            if (limit instanceof Limit.FixedDays fixed) {
                lines.add(fixed.line());
            }
        }
        @Nullable Fixed[] byDay = new Terms(Map.of(), lines, null).fixedByDay(days);
        for (int day = 0; day < days; day++) {
            Fixed line = byDay[day];
            byDay[day] = line != null && line.kind() == Fixed.Kind.EXCUSED ? null : line;
        }
        return byDay;
    }

    /** One clause for the history, each kind of fixed day, each measure and the edges. Only fixed days that matter are named. */
    List<String> clauses(List<Limit> limits, IntPredicate matters) {
        List<String> clauses = new ArrayList<>();
        for (Limit limit : limits) {
            if (limit instanceof Limit.Past past) {
                clauses.add(
                        "starts the roster after " + Words.count(past.history().length(), "day")
                                + (past.history().on() ? " on" : " off"));
            }
        }
        @Nullable Fixed[] byDay = fixed(limits, terms, horizon.days());
        for (Fixed.Kind kind : Fixed.Kind.values()) {
            DaySet days = DaySet.where(horizon.days(), day -> {
                Fixed line = byDay[day];
                return line != null && line.kind() == kind && matters.test(day);
            });
            if (!days.isEmpty()) {
                clauses.add(verb(kind) + " " + new DayPhrases(horizon).on(days));
            }
        }
        measures(limits).forEach(measure -> clauses.add(bound(measure, range(limits, measure))));
        if (Limit.hasEdges(limits, Edges.CLOSED)) {
            clauses.add("may not cut a run short at the " + (terms.before() == null ? "start or " : "")
                    + "end of the roster");
        } else if (Limit.hasEdges(limits, Edges.CYCLIC)) {
            clauses.add("repeats the same " + Words.count(horizon.days(), "day"));
        }
        return clauses;
    }

    private static String verb(Fixed.Kind kind) {
        return switch (kind) {
            case ON -> "must work";
            case OFF -> "must be off";
            case EXCUSED, LEAVE -> "has leave";
        };
    }

    private String bound(Measure measure, Range range) {
        int leave = terms.leave().size();
        return switch (measure) {
            case CONSECUTIVE_ON -> range.max() == 0 ? "never works" : "works " + amount(range, "day") + " in a row";
            case CONSECUTIVE_OFF ->
                "is off " + amount(range, "day") + " in a row" + (leave > 0 && range.hasMax() ? " (leave aside)" : "");
            case TOTAL_ON -> "works " + amount(range, "day") + " in all";
            case TOTAL_OFF ->
                "is off " + amount(range, "day") + " in all"
                        + (leave > 0 ? " besides " + Words.count(leave, "day") + " of leave" : "");
            case ON_PER_WEEK ->
                "works " + amount(range, "day") + " a week" + (range.min() > 0 ? shortWeeks(leave > 0) : "");
            case WEEKENDS_ON -> range.max() == 0 ? "works no weekend" : "works " + amount(range, "weekend");
            case SPLIT_WEEKENDS ->
                range.max() == 0
                        ? "works both days of a weekend or neither"
                        : "splits " + amount(range, "weekend") + " (one day on, one off)";
        };
    }

    private String shortWeeks(boolean leave) {
        boolean cut = horizon.startOfWeek(0) < 0 || horizon.days() % 7 != 0;
        if (!cut) {
            return leave ? " (less any leave)" : "";
        }
        return " (less any days " + (leave ? "of leave or " : "") + "outside the roster)";
    }

    private static String amount(Range range, String noun) {
        if (!range.hasMax()) {
            return "at least " + Words.count(range.min(), noun);
        }
        String lead = range.min() == 0 ? "at most " : range.min() == range.max() ? "exactly " : range.min() + " to ";
        return lead + Words.count(range.max(), noun);
    }
}
