package io.github.dodosp.internal.onoff.improve;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.onoff.line.ByteLines;
import io.github.dodosp.internal.source.SourceRef;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stricter rosters, whose schedules are all schedules of the roster itself. */
final class RestrictedRosters {

    /** A margin so wide that it puts no bound on a worker's load. */
    static final int FREE = 1 << 20;

    /** Picks some of the workers' days. */
    interface Cells {
        boolean has(int worker, int day);
    }

    private RestrictedRosters() {}

    /** With these cells fixed as they are in the lines. */
    static Roster keeping(Roster roster, List<byte[]> lines, Cells kept) {
        SourceRef rule = roster.staff().source();
        return roster.withStaff(roster.staff().eachWith(worker -> {
            byte[] line = lines.get(worker);
            DaySet days = DaySet.where(line.length, day -> kept.has(worker, day));
            return roster.staff().cohortOf(worker).rules().fixing(days, day -> line[day] == 1, rule);
        }));
    }

    /**
     * With each worker's load held near its fair share, and no day's surplus above the largest that these lines have.
     */
    static Roster toShares(Roster roster, List<byte[]> lines, FairShares shares, int spareDays, int spareWeekends) {
        return toShares(roster, lines, shares, Workload.WEEKENDS.of(lines, roster.horizon()), spareDays, spareWeekends);
    }

    /** With the cover of these lines, and shares of as few weekends as that cover needs. */
    static Roster toFewestWeekends(Roster roster, List<byte[]> lines, FairShares shares) {
        int[] weekends = Workload.WEEKENDS.of(lines, roster.horizon());
        long all = Math.max(1, IntStream.of(weekends).sum());
        // A weekend needs as many workers as its busiest day.
        int[] cover = IntStream.range(0, roster.days())
                .map(day -> ByteLines.cover(lines, day))
                .toArray();
        long fewest = IntStream.rangeClosed(1, roster.workers())
                .map(level -> roster.horizon().weekendsOn(day -> cover[day] >= level))
                .sum();
        long sum = 0;
        for (int worker = 0; worker < weekends.length; worker++) {
            long before = sum * fewest / all;
            sum += weekends[worker];
            weekends[worker] = (int) (sum * fewest / all - before);
        }
        return toShares(roster, lines, shares, weekends, 0, 0).withRequests(exactly(roster, lines));
    }

    private static Roster toShares(
            Roster roster, List<byte[]> lines, FairShares shares, int[] weekendsOn, int spareDays, int spareWeekends) {
        List<Range> days = shares.shares(Workload.DAYS, Workload.DAYS.of(lines, roster.horizon()));
        List<Range> weekends = shares.shares(Workload.WEEKENDS, weekendsOn);
        Staff staff = roster.staff().eachWith(worker -> {
            WorkerRules rules =
                    near(roster, roster.staff().cohortOf(worker).rules(), Workload.DAYS, days.get(worker), spareDays);
            return near(roster, rules, Workload.WEEKENDS, weekends.get(worker), spareWeekends);
        });
        return roster.withStaff(staff).withRequests(capped(roster, lines));
    }

    /** Requests that ask for exactly the cover of these lines. */
    static Requests exactly(Roster roster, List<byte[]> lines) {
        return requests(roster, day -> new Range(ByteLines.cover(lines, day), ByteLines.cover(lines, day)));
    }

    private static WorkerRules near(Roster roster, WorkerRules rules, Workload load, Range share, int spare) {
        Range own = rules.range(load.measure);
        int min = Math.min(own.max(), Math.max(own.min(), share.min() - spare));
        int max = Math.max(min, Math.min(own.max(), share.max() + spare));
        return rules.with(
                load.measure.measure(),
                new Bound(new Range(min, max), roster.staff().source()));
    }

    private static Requests capped(Roster roster, List<byte[]> lines) {
        Requests own = roster.requests();
        int surplus = IntStream.range(0, roster.days())
                .map(day -> ByteLines.cover(lines, day) - own.range(day).min())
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
        Arrays.setAll(byDay, day -> new Bound(ranges.apply(day), roster.staff().source()));
        return new Requests(byDay);
    }
}
