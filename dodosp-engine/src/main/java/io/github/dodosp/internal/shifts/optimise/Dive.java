package io.github.dodosp.internal.shifts.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Leads a relaxation to one column for each pool, by fixing the cells that are nearest to decided and solving again. */
final class Dive {
    /** A cell with this share needs no fixing. */
    private static final double DECIDED = 0.99;

    /** A round fixes this part of its even share of the open cells, as the attraction decides the others. */
    private static final double FIXED_SHARE = 0.5;

    private record Candidate(ColumnPool pool, int position, long values, double share) {}

    private Dive() {}

    /**
     * Ends with one column in each pool, or nearly.
     *
     * @param attraction in the last round, as a share of the penalty: see {@link ColumnPool#attract}
     */
    static void run(MasterProblem master, int rounds, double attraction, Runnable solve) {
        for (int round = 0; round < rounds; round++) {
            List<Candidate> candidates = new ArrayList<>();
            for (ColumnPool pool : master.pools) {
                pool.mix();
                pool.attract(attraction * master.penalty * (round + 1.0) / rounds);
                byte[] cells = pool.heaviest().path.cells;
                for (int position = 0; position < cells.length; position++) {
                    long values = 1L << cells[position];
                    double share = pool.share(position, values);
                    if (share < DECIDED) {
                        candidates.add(new Candidate(pool, position, values, share));
                    }
                }
                master.ownWork += (long) cells.length * (20 + 3 * pool.columns.size());
            }
            if (candidates.isEmpty()) {
                break;
            }
            candidates.sort(Comparator.comparingDouble(candidate -> -candidate.share()));
            master.ownWork += 60L * candidates.size();
            int count =
                    (int) Math.min(candidates.size(), Math.ceil(FIXED_SHARE * candidates.size() / (rounds - round)));
            for (Candidate candidate : candidates.subList(0, count)) {
                candidate.pool().segment.allowed[candidate.position()] &= candidate.values();
            }
            master.pools.forEach(master::dropBarred);
            master.reprice();
            solve.run();
        }
    }
}
