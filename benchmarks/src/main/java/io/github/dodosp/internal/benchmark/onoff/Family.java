package io.github.dodosp.internal.benchmark.onoff;

import io.github.dodosp.internal.benchmark.support.Specs;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.line.LineConstraints;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.support.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded specs of any size. Requests are read off a random schedule, so all are feasible but the overbooked. */
enum Family {
    /** No minimum runs, and exact requests. */
    ROUND_ROBIN("1..5", "1..4"),
    /** No minimum runs, and request intervals. */
    POTENTIAL("1..5", "1..4"),
    /** No totals. */
    COUNTERS("2..5", "2..4"),
    /** Identical workers who each work exactly the same number of days, and exact requests. */
    TIGHT_TOTALS("2..5", "2..4"),
    /** Leave, part-timers, narrow totals and limits on weekends. */
    LEAVE("2..5", "2..4"),
    /** The same, but ten days need one worker-day more than the workers can give, and the others less than they did. */
    OVERBOOKED("2..5", "2..4");

    private static final int OVERBOOKED_DAYS = 10;

    private final String runs;

    Family(String on, String off) {
        runs = "consecutive on: " + on + "\nconsecutive off: " + off + "\n";
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Roster roster(int days, int workers) {
        return Specs.parse(spec(days, workers));
    }

    String spec(int days, int workers) {
        Random random = new Random(31L * days + workers);
        String spec = staff(days, workers, random);
        Roster free = Specs.parse(spec);
        LineProgramme programme = new LineProgramme(Deadline.never());
        int[] cover = new int[days];
        int[] prices = new int[days];
        int[] window = new int[days];
        int first = random.nextInt(days - OVERBOOKED_DAYS);
        Arrays.fill(window, first, first + OVERBOOKED_DAYS, -1);
        long capacity = 0;
        for (int worker = 0; worker < workers; worker++) {
            LineConstraints constraints =
                    new LineConstraints(free, free.staff().cohortOf(worker).rules());
            byte[] line = new byte[days];
            Arrays.setAll(prices, day -> random.nextInt(201) - 100);
            if (!programme.find(constraints, prices, line)) {
                throw new IllegalStateException("worker " + worker + " of " + label() + " has no line");
            }
            Arrays.setAll(cover, day -> cover[day] + line[day]);
            capacity -= this == OVERBOOKED ? programme.least(constraints, window) : 0;
        }
        for (int day = 0; this == OVERBOOKED && day < days; day++) {
            cover[day] = window[day] < 0 ? (int) ((capacity + 1 + day - first) / OVERBOOKED_DAYS) : cover[day] * 3 / 4;
        }
        return spec
                + Arrays.stream(cover)
                        .mapToObj(this::request)
                        .collect(Collectors.joining(", ", "requests { daily: ", " }\n"));
    }

    private String request(int cover) {
        return switch (this) {
            case ROUND_ROBIN, TIGHT_TOTALS -> Integer.toString(cover);
            case POTENTIAL, COUNTERS -> cover + ".." + (cover + 1);
            case LEAVE, OVERBOOKED -> cover + "..";
        };
    }

    private String staff(int days, int workers, Random random) {
        String head = "days " + days + " from 2027-01-04\nworkers " + workers + "\n";
        int half = days / 2;
        return switch (this) {
            case ROUND_ROBIN, POTENTIAL ->
                head + "bounds {\n" + runs + "total on: " + (half - 1) + ".." + (half + 1) + "\n}\n";
            case COUNTERS -> head + "bounds {\n" + runs + "}\n";
            case TIGHT_TOTALS -> head + "bounds {\n" + runs + "total on: " + (half + days / 14) + "\n}\n";
            case LEAVE, OVERBOOKED ->
                head + "edges open\nbounds {\n" + runs + "weekends on: .." + (days / 7 * 3 / 4) + "\n}\n"
                        + IntStream.rangeClosed(1, workers)
                                .mapToObj(worker -> own(worker, days, random))
                                .collect(Collectors.joining());
        };
    }

    private static String own(int worker, int days, Random random) {
        BitSet leave = new BitSet();
        StringBuilder block = new StringBuilder("worker W" + worker + " {\n");
        for (int spells = random.nextInt(2 + days / 60); spells > 0; spells--) {
            int first = 1 + random.nextInt(days - 7);
            int last = first + 1 + random.nextInt(6);
            leave.set(first, last + 1);
            block.append("leave: day " + first + ".." + last + "\n");
        }
        boolean partTime = random.nextInt(5) == 0;
        int total = (days - leave.cardinality()) * (partTime ? 38 : 55) / 100;
        return block + (partTime ? "consecutive on: 1..3\nconsecutive off: 2..6\n" : "") + "total on: " + (total - 1)
                + ".." + (total + 1) + "\n}\n";
    }

    /** The paper's reduction of a solvable 3-partition instance: blocks of days that need one worker each. */
    static Roster partition(int workers, int target) {
        Random random = new Random(workers);
        List<Integer> items = new ArrayList<>();
        while (items.size() < 3 * workers) {
            int a = target / 4 + 1 + random.nextInt(target / 4 - 1);
            int b = target / 4 + 1 + random.nextInt(target / 4 - 1);
            if (4 * (target - a - b) > target && 2 * (target - a - b) < target) {
                items.addAll(List.of(a, b, target - a - b));
            }
        }
        Collections.shuffle(items, random);
        return Specs.parse("days " + (workers * (target + 3) + 1) + "\nworkers " + workers
                + "\nbounds {\nconsecutive on: " + target / 4
                + "..\ntotal on: .." + target + "\n}\n"
                + items.stream()
                        .map(item -> ", 1".repeat(item) + ", 0")
                        .collect(Collectors.joining("", "requests { daily: 0", " }\n")));
    }
}
