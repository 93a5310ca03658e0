package io.github.dodosp.internal.price;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.budget.Memory;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.problem.Crew;
import io.github.dodosp.internal.problem.Finding;
import io.github.dodosp.internal.problem.Noise;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Search;
import io.github.dodosp.internal.problem.Team;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Any roster whose workers each have a line. A step takes one worker out, prices each day by what one more on duty
 * would cost, and puts its cheapest line back. After each round of all workers the prices follow the unmet requests.
 * It ends with a schedule or with the weights of a counting certificate, and on some rosters never.
 *
 * <p>Many identical workers move in teams. Once the cover is as close as teams of that size can bring it, half of them
 * keep their lines for good and the others split in two, so the lines grow with the logarithm of the workers.
 */
public final class PriceSearch implements Search {
    private static final int NOISE = Market.UNIT / 8;
    private static final double RATE = 0.3;
    private static final int RADIUS = 4;
    private static final int FIRST_POOL = 256;
    private static final int MOST_ROUNDS_PER_SIZE = 60;
    private static final int ROUNDS_BEFORE_RESTART = 300;

    private final Problem problem;
    private final Deadline deadline;
    private final LineProgramme programme;
    private final Noise noise = new Noise(1);
    private final int[] prices;
    private final byte[] previous;
    private final List<Team> settled = new ArrayList<>();
    private List<Team> moving = List.of();
    private Market market;
    private Prospector prospector;
    private long pool = FIRST_POOL;
    private int teamSize;
    private int rounds;
    private int roundsAtSize;
    private int nextProspect;
    private long closest = Long.MAX_VALUE;

    public PriceSearch(Problem problem, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
        programme = new LineProgramme(deadline);
        prices = new int[problem.days()];
        previous = new byte[problem.days()];
        market = new Market(problem);
        prospector = new Prospector(problem, programme);
    }

    /** The fewest worker-days by which the lines have missed the requests, once there are lines. */
    public OptionalLong closest() {
        return closest == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(closest);
    }

    @Override
    public @Nullable Finding advance(long work) {
        long start = programme.work();
        if (moving.isEmpty()) {
            open();
        }
        while (market.missing() > 0 && programme.work() - start < work) {
            deadline.check();
            round();
            if (market.missing() == 0) {
                break;
            }
            if (++rounds >= nextProspect) {
                nextProspect = rounds + 1 + rounds / 4;
                int[] weights = prospector.search(market, teams());
                if (weights != null) {
                    return new Finding.Outweighed(weights);
                }
            }
            rescale();
        }
        return market.missing() == 0 ? new Finding.Solved(problem.schedule(teams())) : null;
    }

    private List<Team> teams() {
        List<Team> teams = new ArrayList<>(moving);
        teams.addAll(settled);
        return teams;
    }

    private void open() {
        long workers = problem.roster().workers();
        teamSize = workers <= 4 * pool ? 1 : (int) (workers / pool);
        moving = Opening.deal(problem, teamSize, market, programme, noise);
        market.setTeamSize(teamSize);
        closest = Math.min(closest, market.missing());
        rounds = 0;
        roundsAtSize = 0;
        nextProspect = 2;
    }

    private void round() {
        noise.shuffle(moving);
        int radius = roundsAtSize % 16 == 15 ? 3 * RADIUS : RADIUS;
        for (Team team : moving) {
            Crew crew = problem.crews().get(team.crew());
            byte[] line = team.line();
            System.arraycopy(line, 0, previous, 0, line.length);
            noise.fill(prices, NOISE);
            market.addPrices(crew, line, prices);
            programme.near(crew.track(), prices, line, radius);
            market.move(crew, team.size(), previous, line);
            closest = Math.min(closest, market.missing());
            if (market.missing() == 0) {
                return;
            }
        }
        market.adjust(RATE);
        roundsAtSize++;
    }

    private void rescale() {
        if (teamSize > 1 && (market.widestGap() < teamSize || roundsAtSize >= MOST_ROUNDS_PER_SIZE)) {
            split();
        } else if (!settled.isEmpty() && roundsAtSize >= ROUNDS_BEFORE_RESTART) {
            // The settled lines may be what stands in the way.
            pool *= 2;
            settled.clear();
            market = new Market(problem);
            prospector = new Prospector(problem, programme);
            open();
        }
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
