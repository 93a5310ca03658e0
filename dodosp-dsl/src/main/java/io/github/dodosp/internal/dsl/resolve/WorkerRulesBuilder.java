package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers the entries of a block, over all the times that it is opened, and holds them against each other. */
final class WorkerRulesBuilder {
    private final @Nullable Calendar calendar;
    private final Problems problems;
    private final Scope scope;
    private final Map<String, Stated> limits = new LinkedHashMap<>();
    private final List<Stated> added = new ArrayList<>();
    private final List<Placed> fixed = new ArrayList<>();
    private final List<FixedDayRule> tabled = new ArrayList<>();
    private final BitSet tabledDays = new BitSet();
    private final BitSet named = new BitSet();
    private final WishesBuilder wishes;
    private Entry.@Nullable Employed employed;
    private final BitSet notEmployed = new BitSet();
    private Entry.@Nullable Before before;
    private @Nullable History written;
    private @Nullable History continued;

    /** A bound with its entry. */
    record Stated(BoundedMeasure bound, Entry.Limit entry) {}

    /** A line with its days, and those of them that it names by date or number. */
    private record Placed(Entry.FixedDays line, BitSet days, BitSet explicit) {}

    WorkerRulesBuilder(Scope scope) {
        this.scope = scope;
        this.calendar = scope.calendar();
        this.problems = scope.problems();
        wishes = new WishesBuilder(scope);
    }

    void add(Entry entry) {
        if (entry instanceof Entry.Limit limit) {
            add(limit, scope.bound(limit));
        } else if (entry instanceof Entry.Before history) {
            rejectRepeat("`before`", before, history);
            if (before == null) {
                before = history;
                written = scope.history(history);
            }
        } else if (entry instanceof Entry.Employed line) {
            rejectRepeat("`employed`", employed, line);
            if (employed == null && calendar != null && calendar.canPlace(line.days())) {
                employ(line, calendar);
            }
        } else if (entry instanceof Entry.Prefer wish && calendar != null) {
            wishes.add(wish, calendar);
        } else if (entry instanceof Entry.FixedDays line
                && calendar != null
                && calendar.accepts(line.days(), line.excerpt())) {
            place(line, calendar);
        }
    }

    private void employ(Entry.Employed line, Calendar calendar) {
        employed = line;
        notEmployed.set(0, calendar.length());
        notEmployed.andNot(calendar.days(line.days()).toBitSet());
        fixed.forEach(placed -> rejectUnlessEmployed(placed, calendar));
    }

    private void rejectUnlessEmployed(Placed placed, Calendar calendar) {
        if (employed != null
                && placed.line().kind() == FixedDayRule.Kind.ON
                && placed.explicit().intersects(notEmployed)) {
            BitSet shared = (BitSet) notEmployed.clone();
            shared.and(placed.explicit());
            contradict(placed, shared, "not employed", Problems.cite(employed.excerpt()), calendar);
        }
    }

    private void add(Entry.Limit limit, @Nullable BoundedMeasure bound) {
        if (bound != null && !limit.use().form().use().overrides()) {
            added.add(new Stated(bound, limit));
        } else if (bound != null) {
            Stated first = limits.putIfAbsent(key(bound), new Stated(bound, limit));
            rejectRepeat("this measure", first == null ? null : first.entry(), limit);
        }
    }

    /** A hard and a preferred bound on one measure both hold, and each replaces only its own sort. */
    private static String key(BoundedMeasure each) {
        return (each.bound().isHard() ? "" : "prefer ") + each.measure().overrideKey();
    }

    /** Adds a row of a table, once all entries are in. Its days may reach outside the horizon. */
    void addLeave(int first, int last, SourceRef row) {
        Calendar days = Objects.requireNonNull(calendar);
        BitSet leave = new BitSet();
        leave.set(Math.max(0, first), Math.min(days.length(), last + 1));
        for (Placed placed : fixed) {
            if (placed.line().kind() == FixedDayRule.Kind.ON
                    && placed.explicit().intersects(leave)) {
                BitSet shared = (BitSet) leave.clone();
                shared.and(placed.explicit());
                contradict(
                        placed,
                        shared,
                        "leave",
                        Problems.quote(row.text()) + " on line " + row.line() + " of " + row.file(),
                        days);
            }
        }
        // A row that adds no day would only take up memory.
        if (tabledDays.nextClearBit(leave.nextSetBit(0)) < leave.length()) {
            tabledDays.or(leave);
            tabled.add(new FixedDayRule(FixedDayRule.Kind.LEAVE, DaySet.copyOf(leave), row));
        }
    }

    /** The history from an earlier schedule, which a written one beats. */
    void continueFrom(History history) {
        continued = history;
    }

