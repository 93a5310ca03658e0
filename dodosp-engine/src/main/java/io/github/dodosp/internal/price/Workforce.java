package io.github.dodosp.internal.price;

import io.github.dodosp.internal.budget.Memory;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.problem.Crew;
import io.github.dodosp.internal.problem.Noise;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Team;
import java.util.ArrayList;
import java.util.List;

/**
 * The lines of a price search, and the step that moves them: take a team out, price each day by what one more on duty
 * would cost, and put its cheapest line back.
 *
 * <p>A team is one worker unless there are many. Then, once the cover is as close as teams of that size can bring it,
 * half of them keep their lines for good and the others split in two, so the lines grow with the logarithm of the workers.
 */
final class Workforce implements Lineup {
    private static final int NOISE = Market.UNIT / 8;
    private static final double RATE = 0.3;
    private static final int RADIUS = 2;
    private static final int MOST_ROUNDS_PER_SIZE = 60;

    private final Problem problem;
    private final Market market;
    private final LineProgramme programme;
    private final Noise noise;
    private final int[] prices;
    private final byte[] previous;
    private final List<Team> settled = new ArrayList<>();
    private List<Team> moving;
    private int teamSize;
    private int roundsAtSize;

    /** Goes on from lines that are on the market already. */
    Workforce(Problem problem, Market market, List<Team> teams, int teamSize, LineProgramme programme, Noise noise) {
        this.problem = problem;
        this.market = market;
        this.programme = programme;
        this.noise = noise;
        this.teamSize = teamSize;
        prices = new int[problem.days()];
        previous = new byte[problem.days()];
        moving = new ArrayList<>(teams);
        market.setTeamSize(teamSize);
    }

    /** About {@code pool} teams move at a time. */
    static Workforce open(Problem problem, Market market, long pool, LineProgramme programme, Noise noise) {
        long workers = problem.roster().workers();
        int teamSize = workers <= 4 * pool ? 1 : (int) (workers / pool);
        return new Workforce(
                problem, market, Opening.deal(problem, teamSize, market, programme, noise), teamSize, programme, noise);
    }

    @Override
    public Market market() {
        return market;
    }

    @Override
    public List<Team> teams() {
        List<Team> teams = new ArrayList<>(moving);
        teams.addAll(settled);
        return teams;
    }

    @Override
    public int fineRounds() {
        return teamSize == 1 ? roundsAtSize : 0;
    }

    @Override
    public boolean hasSettledLines() {
        return !settled.isEmpty();
    }

    @Override
    public boolean round(long goal) {
        if (teamSize > 1
                && roundsAtSize > 0
                && (market.widestGap() < teamSize || roundsAtSize >= MOST_ROUNDS_PER_SIZE)) {
            split();
        }
        noise.shuffle(moving);
        int radius = roundsAtSize % 16 == 15 ? 6 * RADIUS : roundsAtSize % 4 == 3 ? 2 * RADIUS : RADIUS;
        for (Team team : moving) {
            Crew crew = problem.crews().get(team.crew());
            byte[] line = team.line();
            System.arraycopy(line, 0, previous, 0, line.length);
            noise.fill(prices, NOISE);
            market.addPrices(crew, line, prices);
            market.addCosts(team.costs(), 0, prices);
            programme.near(crew.track(), prices, line, radius);
            market.move(crew, team.size(), previous, line);
            if (market.missing() <= goal) {
                return true;
            }
        }
        market.adjust(RATE);
        roundsAtSize++;
        return false;
    }

    private void split() {
        teamSize = (teamSize + 1) / 2;
        List<Team> next = new ArrayList<>();
        boolean[] keepsLine = new boolean[problem.crews().size()];
        for (Team team : moving) {
            if (team.size() <= teamSize) {
                next.add(team);
                continue;
            }
            if (keepsLine[team.crew()]) {
                settled.add(team);
            } else {
                next.add(new Team(team.crew(), teamSize, team.line()));
                next.add(new Team(
                        team.crew(), team.size() - teamSize, team.line().clone()));
            }
            keepsLine[team.crew()] = !keepsLine[team.crew()];
        }
        Memory.require((problem.days() + 64L) * (settled.size() + next.size()));
        moving = next;
        market.setTeamSize(teamSize);
        roundsAtSize = 0;
    }
}
