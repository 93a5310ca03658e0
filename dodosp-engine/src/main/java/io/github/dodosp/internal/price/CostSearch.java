package io.github.dodosp.internal.price;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.problem.Crew;
import io.github.dodosp.internal.problem.Noise;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The price search with a cost on each worker's days. The weight of the costs swings: it rises whenever the requests
 * are met, which pulls the lines away to cheaper ones, and then fades until the prices have brought them back. Each
 * return is a schedule. It proves nothing, and cannot tell when it has the best.
 */
public final class CostSearch {

    /** The cost that counts as much as a worker missing from a request. */
    public static final int UNIT = Market.UNIT;

    private static final double FIRST_LEAN = 1;
    private static final double MOST_LEAN = 1;
    private static final double RISE = 2;
    private static final double FADE = 0.95;
    private static final double LEAST_LEAN = 0.002;
    private static final int NOISE = UNIT / 16;
    private static final int STEPS_PER_CELL = 12;

    private final Problem problem;
    private final LineProgramme programme;
    private final Market market;
    private final List<Team> teams;
    private final Lineup lineup;
    private final double spread;
    private double lean = FIRST_LEAN;
    private long rounds;

    private CostSearch(Problem problem, List<Team> teams, double spread, LineProgramme programme, Noise noise) {
        this.problem = problem;
        this.teams = teams;
        this.spread = spread;
        this.programme = programme;
        market = new Market(problem, Double.MAX_VALUE);
        if (problem.roster().edges() == Edges.ROTATING) {
            lineup = new Ring(problem, market, teams.get(0), programme, noise);
        } else {
            byte[] nobody = new byte[problem.days()];
            teams.forEach(team -> market.move(problem.crews().get(team.crew()), 1, nobody, team.line()));
            lineup = new Workforce(problem, market, teams, 1, programme, noise);
        }
    }

    /**
     * Starts from each worker's line, or from a valid one close to it. Returns null if a worker has none.
     *
     * @param costs for each worker and day
     * @param spread the cost, in units, of the square of each day's cover above its minimum
     */
    public static @Nullable CostSearch from(
            Problem problem, List<byte[]> lines, List<int[]> costs, double spread, Noise noise, Deadline deadline) {
        LineProgramme programme = new LineProgramme(deadline);
        Roster roster = problem.roster();
        int joined = problem.lineLength() / problem.days();
        List<Team> teams = new ArrayList<>();
        Map<Crew, Integer> indexes = new HashMap<>();
        problem.crews().forEach(crew -> indexes.put(crew, indexes.size()));
        int[] prices = new int[problem.lineLength()];
        for (int first = 0; first < lines.size(); first += joined) {
            byte[] line = new byte[prices.length];
            int[] own = new int[prices.length];
            for (int part = 0; part < joined; part++) {
                System.arraycopy(lines.get(first + part), 0, line, part * problem.days(), problem.days());
                System.arraycopy(costs.get(first + part), 0, own, part * problem.days(), problem.days());
            }
            int scale = Math.min(UNIT, LineProgramme.priceLimit(prices.length) / 2);
            noise.fill(prices, Math.min(NOISE, scale / 8));
            Arrays.setAll(prices, cell -> prices[cell] + scale * (1 - 2 * line[cell]));
            Crew crew = problem.crewOf(roster.staff().cohortOf(first));
            if (!programme.find(crew.track(), prices, line)) {
                return null;
            }
            teams.add(new Team(Objects.requireNonNull(indexes.get(crew)), 1, line, own));
        }
        return new CostSearch(problem, teams, spread, programme, noise);
    }

    /** The steps taken so far. */
    public long work() {
        return programme.work()
                + rounds * STEPS_PER_CELL * problem.days() * problem.roster().workers();
    }

    /** Moves every line about once. Returns the workers' lines if they then meet the requests, and else null. */
    public @Nullable List<byte[]> round() {
        boolean met = market.missing() == 0;
        if (rounds++ > 0 || !met) {
            lean = met ? Math.min(MOST_LEAN, lean * RISE) : Math.max(LEAST_LEAN, lean * FADE);
            market.lean(lean, spread);
            lineup.round(met ? -1 : 0);
        }
        if (market.missing() > 0) {
            return null;
        }
        List<byte[]> lines = new ArrayList<>();
        for (Team team : teams) {
            for (int first = 0; first < team.line().length; first += problem.days()) {
                lines.add(Arrays.copyOfRange(team.line(), first, first + problem.days()));
            }
        }
        return lines;
    }
}
