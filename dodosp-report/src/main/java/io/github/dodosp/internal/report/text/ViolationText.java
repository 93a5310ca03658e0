package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Plan;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.model.Stranger;
import io.github.dodosp.internal.report.Breach;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Says how a schedule breaks a rule: who, when, what it has and what is allowed. */
public final class ViolationText {

    /** A spec can count a billion workers. */
    private static final int MOST_MISSING = 1_000;

    private static final int STRETCHES_SHOWN = 5;

    private ViolationText() {}

    public static List<Breach> breaches(Roster roster, List<Violation> violations) {
        return violations.stream().map(violation -> breach(roster, violation)).toList();
    }

    /** The workers and days that a schedule lacks, and the workers that it has besides. */
    public static List<Breach> misfits(Roster roster, Rule daysRule, Plan plan, List<Stranger> strangers) {
        List<Breach> breaches = new ArrayList<>();
        int last = roster.days() - 1;
        Rule workers = roster.staff().rule();
        IntStream.range(0, roster.workers())
                .filter(worker -> !plan.rows().containsKey(worker))
                .limit(MOST_MISSING)
                .forEach(worker -> breaches.add(new Breach(
                        roster.staff().name(worker),
                        0,
                        last,
                        UserText.worker(roster, worker) + " has no row.",
                        workers)));
        strangers.stream()
                .limit(MOST_MISSING)
                .forEach(stranger ->
                        breaches.add(new Breach(stranger.name(), 0, last, misfit(roster, stranger), workers)));
        BitSet known = plan.known().toBitSet();
        for (int first = known.nextClearBit(0); first <= last; ) {
            int end = known.nextSetBit(first) < 0 ? roster.days() : known.nextSetBit(first);
            String days = new DayNames(roster.horizon()).stretch(first, end - 1);
            breaches.add(new Breach(null, first, end - 1, "The schedule lacks " + days + ".", daysRule));
            first = known.nextClearBit(end);
        }
        return breaches;
    }

    private static String misfit(Roster roster, Stranger stranger) {
        String start = UserText.clipped(stranger.name(), 40) + " has a row, and is not one of the workers.";
        if (stranger.likest() >= 0) {
            return start + " It " + (stranger.kind() == Stranger.Kind.RENAMED ? "seems to be" : "may be")
                    + " the row of " + UserText.worker(roster, stranger.likest()) + ".";
        }
        if (stranger.ahead().isEmpty()) {
            return start;
        }
        return stranger.kind() == Stranger.Kind.LEFT
                ? start + " It still has work " + new DayPhrases(roster.horizon(), STRETCHES_SHOWN).on(stranger.ahead())
                        + "."
                : start + " To keep days that were worked, give `from`.";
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
            History before = roster.staff().cohortOf(worker).terms().before();
            boolean history = before != null && before.on() == (out.measure() == Measure.CONSECUTIVE_ON);
            boolean ended = before != null
                    && out.lastDay() == 0
                    && out.value() == before.length()
                    && out.value() < out.allowed().min();
            deed = deed(out, when, history, ended) + against(out.value(), out.allowed());
        }
        return new Breach(
                roster.staff().name(worker),
                violation.firstDay(),
                violation.lastDay(),
                UserText.worker(roster, worker) + " " + deed,
                violation.rule());
    }

    /** With a history, the first run can have begun before the first day, and can have {@code ended} there. */
    private static String deed(Violation.OutOfBounds out, String when, boolean history, boolean ended) {
        if (out.value() == Violation.OutOfBounds.ENDLESS) {
            return out.measure() == Measure.CONSECUTIVE_ON ? "never has a day off" : "never works";
        }
        String days = Words.count(out.value(), "day");
        long within = out.lastDay() - out.firstDay() + 1L;
        boolean earlier = out.firstDay() == 0 && history && (out.value() > within || ended);
        String run = ended && earlier
                ? " in a row just before " + when
                : " in a row, " + when + (earlier ? " and the days before" : "");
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
