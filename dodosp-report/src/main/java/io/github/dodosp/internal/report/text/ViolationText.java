package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.UnmatchedRow;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.BreachContext;
import io.github.dodosp.internal.report.ViolationMessage;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.source.SourceRef;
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

    public static List<ViolationMessage> breaches(Roster roster, List<Violation> violations) {
        return violations.stream().map(violation -> breach(roster, violation)).toList();
    }

    /** The workers and days that a schedule lacks, and the workers that it has besides. */
    public static List<ViolationMessage> misfits(
            Roster roster, SourceRef daysSource, CommittedSchedule plan, List<UnmatchedRow> strangers) {
        List<ViolationMessage> breaches = new ArrayList<>();
        int last = roster.days() - 1;
        SourceRef workers = roster.staff().source();
        IntStream.range(0, roster.workers())
                .filter(worker -> !plan.rows().containsKey(worker))
                .limit(MOST_MISSING)
                .forEach(worker -> breaches.add(new ViolationMessage(
                        roster.staff().name(worker),
                        0,
                        last,
                        UserText.worker(roster, worker) + " has no row.",
                        workers)));
        strangers.stream()
                .limit(MOST_MISSING)
                .forEach(stranger -> breaches.add(
                        new ViolationMessage(stranger.name(), 0, last, misfit(roster, stranger), workers)));
        BitSet known = plan.known().toBitSet();
        for (int first = known.nextClearBit(0); first <= last; ) {
            int end = known.nextSetBit(first) < 0 ? roster.days() : known.nextSetBit(first);
            String days = new DayNames(roster.horizon()).stretch(first, end - 1);
            breaches.add(new ViolationMessage(null, first, end - 1, "The schedule lacks " + days + ".", daysSource));
            first = known.nextClearBit(end);
        }
        return breaches;
    }

    private static String misfit(Roster roster, UnmatchedRow stranger) {
        String start = UserText.clipped(stranger.name(), 40) + " has a row, and is not one of the workers.";
        if (stranger.likest() >= 0) {
            return start + " It " + (stranger.kind() == UnmatchedRow.Kind.RENAMED ? "seems to be" : "may be")
                    + " the row of " + UserText.worker(roster, stranger.likest()) + ".";
        }
        if (stranger.ahead().isEmpty()) {
            return start;
        }
        return stranger.kind() == UnmatchedRow.Kind.LEFT
                ? start + " It still has work " + new DayPhrases(roster.horizon(), STRETCHES_SHOWN).on(stranger.ahead())
                        + "."
                : start + " To keep days that were worked, give `from`.";
    }

    /** Each broken rule once, with its place and text, and under it every breach. */
    public static String list(List<ViolationMessage> breaches) {
        Map<SourceRef, StringBuilder> byRule = new TreeMap<>();
        for (ViolationMessage breach : breaches) {
            byRule.computeIfAbsent(breach.source(), ViolationText::heading)
                    .append("\n  ")
                    .append(breach.message());
        }
        return String.join("\n", byRule.values());
    }

    private static StringBuilder heading(SourceRef rule) {
        return new StringBuilder(UserText.place(rule.file(), rule.line(), rule.column()))
                .append(UserText.clipped(rule.text(), 60));
    }

    public static ViolationMessage breach(Roster roster, Violation violation) {
        DayNames names = new DayNames(roster.horizon());
        String when = names.stretch(violation.firstDay(), violation.lastDay());
        if (violation instanceof Violation.Cover cover) {
            return new ViolationMessage(null, cover.firstDay(), cover.lastDay(), cover(cover, when), cover.source());
        }
        int worker = violation.worker();
        String deed;
        if (violation instanceof Violation.FixedDay fixed) {
            deed = switch (fixed.rule().kind()) {
                case ON -> "is off on " + when + ", and must be on";
                case OFF -> "works on " + when + ", and must be off";
                case LEAVE, EXCUSED ->
                    "works on " + when + (fixed.rule().notEmployed() ? ", and is not employed then" : ", during leave");
            };
        } else {
            Violation.OutOfBounds out = (Violation.OutOfBounds) violation;
            BreachContext context =
                    new BreachContext(roster.shifts(), out.source().line(), names::stretch);
            deed = UserText.printable(out.measure().breach(out.breach(), context));
        }
        return new ViolationMessage(
                roster.staff().name(worker),
                violation.firstDay(),
                violation.lastDay(),
                UserText.worker(roster, worker) + " " + deed + ".",
                violation.source());
    }

    private static String cover(Violation.Cover cover, String when) {
        Requests row = cover.row();
        String group = row.groupName();
        String doing = row.kind().isOn()
                ? "on duty"
                : row.kind().isOff()
                        ? "off"
                        : "on " + UserText.clipped(row.kind().name(), 40);
        Range allowed = cover.allowed();
        return cover.onDuty()
                + (group == null
                        ? ""
                        : " of " + UserText.clipped(group, row.origin() == Requests.Origin.APART ? 80 : 40))
                + (cover.onDuty() == 1 ? " is " : " are ") + doing + " on " + when
                + (cover.onDuty() < allowed.min()
                        ? "; the least is " + allowed.min()
                        : "; the most is " + allowed.max())
                + ".";
    }
}
