package io.github.dodosp.internal.benchmark.onoff;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/** Seeded specs of 28 days and 6 to 20 workers, with the rules that wards have. Not all are feasible. */
final class Wards {

    private static final List<String> RUNS =
            List.of("2..5 2..4", "2..5 1..5", "3..6 2..4", "1..5 1..", "2..4 2..6", "3..5 2..3");

    private Wards() {}

    static String spec(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int workers = 6 + random.nextInt(15);
        String[] runs = RUNS.get(random.nextInt(RUNS.size())).split(" ", -1);
        StringBuilder spec = new StringBuilder("days 28 from 2027-02-01\nworkers " + workers + "\n");
        spec.append(random.nextBoolean() ? "edges open\n" : "");
        double share = 0.35 + 0.3 * random.nextDouble();
        int room = random.nextInt(3);
        StringJoiner requests = new StringJoiner(", ", "requests { daily: ", " }\n");
        for (int day = 0; day < 28; day++) {
            int min = (int) Math.round(workers * share * (day % 7 > 4 ? 0.75 : 1) + 0.7 * random.nextGaussian());
            requests.add(Math.max(0, min) + ".." + (room == 0 ? "" : Math.max(0, min) + room + 1));
        }
        spec.append(requests).append("bounds {\nconsecutive on: " + runs[0] + "\nconsecutive off: " + runs[1] + "\n");
        spec.append(random.nextBoolean() ? "total on: " + (8 + random.nextInt(7)) + "..20\n" : "");
        spec.append(random.nextInt(3) == 0 ? "weekends on: ..3\n" : "");
        spec.append(random.nextInt(4) == 0 ? "on per week: ..5\n" : "").append("}\n");
        for (int worker = 1; worker <= workers; worker++) {
            int first = 1 + random.nextInt(24);
            spec.append(
                    switch (random.nextInt(10)) {
                        case 0 -> "worker W" + worker + " { leave: day " + first + ".." + (first + 4) + " }\n";
                        case 1 -> "worker W" + worker + " { total on: 9..13 }\n";
                        default -> "";
                    });
        }
        return spec.toString();
    }
}
