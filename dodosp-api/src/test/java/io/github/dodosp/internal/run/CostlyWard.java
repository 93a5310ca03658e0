package io.github.dodosp.internal.run;

/** A spec whose least cost takes far longer to prove than a schedule takes to find. */
public final class CostlyWard {
    private CostlyWard() {}

    /** No two workers are alike. */
    public static String spec(int days, int workers) {
        StringBuilder spec = new StringBuilder("""
                days %d
                workers %d
                shifts {
                  Early: 07:00..15:00
                  Late: 14:00..21:30
                  Night: 21:00..07:00
                }
                requests on Early { prefer daily: %d cost 17 under, 2 over }
                requests on Late { prefer daily: %3$d cost 13 under, 3 over }
                requests on Night { prefer daily: %3$d cost 19 under, 1 over }
                bounds {
                  rest: 11h..
                  total hours: ..%dh
                  consecutive on: ..5
                  prefer consecutive Night: 2..3 cost 5
                  prefer consecutive off: 2..3 cost 7
                  prefer split weekends: 0 cost 11
                }
                """.formatted(days, workers, workers / 4, days * 6));
        for (int worker = 1; worker <= workers; worker++) {
            spec.append("worker W%d {\nleave: day %d\nprefer Late: day %d cost %1$d\n}\n"
                    .formatted(worker, 1 + worker % days, 1 + (worker * 5 + 3) % days));
        }
        return spec.toString();
    }
}
