package io.github.dodosp.internal.shifts.flow;

import io.github.dodosp.internal.search.Search;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.line.WorkLine;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.HeapGuard;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A rotation is one closed walk through its graph, which passes each day once for each worker. So it is a flow of whole
 * numbers that meets the requests and is connected, and this finds one by branch and bound, or shows that there is none.
 * Counts that are kept beside the graph are left out, and checked afterwards.
 */
public final class FlowSearch implements Search {
    private static final long MOST_ENTRIES = 6_000_000;
    private static final int DEEPEST = 2_000;
    private static final double WHOLE = 1e-5;

    private final ShiftProblem problem;
    private final RotationGraph graph;
    private final int[][] matrix;
    private final int[] lower;
    private final int[] upper;
    private final SeededRandom random = new SeededRandom(7);
    private final Deadline deadline;
    private @Nullable WorkLine found;
    private long limit;

    /** @throws OutOfBudget if the graph is too large */
    public FlowSearch(ShiftProblem problem, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
        graph = new RotationGraph(problem.model(0));
        int columns = graph.arcs.size();
        int rows = graph.nodes + problem.slots() + 1;
        if ((long) rows * columns > MOST_ENTRIES) {
            throw new OutOfBudget();
        }
        HeapGuard.require(12L * rows * columns);
        int workers = problem.roster.workers();
        matrix = new int[rows][columns];
        lower = new int[columns + rows];
        upper = new int[columns + rows];
        for (int column = 0; column < columns; column++) {
            RotationGraph.Arc arc = graph.arcs.get(column);
            upper[column] = workers;
            matrix[arc.from()][column]--;
            matrix[arc.to()][column]++;
            for (int entry : problem.entries(0)[arc.value()]) {
                matrix[graph.nodes + entry + arc.day()][column]++;
            }
            matrix[rows - 1][column] = arc.day() == 0 ? 1 : 0;
        }
        System.arraycopy(problem.min, 0, lower, columns + graph.nodes, problem.slots());
        System.arraycopy(problem.max, 0, upper, columns + graph.nodes, problem.slots());
        lower[lower.length - 1] = workers;
        upper[upper.length - 1] = workers;
    }

    /** Each call starts anew, with other costs to choose among the flows. */
    @Override
    public @Nullable SolverClaim advance(long work) {
        if (IntStream.range(0, lower.length).anyMatch(variable -> lower[variable] > upper[variable])) {
            return new SolverClaim.Exhausted();
        }
        double[] cost = IntStream.range(0, graph.arcs.size())
                .mapToDouble(arc -> 1 + random.below(1 << 20) / 1e6)
                .toArray();
        limit = work;
        DualSimplex.Result result = branch(new DualSimplex(matrix, lower.clone(), upper.clone(), cost), 0);
        WorkLine line = found;
        return line != null
                ? new SolverClaim.Solved(problem.schedule(List.of(line)))
                : result == DualSimplex.Result.INFEASIBLE ? new SolverClaim.Exhausted() : null;
    }

    private DualSimplex.Result branch(DualSimplex simplex, int depth) {
        deadline.check();
        DualSimplex.Result relaxed = depth > DEEPEST ? DualSimplex.Result.UNKNOWN : simplex.solve(limit);
        if (relaxed != DualSimplex.Result.FEASIBLE) {
            return relaxed;
        }
        int[] flow = new int[graph.arcs.size()];
        int chosen = -1;
        double nearest = 0;
        for (int arc = 0; arc < flow.length; arc++) {
            flow[arc] = (int) Math.floor(simplex.value(arc) + WHOLE);
            double part = simplex.value(arc) - flow[arc];
            if (part > WHOLE && part > nearest) {
                nearest = part;
                chosen = arc;
            }
        }
        if (chosen >= 0) {
            return split(simplex, chosen, flow[chosen], depth);
        }
        BitSet inside = graph.component(flow);
        if (IntStream.range(0, flow.length)
                .allMatch(
                        arc -> flow[arc] == 0 || inside.get(graph.arcs.get(arc).from()))) {
            return accept(flow);
        }
        int[] exits = IntStream.range(0, flow.length)
                .filter(arc -> simplex.upper[arc] > 0
                        && inside.get(graph.arcs.get(arc).from())
                        && !inside.get(graph.arcs.get(arc).to()))
                .toArray();
        if (exits.length > 0) {
            return split(simplex, exits[random.below(exits.length)], 0, depth);
        }
        // No arc may leave these nodes, so a connected flow lies wholly within them or wholly outside.
        return either(
                () -> without(simplex, arc -> inside.get(graph.arcs.get(arc).from()), depth),
                () -> without(simplex, arc -> !inside.get(graph.arcs.get(arc).from()), depth));
    }

    private DualSimplex.Result accept(int[] flow) {
        int[] balance = new int[matrix.length];
        Arrays.setAll(
                balance,
                row -> IntStream.range(0, flow.length)
                        .map(arc -> matrix[row][arc] * flow[arc])
                        .sum());
        if (IntStream.range(0, balance.length)
                .anyMatch(row -> balance[row] < lower[flow.length + row] || balance[row] > upper[flow.length + row])) {
            return DualSimplex.Result.UNKNOWN;
        }
        WorkLine line = new WorkLine(problem.model(0), graph.walk(flow));
        found = line.broken == 0 ? line : null;
        limit = found == null ? limit / 2 : 0;
        return found == null ? DualSimplex.Result.UNKNOWN : DualSimplex.Result.FEASIBLE;
    }

    /** First with more than this flow on an arc, and then with no more. */
    private DualSimplex.Result split(DualSimplex simplex, int arc, int most, int depth) {
        return either(
                () -> bounded(simplex, simplex.lower, arc, most + 1, depth),
                () -> bounded(simplex, simplex.upper, arc, most, depth));
    }

    private DualSimplex.Result bounded(DualSimplex simplex, int[] bounds, int arc, int bound, int depth) {
        int before = bounds[arc];
        bounds[arc] = bound;
        DualSimplex.Result result = branch(simplex, depth + 1);
        bounds[arc] = before;
        return result;
    }

    private DualSimplex.Result without(DualSimplex simplex, IntPredicate closed, int depth) {
        int[] before = simplex.upper.clone();
        int[] arcs = IntStream.range(0, graph.arcs.size()).filter(closed).toArray();
        Arrays.stream(arcs).forEach(arc -> simplex.upper[arc] = 0);
        DualSimplex.Result result = Arrays.stream(arcs).anyMatch(arc -> simplex.lower[arc] > 0)
                ? DualSimplex.Result.INFEASIBLE
                : branch(simplex, depth + 1);
        System.arraycopy(before, 0, simplex.upper, 0, before.length);
        return result;
    }

    private static DualSimplex.Result either(Supplier<DualSimplex.Result> one, Supplier<DualSimplex.Result> other) {
        DualSimplex.Result first = one.get();
        DualSimplex.Result second = first == DualSimplex.Result.FEASIBLE ? first : other.get();
        return second == DualSimplex.Result.INFEASIBLE ? first : second;
    }
}
