package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.UnmatchedRow;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.report.CommittedScheduleStatus;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What became of a committed schedule, and of the workers' wishes. */
public final class CommittedScheduleText {

    private static final int STRETCHES_SHOWN = 12;
    private static final int NAMES_SHOWN = 20;

    private CommittedScheduleText() {}

    /** Every broken rule, and then how to mend them. */
    public static String violated(String spec, Result.Violated violated) {
        String from = violated.from();
        String breaches = UserText.place(violated.lock(), 1, 1) + (violated.isCommitted() ? "the committed" : "this")
                + " schedule of " + UserText.title(violated.roster())
                + " breaks the rules in "
                + Words.count(violated.breaches().size(), "place") + ".\n\n" + ViolationText.list(violated.breaches());
        if (!violated.isCommitted()) {
            return breaches;
        }
        return breaches + "\n\nTo mend it with the fewest changes, run one of these:\n  mvn dodosp:update"
                + (from.isEmpty() ? "" : " -Ddodosp.from=" + from) + "\n  dodosp update "
                + (from.isEmpty() ? "" : "--from " + from + " ")
                + UserText.printable(spec)
                + (from.isEmpty() && violated.roster().edges() != Edges.ROTATING
                        ? "\nThat may change any day. If some are past, add --from DAY (in Maven, -Ddodosp.from=DAY)."
                        : "");
    }

    static String kept(CommittedScheduleStatus commitment, Roster roster, Schedule schedule) {
        String file = UserText.printable(commitment.file()) + ": ";
        String title = UserText.title(roster);
        return switch (commitment.action()) {
            case HELD, BLOCKED -> file + "the committed schedule of " + title + " holds.";
            case GIVEN -> file + "this schedule of " + title + " holds.";
            case KEPT -> file + "the committed schedule of " + title + " holds, and is left as it is.";
            case CREATED ->
                file + "a new schedule of " + title + " for " + Words.count(roster.workers(), "worker") + " over "
                        + Words.count(roster.days(), "day") + ". Commit it.";
            case REWRITTEN ->
                file + Words.count(commitment.changes(roster, schedule), "cell") + " changed in the schedule of "
                        + title + "." + changes(commitment, roster, schedule);
        };
    }

    static String blocked(CommittedScheduleStatus commitment, Roster roster) {
        String today = roster.horizon().past() < roster.days()
                ? " before "
                        + new DayNames(roster.horizon()).day(roster.horizon().past())
                : "";
        return Words.paragraph(
                "The days" + today + " are frozen as they stand in " + UserText.printable(commitment.file())
                        + ", and count as fixed days above. It is these that leave no schedule: an earlier `from` would free some.");
    }

    /** As in "Ada would rather be off on Fri 5 Mar". */
    public static String wish(Roster roster, Wish wish, int mostStretches) {
        return UserText.worker(roster, wish.worker()) + " would rather "
                + UserText.printable(wish.assignment().deed()) + " "
                + new DayPhrases(roster.horizon(), mostStretches).on(wish.days());
    }

    static String denied(Roster roster, List<Wish> wishes) {

        StringBuilder text = new StringBuilder("  Wishes that are not granted:");
        // Without shifts the list is whole, as it has always been.
        int shown = roster.shifts().areDeclared() ? Math.min(wishes.size(), NAMES_SHOWN) : wishes.size();
        for (Wish wish : wishes.subList(0, shown)) {
            String sentence = wish(roster, wish, STRETCHES_SHOWN);
            text.append('\n').append(Words.wrap("    line " + wish.source().line() + ": ", sentence, 6));
        }
        if (shown < wishes.size()) {
            text.append("\n    And ").append(wishes.size() - shown).append(" more, which the JSON result lists.");
        }
        return text.toString();
    }

