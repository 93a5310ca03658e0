package io.github.dodosp.internal.price;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.problem.Crew;
import io.github.dodosp.internal.problem.Finding;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Team;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Any roster whose workers each have a line. A step takes one worker out, prices each day by what one more on duty
 * would cost, and puts its cheapest line back. After each round of all workers the prices follow the unmet requests.
 * It ends with a schedule or with the weights of a counting certificate, and on some rosters never.
 */
public final class PriceSearch {
    private static final int NOISE = Market.UNIT / 8;
    private static final double RATE = 0.3;

    private final Problem problem;
    private final Deadline deadline;
    private final LineProgramme programme;
    private final Market market;
    private final Prospector prospector;
    private final Noise noise = new Noise(1);
    private final List<Team> teams;
    private final int[] prices;
    private final byte[] previous;
    private int rounds;
    private int nextProspect = 2;

    public PriceSearch(Problem problem, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
        programme = new LineProgramme(deadline);
        market = new Market(problem);
        prospector = new Prospector(problem, programme);
        prices = new int[problem.days()];
        previous = new byte[problem.days()];
        teams = Opening.deal(problem, 1, market, programme, noise);
        market.setTeamSize(1);
    }

    /** Goes on for about this much work. Returns null if that did not decide the roster. */
    public @Nullable Finding advance(long work) {
        long start = programme.work();
        while (market.missing() > 0 && programme.work() - start < work) {
            deadline.check();
            round();
            if (market.missing() > 0 && ++rounds >= nextProspect) {
                nextProspect = rounds + 1 + rounds / 4;
                int[] weights = prospector.search(market, teams);
                if (weights != null) {
                    return new Finding.Outweighed(weights);
                }
            }
        }
        return market.missing() == 0 ? new Finding.Solved(problem.schedule(teams)) : null;
    }

    private void round() {
        noise.shuffle(teams);
        for (Team team : teams) {
            Crew crew = problem.crews().get(team.crew());
            byte[] line = team.line();
            System.arraycopy(line, 0, previous, 0, line.length);
            noise.fill(prices, NOISE);
            market.addPrices(crew, line, prices);
            programme.near(crew.track(), prices, line, 4);
            market.move(crew, team.size(), previous, line);
            if (market.missing() == 0) {
                return;
            }
        }
        market.adjust(RATE);
    }
}
