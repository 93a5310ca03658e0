package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.model.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers the entries of a block, over all the times that it is opened, and holds them against each other. */
final class TermsBuilder {
    private final @Nullable Calendar calendar;
    private final Problems problems;
    private final Map<Measure, Entry.Limit> limits = new EnumMap<>(Measure.class);
    private final List<Placed> fixed = new ArrayList<>();
    private final List<Fixed> tabled = new ArrayList<>();
    private final BitSet tabledDays = new BitSet();
    private final BitSet named = new BitSet();
    private final WishesBuilder wishes;
    private Entry.@Nullable Before before;
    private @Nullable History continued;

    /** A line with its days, and those of them that it names by date or number. */
    private record Placed(Entry.FixedDays line, BitSet days, BitSet explicit) {}

    TermsBuilder(@Nullable Calendar calendar, Problems problems) {
        this.calendar = calendar;
        this.problems = problems;
        wishes = new WishesBuilder(problems);
    }

    void add(Entry entry) {
        if (entry instanceof Entry.Limit limit) {
            rejectRepeat("this measure", limits.putIfAbsent(limit.measure(), limit), limit);
        } else if (entry instanceof Entry.Before history) {
            rejectRepeat("`before`", before, history);
            before = before == null ? history : before;
        } else if (entry instanceof Entry.Prefer wish && calendar != null) {
            wishes.add(wish, calendar);
        } else if (entry instanceof Entry.FixedDays line
                && calendar != null
                && calendar.accepts(line.days(), line.excerpt())) {
            place(line, calendar);
        }
    }

    /** Adds a row of a table, once all entries are in. Its days may reach outside the horizon. */
    void addLeave(int first, int last, Rule row) {
        Calendar days = Objects.requireNonNull(calendar);
        BitSet leave = new BitSet();
        leave.set(Math.max(0, first), Math.min(days.length(), last + 1));
        for (Placed placed : fixed) {
            if (placed.line().kind() == Fixed.Kind.ON && placed.explicit().intersects(leave)) {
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
            tabled.add(new Fixed(Fixed.Kind.LEAVE, DaySet.copyOf(leave), row));
        }
    }

    /** The history from an earlier schedule, which a written one beats. */
    void continueFrom(History history) {
        continued = history;
    }

    WishesBuilder wishes() {
        return wishes;
    }

    Map<Measure, Entry.Limit> limits() {
        return limits;
    }

    boolean isEmpty() {
        return limits.isEmpty() && fixed.isEmpty() && tabled.isEmpty() && before == null && continued == null;
    }

    /** These terms, with the inherited bounds for the measures that they leave open. */
    Terms build(Map<Measure, Bound> inherited) {
        String file = problems.file();
        Map<Measure, Bound> bounds = new EnumMap<>(Measure.class);
        bounds.putAll(inherited);
        for (Entry.Limit limit : limits.values()) {
            bounds.put(
                    limit.measure(),
                    new Bound(limit.range().range(), limit.excerpt().rule(file)));
        }
        List<Fixed> lines = new ArrayList<>();
        for (Placed placed : fixed) {
            lines.add(new Fixed(
                    placed.line().kind(),
                    DaySet.copyOf(placed.days()),
                    placed.line().excerpt().rule(file)));
        }
        lines.addAll(tabled);
        History history = before == null
                ? continued
                : new History(
                        before.on(),
                        before.length(),
                        before.length(),
                        before.excerpt().rule(file));
        return new Terms(bounds, lines, history);
    }

    private void rejectRepeat(String what, @Nullable Entry first, Entry second) {
        if (first != null) {
            problems.error(
                    second.excerpt().span(), what + " is given twice; the first is " + Problems.cite(first.excerpt()));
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
        named.or(placed.days());
        fixed.add(placed);
    }

    private void rejectClash(Placed placed, Calendar calendar) {
        boolean isOn = placed.line().kind() == Fixed.Kind.ON;
        for (Placed earlier : fixed) {
            if (isOn == (earlier.line().kind() == Fixed.Kind.ON)) {
                continue;
            }
            Placed on = isOn ? placed : earlier;
            Placed away = isOn ? earlier : placed;
            boolean leave = away.line().kind() == Fixed.Kind.LEAVE;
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
                placed.line().excerpt().span(),
                days + " cannot be both on and " + away + ": "
                        + Problems.quote(placed.line().excerpt().text()) + " contradicts " + other);
    }
}
