package io.github.dodosp.internal.improve;

import io.github.dodosp.internal.line.Lines;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.Terms;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stricter rosters, whose schedules are all schedules of the roster itself. */
final class Narrowing {

    /** So much to spare that a load is not bounded. */
    static final int FREE = 1 << 20;

    /** Picks some of the workers' days. */
    interface Cells {
        boolean has(int worker, int day);
    }

    private Narrowing() {}

    /** With these cells fixed as they are in the lines. */
    static Roster keeping(Roster roster, List<byte[]> lines, Cells kept) {
        Rule rule = roster.staff().rule();
        return roster.withStaff(roster.staff().eachWith(worker -> {
            byte[] line = lines.get(worker);
            DaySet days = DaySet.where(line.length, day -> kept.has(worker, day));
            return roster.staff().cohortOf(worker).terms().fixing(days, day -> line[day] == 1, rule);
        }));
    }

    /** With each worker held near its shares of what the lines carry, and no day further above its minimum than one is now. */
    static Roster toShares(Roster roster, List<byte[]> lines, Peers peers, int spareDays, int spareWeekends) {
        List<Range> days = peers.shares(Load.DAYS, Load.DAYS.of(lines, roster.horizon()));
        List<Range> weekends = peers.shares(Load.WEEKENDS, Load.WEEKENDS.of(lines, roster.horizon()));
        Staff staff = roster.staff().eachWith(worker -> {
            Terms terms = near(roster, roster.staff().cohortOf(worker).terms(), Load.DAYS, days.get(worker), spareDays);
            return near(roster, terms, Load.WEEKENDS, weekends.get(worker), spareWeekends);
        });
        return roster.withStaff(staff).withRequests(capped(roster, lines));
    }

    /** Requests for just the cover of these lines. */
    static Requests exactly(Roster roster, List<byte[]> lines) {
        return requests(roster, day -> new Range(Lines.cover(lines, day), Lines.cover(lines, day)));
    }

    private static Terms near(Roster roster, Terms terms, Load load, Range share, int spare) {
        Range own = terms.range(load.measure);
        int min = Math.min(own.max(), Math.max(own.min(), share.min() - spare));
        int max = Math.max(min, Math.min(own.max(), share.max() + spare));
        return terms.with(
                load.measure, new Bound(new Range(min, max), roster.staff().rule()));
    }

    private static Requests capped(Roster roster, List<byte[]> lines) {
        Requests own = roster.requests();
        int surplus = IntStream.range(0, roster.days())
                .map(day -> Lines.cover(lines, day) - own.range(day).min())
                .max()
                .orElseThrow();
        return requests(
                roster,
                day -> new Range(
                        own.range(day).min(),
                        Math.min(own.range(day).max(), own.range(day).min() + surplus)));
    }

    private static Requests requests(Roster roster, IntFunction<Range> ranges) {
        @Nullable Bound[] byDay = new Bound[roster.days()];
        Arrays.setAll(byDay, day -> new Bound(ranges.apply(day), roster.staff().rule()));
        return new Requests(byDay);
    }
}
