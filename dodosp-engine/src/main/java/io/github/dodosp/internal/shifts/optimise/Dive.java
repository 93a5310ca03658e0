package io.github.dodosp.internal.shifts.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Leads a relaxation to one column for each pool, by fixing the cells that are nearest to decided and solving again. */
final class Dive {
    private static final double GAMMA = 0.3;

    private static final double DECIDED = 0.99;

    private static final double SHARE = 0.5;

    private record Candidate(ColumnPool pool, int position, long values, double share) {}

    private Dive() {}

    /** Ends with one column in each pool. */
    static void run(Relaxation relaxation, int rounds, double gamma, Runnable solve) {
        for (int round = 0; round < rounds; round++) {
            List<Candidate> candidates = new ArrayList<>();
            for (ColumnPool pool : relaxation.pools) {
                pool.mix();
                pool.attract(GAMMA * gamma * relaxation.penalty * (round + 1.0) / rounds);
                byte[] cells = pool.heaviest().path.cells;
                for (int position = 0; position < cells.length; position++) {
                    long values = 1L << cells[position];
                    double share = pool.share(position, values);
                    if (share < DECIDED) {
                        candidates.add(new Candidate(pool, position, values, share));
                    }
                }
                relaxation.ownWork += (long) cells.length * (20 + 3 * pool.columns.size());
            }
            if (candidates.isEmpty()) {
                break;
            }
            candidates.sort(Comparator.comparingDouble(candidate -> -candidate.share()));
            relaxation.ownWork += 60L * candidates.size();
            int count = (int) Math.min(candidates.size(), Math.ceil(SHARE * candidates.size() / (rounds - round)));
            for (Candidate candidate : candidates.subList(0, count)) {
                candidate.pool().segment.allowed[candidate.position()] &= candidate.values();
            }
            relaxation.pools.forEach(relaxation::dropBarred);
            relaxation.reprice();
            solve.run();
        }
    }
}
