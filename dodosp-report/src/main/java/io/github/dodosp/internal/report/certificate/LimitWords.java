package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.LineFrame;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What holds a worker back, as words that follow its name: "works at most 5 days in a row". */
final class LimitWords {
    private final Horizon horizon;
    private final WorkerRules rules;
    private final LineFrame frame;

    LimitWords(Roster roster, WorkerRules rules) {
        this.horizon = roster.horizon();
        this.frame = roster.frame(rules);
        this.rules = rules;
    }

    /** The part of a measure's range that these limits hold. */
    static Range range(List<Limit> limits, OnOffMeasure measure) {
        int min = 0;
        int max = Range.NO_MAX;
        for (Limit limit : limits) {
            if (limit instanceof Limit.Least least && measure.is(least.measure())) {
                min = least.bound().range().min();
            } else if (limit instanceof Limit.Most most && measure.is(most.measure())) {
                max = most.bound().range().max();
            }
        }
        return new Range(min, max);
    }

    /** The measures that these limits bound. */
    static List<OnOffMeasure> measures(List<Limit> limits) {
        return Arrays.stream(OnOffMeasure.values())
                .filter(measure -> !range(limits, measure).equals(Range.ANY))
                .toList();
    }

    /** For each day, the line among these limits that fixes it. Leave that is not among them leaves its days free. */
    static @Nullable FixedDayRule[] fixed(List<Limit> limits, WorkerRules rules, int days) {
        List<FixedDayRule> lines = new ArrayList<>(rules.keeping(rule -> false).fixed());
        for (Limit limit : limits) {
            if (limit instanceof Limit.FixedDays fixed) {
                lines.add(fixed.line());
            }
        }
        @Nullable FixedDayRule[] byDay = new WorkerRules(List.of(), lines, null).fixedByDay(days);
        for (int day = 0; day < days; day++) {
            FixedDayRule line = byDay[day];
            byDay[day] = line != null && line.kind() == FixedDayRule.Kind.EXCUSED ? null : line;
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
        @Nullable FixedDayRule[] byDay = fixed(limits, rules, horizon.days());
        for (FixedDayRule.Kind kind : FixedDayRule.Kind.values()) {
            DaySet days = DaySet.where(horizon.days(), day -> {
                FixedDayRule line = byDay[day];
                return line != null && line.kind() == kind && matters.test(day);
            });
            if (!days.isEmpty()) {
                clauses.add(verb(kind) + " " + new DayPhrases(horizon).on(days));
            }
        }
        measures(limits).forEach(measure -> clauses.add(measure.measure().demand(range(limits, measure), frame)));
        if (Limit.hasEdges(limits, Edges.CLOSED)) {
            clauses.add("may not cut a run short at the " + (rules.before() == null ? "start or " : "")
                    + "end of the roster");
        } else if (Limit.hasEdges(limits, Edges.CYCLIC)) {
            clauses.add("repeats the same " + Words.count(horizon.days(), "day"));
        }
        return clauses;
    }

    static String verb(FixedDayRule.Kind kind) {
        return switch (kind) {
            case ON -> "must work";
            case OFF -> "must be off";
            case EXCUSED, LEAVE -> "has leave";
        };
    }
}
