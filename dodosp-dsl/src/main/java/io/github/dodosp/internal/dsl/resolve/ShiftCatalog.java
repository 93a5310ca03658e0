package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.parse.Names;
import io.github.dodosp.internal.dsl.parse.Vocabulary;
import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The shifts of a spec, and the kinds of day by name. */
final class ShiftCatalog {
    private static final int MOST_GROUPS = 200;

    private final Problems problems;
    private final Set<String> groupNames = new HashSet<>();
    private final Map<String, Kind> singleShifts = new HashMap<>();
    private final List<Shift> shifts = new ArrayList<>();
    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private final Map<String, Excerpt> places = new HashMap<>();

    ShiftCatalog(List<Statement> statements, Problems problems) {
        this.problems = problems;
        kinds.put("on", Kind.ON);
        kinds.put("off", Kind.OFF);
        for (Statement statement : statements) {
            if (statement instanceof Statement.Block block && block.keyword() == Statement.Keyword.SHIFTS) {
                block.entries().forEach(entry -> add((Entry.ShiftTimes) entry));
            }
        }
        List<Statement.ShiftGroup> groups = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.ShiftGroup group) {
                groups.add(group);
            }
        }
        if (groups.size() > MOST_GROUPS) {
            problems.giveUp(
                    groups.get(MOST_GROUPS).name().span(),
                    "this is above the limit of " + MOST_GROUPS + " shift groups");
            return;
        }
        groups.forEach(group -> groupNames.add(Spelling.key(group.name().text())));
        groups.forEach(this::add);
    }

    private void add(Entry.ShiftTimes entry) {
        if (shifts.size() == Shifts.MOST) {
            problems.giveUp(entry.name().span(), "this is above the limit of " + Shifts.MOST + " shifts");
        } else if (declare(entry.name(), 1L << (shifts.size() + 1), entry.excerpt())) {
            shifts.add(entry.shift());
            singleShifts.put(Spelling.key(entry.name().text()), kind(entry.name()));
        }
    }

    private void add(Statement.ShiftGroup group) {
        long values = 0;
        for (Name name : group.members()) {
            Kind member = singleShifts.get(Spelling.key(name.text()));
            if (member != null) {
                values |= member.values();
                continue;
            }
            if (groupNames.contains(Spelling.key(name.text()))) {
                problems.error(
                        Code.BAD_NAME,
                        name.span(),
                        Problems.quote(name.text()) + " is a shift group; list its shifts here");
                continue;
            }
            String nearest = Spelling.nearest(
                    name.text(), shifts.stream().map(Shift::name).toList());
            problems.error(
                    Code.UNKNOWN_SHIFT,
                    name.span(),
                    "there is no shift " + Problems.quote(name.text()) + "; "
                            + (nearest == null
                                    ? "list it in `shifts { }`"
                                    : "did you mean " + Problems.quote(nearest) + "?"),
                    Problems.fix(name.span(), nearest == null ? null : Names.written(nearest)));
        }
        declare(group.name(), values, group.excerpt());
    }

    private boolean declare(Name name, long values, Excerpt place) {
        String key = Spelling.key(name.text());
        Excerpt first = places.putIfAbsent(key, place);
        String fault = Vocabulary.isReserved(key)
                ? " is a word of the language, and cannot name a shift; choose another name"
                : key.isEmpty()
                                || key.equals(".")
                                || key.equals("-")
                                || key.chars().anyMatch(Character::isISOControl)
                        ? " cannot name a shift, as a schedule could not show it"
                        : first != null ? " is given twice; the first is " + Problems.cite(first) : null;
        if (fault != null) {
            problems.error(Code.BAD_NAME, name.span(), Problems.quote(name.text()) + fault);
            return false;
        }
        kinds.put(key, new Kind(name.text(), values));
        return true;
    }

    /** The parser lets through only declared names, so one that is missing here has had its fault reported. */
    Kind kind(Name name) {
        return kinds.getOrDefault(Spelling.key(name.text()), new Kind(name.text(), 0));
    }

    /** The shifts and their groups. */
    List<Kind> declaredKinds() {
        return kinds.values().stream().skip(2).toList();
    }

    Shifts build(Statement.@Nullable LeaveCounts leave, Statement.@Nullable Zone zone, @Nullable Calendar calendar) {
        Shifts.LeaveHours hours = Shifts.LeaveHours.NONE;
        if (leave != null && calendar != null && shifts.isEmpty() && problems.errors() == 0) {
            problems.error(
                    Code.NOT_APPLICABLE,
                    leave.excerpt().span(),
                    "hours need shifts; list them, as in `shifts { Day: 7h30 }`");
        } else if (leave != null
                && calendar != null
                && (leave.days().isEmpty() || calendar.accepts(leave.days(), leave.excerpt()))) {
            List<DayItem> items = leave.days().isEmpty()
                    ? List.of(new DayItem.Daily(leave.excerpt().span()))
                    : leave.days();
            hours = new Shifts.LeaveHours(leave.minutes(), calendar.days(items), calendar.weekdays(items));
        }
        return new Shifts(shifts, hours, zone == null ? null : zone.zone());
    }
}
