package io.github.dodosp.internal.price;

import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.line.Lines;
import io.github.dodosp.internal.problem.Crew;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a counting certificate in the prices. On a roster that has one they grow along it, so they are scaled to a
 * few small whole numbers and tested, the cheap tests first.
 */
final class Prospector {
    private static final int[] LARGEST_WEIGHTS = {1, 2, 3, 5, 8, 40, 250};
    private static final int RADIUS = 4;

    private final Problem problem;
    private final LineProgramme programme;
    private final double[] earlier;
    private final int[] prices;
    private final byte[] line;

    Prospector(Problem problem, LineProgramme programme) {
        this.problem = problem;
        this.programme = programme;
        earlier = new double[problem.slots()];
        prices = new int[problem.days()];
        line = new byte[problem.days()];
    }

    /** Tries the prices as they stand, and their growth since the last call. */
    int @Nullable [] search(Market market, List<Team> teams) {
        double[] level = new double[earlier.length];
        double[] growth = new double[earlier.length];
        for (int slot = 0; slot < level.length; slot++) {
            level[slot] = -market.lambda(slot);
            growth[slot] = level[slot] - earlier[slot];
            earlier[slot] = level[slot];
        }
        List<int[]> tried = new ArrayList<>();
        for (int largest : LARGEST_WEIGHTS) {
            for (double[] direction : List.of(level, growth)) {
                int[] weights = round(direction, largest);
                if (isNew(weights, tried) && holds(weights, market, teams)) {
                    return weights;
                }
            }
        }
        return null;
    }

    private static boolean isNew(int[] weights, List<int[]> tried) {
        for (int[] other : tried) {
            if (Arrays.equals(weights, other)) {
                return false;
            }
        }
        return tried.add(weights);
    }

    private int[] round(double[] direction, int largest) {
        double peak = 0;
        for (double value : direction) {
            peak = Math.max(peak, Math.abs(value));
        }
        int[] weights = new int[direction.length];
        for (int slot = 0; slot < weights.length && peak > 0; slot++) {
            int weight = (int) Math.round(direction[slot] / peak * Math.min(largest, problem.weightLimit()));
            weights[slot] = (weight > 0 ? problem.min(slot) > 0 : problem.boundsAbove(slot)) ? weight : 0;
        }
        return weights;
    }

    /** Better and better lines eat into the shortfall. The weights hold if the best ones leave some. */
    private boolean holds(int[] weights, Market market, List<Team> teams) {
        long shortfall = problem.need(weights);
        for (int slot = 0; slot < weights.length; slot++) {
            shortfall -= (long) weights[slot] * market.cover(slot);
        }
        if (shortfall <= 0) {
            return false;
        }
        int[] best = new int[problem.crews().size()];
        Arrays.fill(best, LineProgramme.NONE);
        for (Team team : teams) {
            Crew crew = problem.crews().get(team.crew());
            crew.price(weights, prices);
            if (best[team.crew()] == LineProgramme.NONE) {
                System.arraycopy(team.line(), 0, line, 0, line.length);
                best[team.crew()] = programme.near(crew.track(), prices, line, RADIUS);
            }
            int cost = Lines.cost(team.line(), prices);
            shortfall -= (long) team.size() * Math.max(0, cost - best[team.crew()]);
            if (shortfall <= 0) {
                return false;
            }
        }
        shortfall = problem.need(weights);
        for (int crew = 0; crew < best.length; crew++) {
            shortfall += (long) problem.crews().get(crew).size() * best[crew];
        }
        for (int index = 0; index < best.length && shortfall > 0; index++) {
            Crew crew = problem.crews().get(index);
            crew.price(weights, prices);
            shortfall -= (long) crew.size() * (best[index] - programme.least(crew.track(), prices));
        }
        return shortfall > 0;
    }
}