    WishesBuilder wishes() {
        return wishes;
    }

    Map<String, Stated> limits() {
        return limits;
    }

    boolean isEmpty() {
        return limits.isEmpty()
                && added.isEmpty()
                && fixed.isEmpty()
                && tabled.isEmpty()
                && notEmployed.isEmpty()
                && before == null
                && continued == null;
    }

    /** These rules, with the inherited bounds for the measures that they leave open. */
    WorkerRules build(List<BoundedMeasure> inherited) {
        String file = problems.file();
        List<BoundedMeasure> bounds = new ArrayList<>(inherited);
        if (!limits.isEmpty()) {
            bounds.removeIf(each -> limits.containsKey(key(each)));
        }
        for (Stated stated : limits.values()) {
            bounds.add(stated.bound());
        }
        added.forEach(each -> bounds.add(besideLeave(each)));
        List<FixedDayRule> lines = new ArrayList<>();
        for (Placed placed : fixed) {
            lines.add(new FixedDayRule(
                    placed.line().kind(),
                    DaySet.copyOf(placed.days()),
                    placed.line().excerpt().rule(file)));
        }
        lines.addAll(tabled);
        if (employed != null && !notEmployed.isEmpty()) {
            lines.add(new FixedDayRule(
                    FixedDayRule.Kind.LEAVE,
                    DaySet.copyOf(notEmployed),
                    employed.excerpt().rule(file),
                    true));
        }
        return new WorkerRules(bounds, lines, written == null ? continued : written);
    }

    /** As with {@code on}, leave wins over a shift that is asked for by weekday or {@code daily}. */
    private BoundedMeasure besideLeave(Stated stated) {
        if (calendar == null
                || !(stated.bound().measure() instanceof Assignment asked)
                || asked.kind().isOff() == asked.wanted()) {
            return stated.bound();
        }
        BitSet leave = (BitSet) tabledDays.clone();
        leave.or(notEmployed);
        for (Placed placed : fixed) {
            if (placed.line().kind() == FixedDayRule.Kind.LEAVE) {
                leave.or(placed.days());
            }
        }
        for (DayItem item : stated.entry().use().days()) {
            if (Calendar.isExplicit(item)) {
                leave.andNot(calendar.days(item));
            }
        }
        return new BoundedMeasure(
                asked.on(asked.days().minus(DaySet.copyOf(leave))),
                stated.bound().bound());
    }

    private void rejectRepeat(String what, @Nullable Entry first, Entry second) {
        if (first != null) {
            problems.error(
                    Code.DUPLICATE,
                    second.excerpt().span(),
                    what + " is given twice; the first is " + Problems.cite(first.excerpt())
                            + (second instanceof Entry.Limit
                                    ? ". Keep one line, with the range that should hold"
                                    : ""));
        }
    }

    private void place(Entry.FixedDays line, Calendar calendar) {
        Placed placed = new Placed(line, new BitSet(), new BitSet());
        for (DayItem item : line.days()) {
            BitSet days = calendar.days(item);
            placed.days().or(days);
            if (Calendar.isExplicit(item)) {
                placed.explicit().or(days);
            }
        }
        if (named.intersects(placed.days())) {
            rejectClash(placed, calendar);
        }
        rejectUnlessEmployed(placed, calendar);
        named.or(placed.days());
        fixed.add(placed);
    }

    private void rejectClash(Placed placed, Calendar calendar) {
        boolean isOn = placed.line().kind() == FixedDayRule.Kind.ON;
        for (Placed earlier : fixed) {
            if (isOn == (earlier.line().kind() == FixedDayRule.Kind.ON)) {
                continue;
            }
            Placed on = isOn ? placed : earlier;
            Placed away = isOn ? earlier : placed;
            boolean leave = away.line().kind() == FixedDayRule.Kind.LEAVE;
            BitSet shared = (BitSet) (leave ? on.explicit() : on.days()).clone();
            shared.and(away.days());
            if (!shared.isEmpty()) {
                contradict(
                        placed,
                        shared,
                        leave ? "leave" : "off",
                        Problems.cite(earlier.line().excerpt()),
                        calendar);
                return;
            }
        }
    }

    private void contradict(Placed placed, BitSet shared, String away, String other, Calendar calendar) {
        int more = shared.cardinality() - 1;
        String days = calendar.name(shared.nextSetBit(0))
                + (more == 0 ? "" : " and " + more + (more == 1 ? " more day" : " more days"));
        problems.error(
                Code.CONFLICT,
                placed.line().excerpt().span(),
                days + " cannot be both on and " + away + ": "
                        + Problems.quote(placed.line().excerpt().text()) + " contradicts " + other);
    }
}
