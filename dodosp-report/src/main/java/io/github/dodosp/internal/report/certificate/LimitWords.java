package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.LineFrame;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.measure.Measures;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.model.measure.Only;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Limit;
import io.github.dodosp.internal.verdict.WorkerLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What holds a worker back, as words that follow its name: "works at most 5 days in a row". */
final class LimitWords {
    private static final int MOST_RUNS = 8;

    private final Horizon horizon;
    private final WorkerRules rules;
    private final LineFrame frame;
    private final DayPhrases phrases;
    private final boolean onOff;

    LimitWords(Roster roster, WorkerRules rules, DayPhrases phrases) {
        this.phrases = phrases;
        this.onOff = OnOffRules.fit(roster);
        this.horizon = roster.horizon();
        this.frame = roster.frame(rules);
        this.rules = rules;
    }

    /** The part of a measure's range that these limits hold. */
    static Range range(List<Limit> limits, OnOffMeasure measure) {
        return WorkerLimits.ranges(limits).getOrDefault(measure.measure(), Range.ANY);
    }

    /** Whether a limit says only what single days may be. */
    static boolean isOnSingleDays(Limit limit) {
        return limit instanceof Limit.FixedDays
                || (limit instanceof Limit.Most most
                        && (most.measure() instanceof Assignment || most.measure() instanceof Only));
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
                clauses.add("starts the roster after " + runs(past.history()));
            }
        }
        @Nullable FixedDayRule[] byDay = fixed(limits, rules, horizon.days());
        for (FixedDayRule.Kind kind : FixedDayRule.Kind.values()) {
            DaySet days = DaySet.where(horizon.days(), day -> {
                FixedDayRule line = byDay[day];
                return line != null && line.kind() == kind && !line.notEmployed() && matters.test(day);
            });
            if (!days.isEmpty()) {
                clauses.add(verb(kind) + " " + phrases.on(days));
            }
        }
        DaySet absent = DaySet.where(horizon.days(), day -> {
            FixedDayRule line = byDay[day];
            return line != null && line.notEmployed() && matters.test(day);
        });
        if (!absent.isEmpty()) {
            clauses.add("is not employed " + phrases.on(absent));
        }
        WorkerLimits.ranges(limits).entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Measures::compare))
                .forEach(each -> clauses.add(UserText.printable(demand(each.getKey(), each.getValue(), matters))));
        if (Limit.hasEdges(limits, Edges.CLOSED)) {
            clauses.add("may not cut a run short at the " + (rules.before() == null ? "start or " : "")
                    + "end of the roster");
        } else if (Limit.hasEdges(limits, Edges.CYCLIC)) {
            clauses.add("repeats the same " + Words.count(horizon.days(), "day"));
        }
        return clauses;
    }

    private String demand(Measure measure, Range range, IntPredicate matters) {
        if (!(measure instanceof Assignment own) || own.days().isEmpty()) {
            return measure.demand(range, frame);
        }
        DaySet days = DaySet.where(horizon.days(), day -> own.days().contains(day) && matters.test(day));
        return "must " + own.deed() + " " + phrases.on(days.isEmpty() ? own.days() : days);
    }

    /** The basic bounds see only the last run. */
    private String runs(History history) {
        if (onOff) {
            return Words.count(history.length(), "day") + (history.on() ? " on" : " off");
        }
        List<History.Run> runs = history.runs();
        return runs.stream()
                .skip(Math.max(0, runs.size() - MOST_RUNS))
                .map(run -> Words.count(run.length(), "day")
                        + (run.value() == History.LEAVE
                                ? " of leave"
                                : frame.shifts().isKnown(run.value())
                                        ? " of "
                                                + UserText.clipped(
                                                        frame.shifts()
                                                                .of(run.value())
                                                                .name(),
                                                        30)
                                        : run.value() == Line.OFF ? " off" : " on"))
                .collect(Collectors.joining(", then "));
    }

    static String verb(FixedDayRule.Kind kind) {
        return switch (kind) {
            case ON -> "must work";
            case OFF -> "must be off";
            case EXCUSED, LEAVE -> "has leave";
        };
    }
}
