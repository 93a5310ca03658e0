package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.shifts.certify.Subset;
import io.github.dodosp.internal.shifts.line.PricedPath;
import io.github.dodosp.internal.shifts.line.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Where a relaxation of whole lines stood. Other relaxations start from it. It does not change once it is built. */
final class RelaxedSolution {
    private record Weighted(PricedPath path, double weight) {}

    /** By slot. */
    final double[] multipliers;

    /** By line; or none, if the lines are too long to be relaxed whole. */
    private final List<List<Weighted>> columns = new ArrayList<>();

    private final List<Segment.Multipliers> resources = new ArrayList<>();

    /** With no prices and no columns. */
    RelaxedSolution(int slots) {
        multipliers = new double[slots];
    }

    RelaxedSolution(MasterProblem master) {
        multipliers = master.steadyMultipliers();
        for (ColumnPool pool : master.byLine()) {
            columns.add(pool.columns.stream()
                    .filter(column -> column.weight > 0)
                    .map(column -> new Weighted(column.path, column.weight))
                    .toList());
            resources.add(pool.segment.multipliers());
        }
    }

    boolean hasColumns() {
        return !columns.isEmpty();
    }

    /** Gives a segment of a line the multipliers of that line's resources. */
    void lend(int line, Segment segment) {
        if (hasColumns()) {
            segment.inherit(resources.get(line));
        }
    }

    /** A line's columns within a subset, which may be none. Their weights add up to 1. */
    ColumnPool pool(Objective objective, int line, Subset subset) {
        ColumnPool pool = new ColumnPool(objective, line, Segment.whole(objective.cover.problem.model(line)));
        subset.restrict(line, pool.segment);
        lend(line, pool.segment);
        List<Weighted> kept = columns.get(line).stream()
                .filter(column -> pool.segment.allows(column.path().cells))
                .toList();
        double all = kept.stream().mapToDouble(Weighted::weight).sum();
        for (Weighted column : kept) {
            pool.add(column.path()).weight = column.weight() / all;
        }
        return pool;
    }

    List<ColumnPool> pools(Objective objective) {
        return IntStream.range(0, columns.size())
                .mapToObj(line -> pool(objective, line, Subset.ALL))
                .toList();
    }
}
