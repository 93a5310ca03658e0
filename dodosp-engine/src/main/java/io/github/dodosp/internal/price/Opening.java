package io.github.dodosp.internal.price;

import io.github.dodosp.internal.budget.Memory;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.problem.Crew;
import io.github.dodosp.internal.problem.Noise;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Team;
import java.util.ArrayList;
import java.util.List;

/** Builds the first lines one by one, each against a proportional share of the requests. */
final class Opening {
    private Opening() {}

    /** Deals every crew into teams of at most {@code teamSize} and puts them on the market. Each must have a line. */
    static List<Team> deal(Problem problem, int teamSize, Market market, LineProgramme programme, Noise noise) {
        int days = problem.days();
        List<Team> teams = new ArrayList<>();
        long[] whole = new long[problem.slots() / days];
        for (int index = 0; index < problem.crews().size(); index++) {
            Crew crew = problem.crews().get(index);
            for (int left = crew.size(); left > 0; left -= teamSize) {
                Memory.require((days + 64L) * teams.size());
                teams.add(new Team(index, Math.min(left, teamSize), new byte[days]));
            }
            for (int row : crew.rows()) {
                whole[row / days] += crew.size();
            }
        }
        noise.shuffle(teams);
        long[] placed = new long[whole.length];
        int[] prices = new int[days];
        byte[] nobody = new byte[days];
        int limit = LineProgramme.priceLimit(days);
        for (Team team : teams) {
            Crew crew = problem.crews().get(team.crew());
            noise.fill(prices, Market.UNIT / 8);
            for (int row : crew.rows()) {
                placed[row / days] += team.size();
                double share = (double) placed[row / days] / whole[row / days];
                for (int day = 0; day < days; day++) {
                    double price = prices[day] + Market.UNIT * strain(problem, market, row + day, share, teamSize);
                    prices[day] = Math.max(-limit, Math.min(limit, (int) price));
                }
            }
            if (!programme.find(crew.track(), prices, team.line())) {
                throw new NoOpening();
            }
            market.move(crew, team.size(), nobody, team.line());
        }
        return teams;
    }

    /** How far, in teams, one more team would leave a slot above (positive) or below its share of the request. */
    private static double strain(Problem problem, Market market, int slot, double share, int teamSize) {
        double cover = market.cover(slot) + teamSize / 2.0;
        double over = problem.boundsAbove(slot) ? cover - share * problem.max(slot) : 0;
        double under = cover - share * problem.min(slot);
        return (over > 0 ? over : Math.min(0, under)) / teamSize;
    }
}
