package io.github.dodosp.internal.onoff.line;

import java.util.Arrays;

/**
 * Lagrangian relaxation of the total, which often gives a line's least cost without the total as a dimension of the
 * table. Charging each day on an extra price, and refunding it for the days that the total allows, gives a lower bound.
 * The best such price is where a line with too many days on and one with too few cost the same. A valid line that meets
 * the bound is optimal.
 */
final class TotalPrice {
    /** The bound was not met, so the full programme must decide. */
    static final int OPEN = Integer.MIN_VALUE;

    /** Below this many days the full programme is as quick. */
    private static final int SHORT_HORIZON = 8;

    private static final int MOST_ROUNDS = 24;

    private TotalPrice() {}

    /** Takes the cheapest line when the totals are ignored, with or without the counters. Returns the least cost, NONE or OPEN. */
    static int settle(
            LineProgramme programme, LineConstraints constraints, int[] prices, byte[] cheapest, boolean withCounters) {
        int days = constraints.days();
        if (constraints.minTotal() > constraints.maxTotal()) {
            return LineProgramme.NONE;
        }
        if (days < SHORT_HORIZON) {
            return OPEN;
        }
        int sign = ByteLines.total(cheapest) > constraints.maxTotal() ? 1 : -1;
        int limit = sign > 0 ? constraints.maxTotal() : constraints.minTotal();
        int[] charged = new int[days];
        Arrays.fill(charged, sign);
        byte[] outside = cheapest.clone();
        byte[] inside = new byte[days];
        programme.ignoringTotal(constraints, charged, inside, withCounters);
        if (sign * (ByteLines.total(inside) - limit) > 0) {
            return LineProgramme.NONE;
        }
        for (int round = 0; round < MOST_ROUNDS; round++) {
            // The extra price is rise / scale.
            long scale = (long) sign * (ByteLines.total(outside) - ByteLines.total(inside));
            long rise = (long) ByteLines.cost(inside, prices) - ByteLines.cost(outside, prices);
            long divisor = gcd(scale, Math.abs(rise));
            scale /= divisor;
            rise /= divisor;
            for (int day = 0; day < days; day++) {
                long price = scale * prices[day] + sign * rise;
                if (Math.abs(price) > LineProgramme.priceLimit(days)) {
                    return OPEN;
                }
                charged[day] = (int) price;
            }
            byte[] line = new byte[days];
            int cost = programme.ignoringTotal(constraints, charged, line, withCounters);
            if (cost == ByteLines.cost(outside, charged)) {
                long bound = -Math.floorDiv(sign * rise * limit - cost, scale);
                boolean met = programme.reaches(constraints, prices, splice(inside, outside, limit), (int) bound)
                        || (constraints.witness != null
                                && programme.reaches(constraints, prices, constraints.witness, (int) bound));
                return met ? (int) bound : OPEN;
            }
            if (sign * (ByteLines.total(line) - limit) > 0) {
                outside = line;
            } else {
                inside = line;
            }
        }
        return OPEN;
    }

    /** A guide with the given total: the start of one line, then the rest of the other. */
    private static byte[] splice(byte[] start, byte[] rest, int total) {
        byte[] guide = rest.clone();
        int sum = ByteLines.total(guide);
        for (int day = 0; day < guide.length && sum != total; day++) {
            sum += start[day] - guide[day];
            guide[day] = start[day];
        }
        return guide;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
