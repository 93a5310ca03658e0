package io.github.dodosp.internal.testing;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.WeekendDays;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded rosters that are small enough for brute force. */
public final class SmallRosters {
    private static final List<Edges> LINE_EDGES = List.of(Edges.CLOSED, Edges.OPEN, Edges.CYCLIC);

    private final Random random;
    private final long seed;
    private final int days;
    private final RosterBuilder builder;

    private SmallRosters(long seed, int mostDays) {
        this.seed = seed;
        random = new Random(new SplittableRandom(seed).nextLong());
        days = 1 + Math.max(random.nextInt(mostDays), random.nextInt(mostDays));
        builder = new RosterBuilder(days);
    }

    /** Identical workers and closed edges, as in the paper. */
    public static Roster paper(long seed, boolean minimumRuns, boolean totals, boolean exact) {
        SmallRosters rosters = new SmallRosters(seed, 8);
        rosters.builder.workers(1 + rosters.random.nextInt(4), rosters.bounds(minimumRuns, totals));
        return rosters.withRequests(exact);
    }

    /** Identical workers with any bounds and edges, and requests that often suit other numbers of them. */
    public static Roster identical(long seed, int mostDays) {
        boolean rotating = seed % 7 == 3;
        SmallRosters rosters = new SmallRosters(seed, rotating ? 4 : mostDays);
        rosters.calendar(rotating ? Edges.ROTATING : LINE_EDGES.get(Math.max(0, rosters.random.nextInt(5) - 2)));
        rosters.builder.workers(
                1 + rosters.random.nextInt(3), seed % 3 == 0 ? rosters.anyBounds() : rosters.bounds(true, true));
        return rosters.withRequests(seed % 4 == 0);
    }

    /** Any mix of rules. */
    public static Roster mixed(long seed) {
        if (seed % 11 == 4) {
            return rotating(seed);
        }
        SmallRosters rosters = new SmallRosters(seed, seed % 10 == 0 ? 10 : 8);
        rosters.staff(1 + rosters.random.nextInt(rosters.days > 8 ? 3 : 4));
        return withPast(rosters.withRequests(rosters.random.nextBoolean()), seed % 7 == 5, seed);
    }

    private static Roster withPast(Roster roster, boolean wanted, long seed) {
        return wanted && !roster.edges().wraps()
                ? roster.withHorizon(roster.horizon().withPast(1 + new SplittableRandom(seed).nextInt(roster.days())))
                : roster;
    }

    /** A rotation of at most 14 cells. */
    public static Roster rotating(long seed) {
        SmallRosters rosters = new SmallRosters(seed, 7);
        rosters.calendar(Edges.ROTATING);
        rosters.builder.workers(
                Math.max(1, Math.min(6, 14 / rosters.days) - rosters.random.nextInt(2)), rosters.anyBounds());
        return rosters.withRequests(rosters.random.nextBoolean());
    }

    /** One worker with any mix of rules, some of them dropped, and no requests. */
    public static Roster single(long seed, int mostDays) {
        SmallRosters rosters = new SmallRosters(seed, mostDays);
        rosters.staff(1);
        Roster roster = withPast(rosters.builder.build(), seed % 3 == 1, seed);
        return seed % 4 == 0 ? roster.keeping(rule -> (rule.line() + seed / 4) % 3 != 0) : roster;
    }

    /** Horizons often begin shortly before a weekend, so that short ones can hold two. The on/off solvers take one of a day or two. */
    private void calendar(Edges edges) {
        builder.start(LocalDate.of(2027, 1, 1 + random.nextInt(random.nextBoolean() ? 2 : 7)));
        builder.weekStart(DayOfWeek.of(1 + random.nextInt(7))).edges(edges);
        if (seed % 13 < 5) {
            builder.weekend(new WeekendDays(DayOfWeek.FRIDAY.plus(seed / 13), seed % 13 < 2 ? 1 : 2));
        }
    }

    private void staff(int workers) {
        Edges edges = LINE_EDGES.get(random.nextInt(LINE_EDGES.size()));
        calendar(edges);
        Map<OnOffMeasure, Bound> common = anyBounds();
        for (int left = workers; left > 0; ) {
            int count = 1 + random.nextInt(left);
            left -= count;
            List<FixedDayRule> fixed = new ArrayList<>();
            for (FixedDayRule.Kind kind :
                    List.of(FixedDayRule.Kind.ON, FixedDayRule.Kind.OFF, FixedDayRule.Kind.LEAVE)) {
                if (random.nextInt(4) == 0) {
                    fixed.add(new FixedDayRule(
                            kind,
                            fixedDays(kind, fixed),
                            builder.rule(kind.name()),
                            kind == FixedDayRule.Kind.LEAVE && seed % 5 == 0));
                }
            }
            int length = 1 + random.nextInt(4);
            boolean on = random.nextBoolean();
            History before = random.nextInt(3) > 0 || edges.wraps()
                    ? null
                    : History.ofRun(on, length, on ? length : length - random.nextInt(2), builder.rule("before"));
            builder.workers(count, RosterBuilder.rules(random.nextBoolean() ? common : anyBounds(), fixed, before));
            for (String group : List.of("a", "b")) {
                if (workers > 1 && random.nextInt(6) == 0) {
                    builder.lastWorkersJoin(group);
                }
            }
        }
    }

