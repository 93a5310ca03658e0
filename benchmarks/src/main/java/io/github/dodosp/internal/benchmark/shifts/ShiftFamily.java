package io.github.dodosp.internal.benchmark.shifts;

import io.github.dodosp.internal.benchmark.support.Specs;
import io.github.dodosp.internal.model.Roster;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Seeded specs of any size with three shifts. Their requests and hours are read off a hidden schedule, so all are feasible. */
enum ShiftFamily {
    /** Runs, forward rotation, and each worker's own hours. The requests are that schedule's cover, give or take a tenth. */
    CONTRACTS("""
            consecutive on: 2..5
            consecutive off: 2..
            never: Late then Early
            never: Night then Early or Late
            """),
    /** The same requests and hours, under rest and sliding windows. */
    WORKING_TIME("""
            consecutive on: ..5
            consecutive off: 2..
            consecutive Night: ..4
            rest: 11h..
            off after Night: 2..
            hours in any 7 days: ..50h
            Night in any 14 days: ..10
            """),
    /** One rotation for all, with exact requests. */
    ROTATION("""
            consecutive on: 2..6
            consecutive off: 2..4
            consecutive Night: ..4
            never: Late then Early
            never: Night then Early or Late
            """);

    private static final List<String> SHIFTS = List.of("Early", "Late", "Night");
    private static final List<Integer> HOURS = List.of(0, 8, 8, 10);

    private final String bounds;

    ShiftFamily(String bounds) {
        this.bounds = bounds;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The hidden schedule, worker after worker: two to four days that rotate forwards, then two to four off. */
    static int[] hidden(int days, int workers, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int[] cells = new int[days * workers];
        int cell = 0;
        while (cell < cells.length) {
            int left = cells.length - cell;
            // The last blocks are sized to fill the cells, so that the end joins the start.
            int block = left <= 8 ? left : Math.min(left - 4, 5 + random.nextInt(3));
            int on = Math.min(block - 2, Math.max(block - 4, 3 + random.nextInt(2)));
            int shift = 1 + random.nextInt(3);
            for (int day = 0; day < on; day++) {
                cells[cell + day] = shift;
                shift += shift < 3 && random.nextInt(6) == 0 ? 1 : 0;
            }
            cell += block;
        }
        return cells;
    }

    Roster roster(int days, int workers, long seed) {
        int[] cells = hidden(days, workers, seed);
        StringBuilder spec = new StringBuilder("days " + days + " from 2027-01-04\nworkers " + workers + "\nedges "
                + (this == ROTATION ? "rotating" : "open")
                + "\nshifts {\nEarly: 07:00..15:00\nLate: 14:00..22:00\nNight: 21:30..07:30\n}\nbounds {\n" + bounds
                + "}\n");
        for (int shift = 1; shift <= SHIFTS.size(); shift++) {
            int[] cover = new int[days];
            for (int cell = 0; cell < cells.length; cell++) {
                cover[cell % days] += cells[cell] == shift ? 1 : 0;
            }
            spec.append(Arrays.stream(cover)
                    .mapToObj(this::request)
                    .collect(Collectors.joining(", ", "requests on " + SHIFTS.get(shift - 1) + " { daily: ", " }\n")));
        }
        for (int worker = 0; this != ROTATION && worker < workers; worker++) {
            int hours = Arrays.stream(cells, worker * days, (worker + 1) * days)
                    .map(HOURS::get)
                    .sum();
            spec.append("worker W" + (worker + 1) + " { total hours: " + (hours - 8) + "h.." + (hours + 8) + "h }\n");
        }
        return Specs.parse(spec.toString());
    }

    private String request(int cover) {
        return this == ROTATION ? Integer.toString(cover) : (cover - cover / 10) + ".." + (cover + (cover + 9) / 10);
    }
}
