package io.github.dodosp.internal.price;

import io.github.dodosp.internal.line.Ends;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.line.Track;
import io.github.dodosp.internal.problem.Crew;
import io.github.dodosp.internal.problem.Noise;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Team;
import java.util.ArrayList;
import java.util.List;

/**
 * The lines of a rotating roster, which are one ring. A step takes a few neighbouring lines, holds the
 * runs on both sides of them, and asks the line programme for the cheapest way between. The same day then occurs
 * several times, so the prices are only a guide, and the step is kept or not by what the cover really costs.
 */
final class Ring implements Lineup {
    private static final int NOISE = Market.UNIT / 4;
    private static final double RATE = 0.3;
    private static final double TOLERANCE = 0.25;
    private static final int RADIUS = 8;
    private static final int WINDOW_DAYS = 28;
    private static final int LEAST_STEPS_PER_ROUND = 4;

    private final Crew crew;
    private final LineProgramme programme;
    private final Market market;
    private final Noise noise;
    private final int days;
    private final int workers;
    private final Team all;
    private final byte[] ring;
    private final List<Track> windows = new ArrayList<>();
    private int rounds;

    static Ring open(Problem problem, Market market, LineProgramme programme, Noise noise) {
        byte[] ring = new byte[problem.lineLength()];
        int[] prices = new int[ring.length];
        noise.fill(prices, market.noise(NOISE));
        programme.find(problem.crews().get(0).track(), prices, ring);
        return new Ring(problem, market, new Team(0, 1, ring), programme, noise);
    }

    /** Goes on from a valid ring, which it puts on the market. */
    Ring(Problem problem, Market market, Team all, LineProgramme programme, Noise noise) {
        this.all = all;
        this.market = market;
        this.programme = programme;
        this.noise = noise;
        crew = problem.crews().get(0);
        days = problem.days();
        workers = problem.roster().workers();
        ring = all.line();
        market.setTeamSize(1);
        market.moveRing(new byte[ring.length], ring);
        long longestRuns =
                (long) crew.track().runs(0).min() + crew.track().runs(1).min();
        for (int lines = 1;
                lines < workers && (lines <= 2 || (long) lines * days <= Math.max(2 * WINDOW_DAYS, 6 * longestRuns));
                lines++) {
            windows.add(new Track(
                    problem.roster().withWorkers(lines), crew.cohorts().get(0).terms()));
        }
    }

    @Override
    public Market market() {
        return market;
    }

    @Override
    public List<Team> teams() {
        return List.of(all);
    }

    @Override
    public int fineRounds() {
        return rounds;
    }

    @Override
    public boolean hasSettledLines() {
        return false;
    }

    @Override
    public boolean round(long goal) {
        for (int step = Math.max(LEAST_STEPS_PER_ROUND, workers / 2); step > 0; step--) {
            step();
            if (market.missing() <= goal) {
                return true;
            }
        }
        market.adjust(RATE);
        rounds++;
        return false;
    }

    private void step() {
        int first = noise.below(workers) * days;
        boolean whole = windows.isEmpty() || noise.below(2 * workers) == 0;
        Track track = whole ? crew.track() : held(windows.get(noise.below(windows.size())), first);
        byte[] before = new byte[track.days()];
        for (int cell = 0; cell < before.length; cell++) {
            before[cell] = ring[(first + cell) % ring.length];
        }
        byte[] after = before.clone();
        int[] prices = new int[before.length];
        noise.fill(prices, market.noise(NOISE));
        market.addRingPrices(before, noise.below(3), prices);
        market.addCosts(all.costs(), first, prices);
        if (programme.near(track, prices, after, RADIUS) == LineProgramme.NONE) {
            return;
        }
        double cost =
                market.cost() + market.ownCost(all.costs(), first, before) - market.ownCost(all.costs(), first, after);
        market.moveRing(before, after);
        if (market.missing() > 0 && market.cost() > cost + TOLERANCE * noise.below(4)) {
            market.moveRing(after, before);
            return;
        }
        for (int cell = 0; cell < after.length; cell++) {
            ring[(first + cell) % ring.length] = after[cell];
        }
    }

    /** The window from this cell on, between its neighbours. If these are one run, it takes the whole ring instead. */
    private Track held(Track window, int first) {
        int outside = ring.length - window.days();
        Ends.Neighbour before = runFrom(first + ring.length - 1, -1, outside);
        Ends.Neighbour after = runFrom(first + window.days(), 1, outside);
        return before.length() == outside ? crew.track() : window.withEnds(Ends.between(window, before, after));
    }

    private Ends.Neighbour runFrom(int cell, int direction, int most) {
        int kind = ring[cell % ring.length];
        int length = 1;
        while (length < most && ring[(cell + direction * length) % ring.length] == kind) {
            length++;
        }
        return new Ends.Neighbour(kind, length, length);
    }
}
