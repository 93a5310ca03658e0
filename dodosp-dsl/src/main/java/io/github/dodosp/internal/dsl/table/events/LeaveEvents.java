package io.github.dodosp.internal.dsl.table.events;

import io.github.dodosp.internal.dsl.ical.Occurrence;
import io.github.dodosp.internal.dsl.table.layout.RowFilter;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.leave.Spell;
import io.github.dodosp.internal.dsl.table.leave.WorkerNames;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The leave in a calendar. An event is for the workers that its title names, or for the one that the statement names. */
public final class LeaveEvents {

    private final EventList events;
    private final WorkerNames names;
    private final Map<Span, List<Integer>> owners = new HashMap<>();

    /** A company's feed has the same few titles of other people many times. */
    private final Set<String> ofOthers = new HashSet<>();

    private LeaveEvents(EventList events, WorkerNames names) {
        this.events = events;
        this.names = names;
    }

    /**
     * Faults are reported, and their events left out.
     *
     * @param owner the worker after {@code for}, or -1
     */
    public static List<Spell> read(EventList events, WorkerNames names, int owner) {
        LeaveEvents reader = new LeaveEvents(events, names);
        List<Spell> spells = new ArrayList<>();
        for (Occurrence each : events.occurrences()) {
            for (int worker : owner >= 0
                    ? List.of(owner)
                    : reader.owners.computeIfAbsent(each.event().span(), first -> reader.find(each))) {
                spells.add(
                        new Spell(worker, events.day(each.firstDay()), events.day(each.lastDay()), events.rule(each)));
                events.take(each, each.lastDay(), names.name(worker), null);
                events.warnOfPart(each);
                reader.warnOfRemarks(each);
            }
        }
        return spells;
    }

    private List<Integer> find(Occurrence occurrence) {
        String text = events.text(occurrence);
        if (ofOthers.contains(text)) {
            return passOver(occurrence);
        }
        EventTitle title = new EventTitle(text, names);
        List<List<Integer>> named = title.workers();
        String meant = title.suggestion();
        if (named.size() == 1 && meant == null) {
            if (title.startsWithStranger()) {
                warnOfOtherWords(occurrence, named.get(0).get(0));
            }
            return named.get(0);
        }
        List<Integer> mentioned = named.size() == 1
                ? List.of()
                : named.isEmpty()
                        ? List.copyOf(title.mentioned())
                        : named.stream().map(each -> each.get(0)).toList();
        if (mentioned.size() > 1) {
            return refuse(
                    occurrence,
                    Code.TABLE,
                    Problems.quote(text) + " is ambiguous: it can be the leave of " + name(mentioned.get(0)) + " or of "
                            + name(mentioned.get(1)) + "; if it is of both, join their names with `&`");
        }
        if (mentioned.size() == 1 && names.name(mentioned.get(0)).contains(" ")) {
            warnOfOtherWords(occurrence, mentioned.get(0));
            return mentioned;
        }
        meant = mentioned.isEmpty() ? meant : names.name(mentioned.get(0));
        if (meant == null && events.options().ignoresOthers()) {
            ofOthers.add(text);
            return passOver(occurrence);
        }
        return refuse(
                occurrence,
                Code.UNKNOWN_WORKER,
                (text.isEmpty() ? "this event" : Problems.quote(text))
                        + (named.isEmpty() ? " names no worker; " : " also has a name that is no worker's; ")
                        + (meant != null
                                ? "did you mean " + Problems.quote(meant)
                                        + "? If so, spell the name as `workers` does, and set it apart from other words"
                                        + "; if not, "
                                        + TableInput.write("where " + Spelling.inQuotes(events.field()) + " is not "
                                                + Spelling.inQuotes(text))
                                : "to pass over such events, " + TableInput.write("ignore others")
                                        + ", or if the calendar is one worker's, "
                                        + Problems.quote("for " + Spelling.inQuotes(names.name(0)))));
    }

    private void warnOfOtherWords(Occurrence occurrence, int worker) {
        if (!events.isSpokenFor(events.field())) {
            events.warn(
                    "words",
                    occurrence.event(),
                    Problems.quote(events.text(occurrence)) + " is taken as leave of " + name(worker)
                            + ", and so is any event with a worker's name among other words; if that is right, "
                            + TableInput.write("ignore " + Spelling.inQuotes(events.field())));
        }
    }

    private List<Integer> passOver(Occurrence occurrence) {
        events.skip(occurrence, "not a worker");
        return List.of();
    }

    private String name(int worker) {
        return Problems.quote(names.name(worker));
    }

    private List<Integer> refuse(Occurrence occurrence, Code code, String message) {
        events.problems().error(code, events.span(occurrence.event()), message);
        return List.of();
    }

    private void warnOfRemarks(Occurrence occurrence) {
        for (String field : List.of("SUMMARY", "CATEGORIES")) {
            String remark = events.isSpokenFor(field)
                    ? null
                    : RowFilter.doubtIn(occurrence.event().text(field));
            if (remark != null) {
                events.warn(
                        remark,
                        occurrence.event(),
                        "events are taken as leave though they say " + Problems.quote(remark) + "; to leave them out, "
                                + TableInput.write(
                                        "where " + Spelling.inQuotes(field) + " is not " + Spelling.inQuotes(remark)));
            }
        }
    }
}
