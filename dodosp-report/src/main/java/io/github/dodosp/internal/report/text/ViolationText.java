package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.report.Breach;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Says how a schedule breaks a rule: who, when, what it has and what is allowed. */
public final class ViolationText {

    private ViolationText() {}

    public static List<Breach> breaches(Roster roster, List<Violation> violations) {
        return violations.stream().map(violation -> breach(roster, violation)).toList();
    }

    /** Each broken rule once, with its place and text, and under it every breach. */
    public static String list(List<Breach> breaches) {
        Map<Rule, StringBuilder> byRule = new TreeMap<>();
        for (Breach breach : breaches) {
            byRule.computeIfAbsent(breach.rule(), ViolationText::heading)
                    .append("\n  ")
                    .append(breach.message());
        }
        return String.join("\n", byRule.values());
    }

    private static StringBuilder heading(Rule rule) {
        return new StringBuilder(UserText.place(rule.file(), rule.line(), rule.column()))
                .append(UserText.clipped(rule.text(), 60));
    }

    private static Breach breach(Roster roster, Violation violation) {
        DayNames names = new DayNames(roster.horizon());
        String when = names.stretch(violation.firstDay(), violation.lastDay());
        if (violation instanceof Violation.Cover cover) {
            String who = cover.group() == null ? "" : " of " + UserText.clipped(cover.group(), 40);
            String message = cover.onDuty() + who + (cover.onDuty() == 1 ? " is" : " are") + " on duty on " + when
                    + against(cover.onDuty(), cover.allowed());
            return new Breach(null, cover.firstDay(), cover.lastDay(), message, cover.rule());
        }
        int worker;
        String deed;
        if (violation instanceof Violation.FixedDay fixed) {
            worker = fixed.worker();
            deed = switch (fixed.kind()) {
                case ON -> "is off on " + when + ", and must be on.";
                case OFF -> "works on " + when + ", and must be off.";
                case LEAVE, EXCUSED -> "works on " + when + ", during leave.";
            };
        } else {
            Violation.OutOfBounds out = (Violation.OutOfBounds) violation;
            worker = out.worker();
            deed = deed(out, when) + against(out.value(), out.allowed());
        }
        return new Breach(
                roster.staff().name(worker),
                violation.firstDay(),
                violation.lastDay(),
                UserText.worker(roster, worker) + " " + deed,
                violation.rule());
    }

    private static String deed(Violation.OutOfBounds out, String when) {
        if (out.value() == Violation.OutOfBounds.ENDLESS) {
            return out.measure() == Measure.CONSECUTIVE_ON ? "never has a day off" : "never works";
        }
        String days = Words.count(out.value(), "day");
        String run = out.lastDay() < 0 ? " in a row just before the first day" : " in a row, " + when;
        return switch (out.measure()) {
            case CONSECUTIVE_ON -> "works " + days + run;
            case CONSECUTIVE_OFF -> "is off for " + days + run;
            case TOTAL_ON -> "works " + days + " in all";
            case TOTAL_OFF -> "has " + days + " off in all";
            case ON_PER_WEEK -> "works " + days + " in the week of " + when;
            case WEEKENDS_ON -> "works on " + Words.count(out.value(), "weekend");
            case SPLIT_WEEKENDS -> "has " + Words.count(out.value(), "split weekend");
        };
    }

    private static String against(long value, Range allowed) {
        return value < allowed.min() ? "; the least is " + allowed.min() + "." : "; the most is " + allowed.max() + ".";
    }
}