    private static String changes(CommittedScheduleStatus commitment, Roster roster, Schedule schedule) {
        CommittedSchedule earlier = commitment.earlier();
        DayPhrases phrases = new DayPhrases(roster.horizon(), Integer.MAX_VALUE);
        List<String> lines = new ArrayList<>();
        List<String> joined = new ArrayList<>();
        List<String> idle = new ArrayList<>();
        long chosen = 0;
        for (int worker = 0; worker < roster.workers(); worker++) {
            Line before = earlier.line(worker);
            Line after = schedule.line(worker);
            DaySet changed = earlier.changes(worker, after, roster.days());
            String name = UserText.worker(roster, worker);
            byChange(roster.shifts(), before, after, changed)
                    .forEach((change, days) -> add(lines, name + change, List.of(phrases.on(DaySet.copyOf(days)))));
            chosen += after.on().stream()
                    .filter(day -> before.value(day) == Line.SOME_SHIFT)
                    .count();
            if (!earlier.rows().containsKey(worker)) {
                joined.add(name);
                if (after.on().isEmpty()
                        && roster.staff().cohortOf(worker).rules().leave().size() < roster.days()) {
                    idle.add(name);
                }
            }
        }
        for (UnmatchedRow stranger : commitment.strangers()) {
            if (stranger.kind() == UnmatchedRow.Kind.LEFT) {
                add(lines, name(stranger) + " has left, and is now off", List.of(phrases.on(stranger.ahead())));
            }
        }
        add(
                lines,
                "Renamed:",
                names(
                        commitment,
                        UnmatchedRow.Kind.RENAMED,
                        stranger -> name(stranger) + " to " + UserText.worker(roster, stranger.likest())));
        add(lines, "New workers:", capped(joined));
        add(lines, "No longer in it:", names(commitment, UnmatchedRow.Kind.REMOVED, CommittedScheduleText::name));
        add(
                lines,
                "No longer in it, and kept as a `#` row for the notes:",
                names(commitment, UnmatchedRow.Kind.COMMENTED, CommittedScheduleText::name));
        add(
                lines,
                "Past days kept of those who have left:",
                capped(schedule.leavers().stream()
                        .map(leaver -> UserText.clipped(leaver.name(), 40))
                        .toList()));
        add(
                lines,
                "Shifts chosen for",
                chosen == 0 ? List.of() : List.of(Words.count(chosen, "day") + " on that had none"));
        int removed = commitment.removedDays().size();
        add(lines, "Removed:", removed == 0 ? List.of() : List.of(Words.count(removed, "day") + " outside the roster"));
        DaySet fresh = DaySet.where(roster.days(), day -> !earlier.known().contains(day));
        add(lines, "New days:", fresh.isEmpty() ? List.of() : List.of(phrases.of(fresh)));
        if (!idle.isEmpty()) {
            lines.add(Words.wrap(
                    "  ",
                    Words.series(capped(idle), "and") + (idle.size() == 1 ? " has" : " have")
                            + " no shifts, as that changes least. To even out the shares, run the same command again with --rebalance (in Maven, -Ddodosp.rebalance).",
                    4));
        }
        return "\n"
                + (lines.isEmpty()
                        ? "  Only its marks for "
                                + (roster.shifts().values() == 2
                                                && roster.shifts().areDeclared()
                                        ? "the shift or for "
                                        : "")
                                + "leave, or the spelling of a name, were out of date."
                        : String.join("\n", lines));
    }

    /** A worker's changed days by what is said of them: the days off first, and then by the new shift. */
    private static Map<String, BitSet> byChange(Shifts shifts, Line before, Line after, DaySet changed) {
        Map<String, BitSet> days = new LinkedHashMap<>();
        changed.stream()
                .boxed()
                .sorted(Comparator.comparingInt(after::value))
                .forEach(day -> days.computeIfAbsent(
                                change(shifts, before.value(day), after.value(day)), words -> new BitSet())
                        .set(day));
        return days;
    }

    private static String change(Shifts shifts, int before, int after) {
        if (after == Line.OFF) {
            return " is now off";
        }
        if (!shifts.isKnown(after)) {
            return " now works";
        }
        return " now has " + UserText.clipped(shifts.of(after).name(), 40)
                + (shifts.isKnown(before)
                        ? " instead of " + UserText.clipped(shifts.of(before).name(), 40)
                        : "");
    }

    private static List<String> names(
            CommittedScheduleStatus commitment, UnmatchedRow.Kind kind, Function<UnmatchedRow, String> told) {
        return capped(commitment.strangers().stream()
                .filter(stranger -> stranger.kind() == kind)
                .map(told)
                .toList());
    }

    private static String name(UnmatchedRow stranger) {
        return UserText.clipped(stranger.name(), 40);
    }

    private static void add(List<String> lines, String head, List<String> items) {
        if (!items.isEmpty()) {
            lines.add(Words.wrap("  " + head + " ", Words.series(items, "and"), 4));
        }
    }

    private static List<String> capped(List<String> names) {
        return names.size() <= NAMES_SHOWN
                ? names
                : Stream.concat(
                                names.stream().limit(NAMES_SHOWN),
                                Stream.of("and " + (names.size() - NAMES_SHOWN) + " more"))
                        .toList();
    }
}
