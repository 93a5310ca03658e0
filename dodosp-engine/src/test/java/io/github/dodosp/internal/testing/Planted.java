package io.github.dodosp.internal.testing;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.onoff.line.ByteLines;
import io.github.dodosp.internal.onoff.line.LineConstraints;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.support.Deadline;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded rosters on the edge of feasible: exact requests and totals read off a random schedule, then disturbed. */
public final class Planted {
    private static final int[][] RUNS = {{3, 5, 2, 4}, {2, 5, 2, 3}, {2, 6, 1, 3}, {4, 7, 2, 4}, {2, 3, 2, 5}};

    private Planted() {}

    /** 3 to 20 workers, 28 to 365 days, and 0 to 3 requests moved to another day. */
    public static Roster onTheEdge(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Shape shape = Shape.draw(random);
        return roster(random, shape.days(), shape.workers(), shape.moves());
    }

    /** Whether {@link #onTheEdge} moves no request for this seed, and so gives a feasible roster. */
    public static boolean isUndisturbed(long seed) {
        return Shape.draw(new Random(new SplittableRandom(seed).nextLong())).moves() == 0;
    }

    private record Shape(int days, int workers, int moves) {
        static Shape draw(Random random) {
            int[] horizons = {28, 28, 56, 91, 182, 365};
            return new Shape(horizons[random.nextInt(horizons.length)], 3 + random.nextInt(18), random.nextInt(4));
        }
    }

    /** It is feasible if nothing is moved. */
    public static Roster roster(Random random, int days, int workers, int moves) {
        RosterBuilder builder = new RosterBuilder(days).start(LocalDate.of(2027, 1, 4));
        if (random.nextInt(4) == 0) {
            builder.edges(Edges.OPEN);
        }
        int[] common = RUNS[random.nextInt(RUNS.length)];
        Map<OnOffMeasure, Bound> commonRuns = runs(builder, common);
        int[] cover = new int[days];
        for (int worker = 0; worker < workers; worker++) {
            boolean partTime = random.nextInt(5) == 0;
            Map<OnOffMeasure, Bound> bounds =
                    new EnumMap<>(partTime ? runs(builder, RUNS[RUNS.length - 1]) : commonRuns);
            List<FixedDayRule> fixed = new ArrayList<>();
            byte[] line = new byte[days];
            do {
                fixed.clear();
                for (int spells = random.nextInt(2 + days / 120); spells > 0; spells--) {
                    int first = random.nextInt(days);
                    int end = first + 2 + random.nextInt(9);
                    fixed.add(new FixedDayRule(
                            FixedDayRule.Kind.LEAVE,
                            DaySet.where(days, day -> day >= first && day < end),
                            builder.rule("leave")));
                }
            } while (!draw(builder, RosterBuilder.rules(bounds, fixed, null), random, line));
            DaySet off = DaySet.where(days, day -> line[day] == 0 && random.nextInt(12) == 0);
            if (random.nextBoolean() && !off.isEmpty()) {
                fixed.add(new FixedDayRule(FixedDayRule.Kind.OFF, off, builder.rule("off")));
            }
            bounds.put(OnOffMeasure.TOTAL_ON, builder.bound(ByteLines.total(line), ByteLines.total(line)));
            builder.workers(1, RosterBuilder.rules(bounds, fixed, null));
            Arrays.setAll(cover, day -> cover[day] + line[day]);
        }
        return disturbed(builder, cover, workers, moves, random);
    }

    /** Workers with the same runs and the same exact total. It is feasible if nothing is moved. */
    public static Roster identical(Random random, int days, int workers, int moves) {
        RosterBuilder builder = new RosterBuilder(days);
        Map<OnOffMeasure, Bound> bounds = new EnumMap<>(runs(builder, RUNS[random.nextInt(RUNS.length - 1)]));
        bounds.put(OnOffMeasure.TOTAL_ON, builder.bound(days * 3 / 5, days * 3 / 5));
        WorkerRules rules = RosterBuilder.rules(bounds, List.of(), null);
        int[] cover = new int[days];
        byte[] line = new byte[days];
        for (int left = workers; left > 0; ) {
            int count = Math.min(left, 1 + random.nextInt(1 + workers / 100));
            draw(builder, rules, random, line);
            Arrays.setAll(cover, day -> cover[day] + count * line[day]);
            left -= count;
        }
        return disturbed(builder.workers(workers, rules), cover, workers, moves, random);
    }

    /** A feasible rotation of 2 to 60 workers over one to four weeks, with exact requests and often more rules. */
    public static Roster rotation(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int days = 7 * (random.nextInt(3) > 0 ? 1 : 1 + random.nextInt(4));
        int workers = 2 + random.nextInt(random.nextBoolean() ? 8 : 59);
        while (true) {
            RosterBuilder builder = new RosterBuilder(days).edges(Edges.ROTATING);
            Map<OnOffMeasure, Bound> bounds = new EnumMap<>(runs(builder, RUNS[random.nextInt(RUNS.length)]));
            switch (random.nextInt(6)) {
                case 0 -> bounds.put(OnOffMeasure.ON_PER_WEEK, builder.bound(3, 5));
                case 1 -> bounds.put(OnOffMeasure.SPLIT_WEEKENDS, builder.bound(0, 0));
                case 2 -> bounds.put(OnOffMeasure.TOTAL_ON, builder.bound(days * 4 / 7, days * 5 / 7));
                default -> {}
            }
            byte[] ring = new byte[days * workers];
            if (draw(builder.workers(workers, bounds), RosterBuilder.rules(bounds, List.of(), null), random, ring)) {
                int[] cover = new int[days];
                IntStream.range(0, ring.length).forEach(cell -> cover[cell % days] += ring[cell]);
                return builder.exactly(cover).build();
            }
        }
    }

    private static Roster disturbed(RosterBuilder builder, int[] cover, int workers, int moves, Random random) {
        int days = cover.length;
        for (int left = moves; left > 0; ) {
            int from = random.nextInt(days);
            int to = random.nextInt(days);
            if (cover[from] > 0 && cover[to] < workers) {
                cover[from]--;
                cover[to]++;
                left--;
            }
        }
        return builder.exactly(cover).build();
    }

    private static Map<OnOffMeasure, Bound> runs(RosterBuilder builder, int[] runs) {
        return Map.of(
                OnOffMeasure.CONSECUTIVE_ON,
                builder.bound(runs[0], runs[1]),
                OnOffMeasure.CONSECUTIVE_OFF,
                builder.bound(runs[2], runs[3]));
    }

    private static boolean draw(RosterBuilder builder, WorkerRules rules, Random random, byte[] line) {
        int[] prices = random.ints(line.length, -50, 51).toArray();
        return new LineProgramme(Deadline.never()).find(new LineConstraints(builder.build(), rules), prices, line);
    }
}
