package io.github.dodosp.internal.price;

import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.line.Lines;
import io.github.dodosp.internal.problem.Crew;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Team;
import io.github.dodosp.internal.problem.Weights;
import java.util.Arrays;
import java.util.List;

/** Tests weights for a counting certificate. Lines that nearly meet the requests dismiss most weights at a glance. */
public final class Balance {
    private static final int RADIUS = 2;

    private final Problem problem;
    private final LineProgramme programme;
    private final List<Team> teams;
    private final int[] cover;
    private final int[] prices;
    private final byte[] line;

    /** It must not outlive a change to the lines. */
    Balance(Problem problem, LineProgramme programme, List<Team> teams, int[] cover) {
        this.problem = problem;
        this.programme = programme;
        this.teams = teams;
        this.cover = cover;
        prices = new int[problem.lineLength()];
        line = new byte[problem.lineLength()];
    }

    /** The steps taken so far. */
    public long work() {
        return programme.work();
    }

    /** What one slot's weight adds to the shortfall of the lines at hand. Weights can hold only if the sum is positive. */
    public long margin(int slot, int weight) {
        return (long) weight * ((weight > 0 ? problem.min(slot) : problem.max(slot)) - cover[slot]);
    }

    /** Better and better lines eat into the shortfall. The weights hold if the best ones leave some. */
    public boolean holds(int[] weights) {
        long shortfall = 0;
        for (int slot = 0; slot < weights.length; slot++) {
            shortfall += margin(slot, weights[slot]);
        }
        if (shortfall <= 0) {
            return false;
        }
        int[] best = new int[problem.crews().size()];
        int[] bounds = new int[best.length];
        Arrays.fill(best, LineProgramme.NONE);
        for (Team team : teams) {
            int index = team.crew();
            Crew crew = problem.crews().get(index);
            crew.price(weights, prices);
            int cost = Lines.cost(team.line(), prices);
            if (best[index] == LineProgramme.NONE) {
                int bound = programme.ignoringCounts(crew.track(), prices, line);
                best[index] = bound;
                if (bound < cost && !crew.track().countsHold(line)) {
                    System.arraycopy(team.line(), 0, line, 0, line.length);
                    best[index] = programme.near(crew.track(), prices, line, RADIUS);
                }
                bounds[index] = bound;
            }
            shortfall -= (long) team.size() * Math.max(0, cost - best[index]);
            if (shortfall <= 0) {
                return false;
            }
        }
        return holdsExactly(weights, best, bounds);
    }

    /** Each crew's least cost lies between its bound and its best line, and is worked out only while that matters. */
    private boolean holdsExactly(int[] weights, int[] best, int[] bounds) {
        long atMost = Weights.need(problem, weights);
        long atLeast = atMost;
        for (int index = 0; index < best.length; index++) {
            atMost += (long) problem.crews().get(index).size() * best[index];
            atLeast += (long) problem.crews().get(index).size() * bounds[index];
        }
        for (int index = 0; index < best.length && atMost > 0 && atLeast <= 0; index++) {
            if (best[index] != bounds[index]) {
                Crew crew = problem.crews().get(index);
                crew.price(weights, prices);
                int least = programme.least(crew.track(), prices);
                atMost -= (long) crew.size() * (best[index] - least);
                atLeast += (long) crew.size() * (least - bounds[index]);
            }
        }
        return atLeast > 0;
    }
}