    private DaySet fixedDays(FixedDayRule.Kind kind, List<FixedDayRule> earlier) {
        return DaySet.where(
                days,
                day -> random.nextInt(5) == 0
                        && (kind == FixedDayRule.Kind.LEAVE
                                || earlier.stream()
                                        .noneMatch(line -> line.days().contains(day))));
    }

    private Map<OnOffMeasure, Bound> anyBounds() {
        Map<OnOffMeasure, Bound> bounds = bounds(true, true);
        if (random.nextInt(5) == 0) {
            int min = random.nextInt(6);
            bounds.put(
                    OnOffMeasure.ON_PER_WEEK,
                    builder.bound(min, random.nextInt(4) == 0 ? Range.NO_MAX : Math.max(min, 2 + random.nextInt(3))));
        }
        for (OnOffMeasure measure : List.of(OnOffMeasure.WEEKENDS_ON, OnOffMeasure.SPLIT_WEEKENDS)) {
            if (random.nextInt(5) == 0) {
                int max = random.nextInt(2 + days / 14);
                bounds.put(
                        measure,
                        builder.bound(random.nextInt(3) == 0 ? max : 0, random.nextInt(8) == 0 ? Range.NO_MAX : max));
            }
        }
        return bounds;
    }

    private Map<OnOffMeasure, Bound> bounds(boolean minimumRuns, boolean totals) {
        Map<OnOffMeasure, Bound> bounds = new EnumMap<>(OnOffMeasure.class);
        for (OnOffMeasure measure : List.of(OnOffMeasure.CONSECUTIVE_ON, OnOffMeasure.CONSECUTIVE_OFF)) {
            if (random.nextInt(4) > 0) {
                int min = minimumRuns ? random.nextInt(random.nextInt(20) == 0 ? 11 : 4) : random.nextInt(2);
                int max = random.nextInt(3) == 0 ? Range.NO_MAX : min + random.nextInt(4);
                bounds.put(measure, builder.bound(min, max));
            }
        }
        for (OnOffMeasure measure : List.of(OnOffMeasure.TOTAL_ON, OnOffMeasure.TOTAL_OFF)) {
            if (totals && random.nextInt(measure == OnOffMeasure.TOTAL_ON ? 2 : 4) == 0) {
                int middle = days / 3 + random.nextInt(days / 3 + 2);
                int min = random.nextInt(3) == 0 ? 0 : middle;
                bounds.put(
                        measure,
                        builder.bound(min, random.nextInt(4) == 0 ? Range.NO_MAX : middle + random.nextInt(2)));
            }
        }
        return bounds;
    }

    /** Requests around the cover of random valid lines, of which a few are then moved. */
    private Roster withRequests(boolean exact) {
        Roster staffed = builder.build();
        List<DaySet> chosen = new ArrayList<>();
        for (int worker = 0; worker < staffed.workers(); worker++) {
            List<DaySet> lines = BruteForce.lines(staffed, worker);
            chosen.add(lines.isEmpty() ? DaySet.EMPTY : lines.get(random.nextInt(lines.size())));
        }
        request(null, chosen, exact, 7);
        for (Group group : staffed.groups()) {
            request(group.name(), group.members().stream().map(chosen::get).toList(), false, 12);
        }
        return builder.build();
    }

    private void request(String group, List<DaySet> lines, boolean exact, int forms) {
        int[] cover = new int[days];
        lines.forEach(line -> line.stream().forEach(cell -> cover[cell % days]++));
        for (int moves = random.nextInt(3); moves > 0; moves--) {
            int from = random.nextInt(days);
            cover[from] = Math.max(0, cover[from] - 1);
            int to = random.nextInt(days);
            cover[to] = Math.min(lines.size() + (random.nextInt(20) == 0 ? 1 : 0), cover[to] + 1);
        }
        for (int day = 0; day < days; day++) {
            int form = exact ? 0 : random.nextInt(forms);
            if (form < 6) {
                int min = form == 3 ? 0 : cover[day];
                builder.request(group, day, min, form == 4 ? Range.NO_MAX : cover[day] + (form == 5 ? 1 : 0));
            }
        }
    }
}
