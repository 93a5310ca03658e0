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
    private final RunCounts runCounts;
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
        graph = new RotationGraph(
                problem.model(0),
                (day, value) -> Arrays.stream(problem.entries(0)[value]).allMatch(entry -> most(entry + day) > 0));
        runCounts = new RunCounts(graph, problem.values, problem.days);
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
            for (RotationGraph.Step step : arc.steps()) {
                for (int entry : problem.entries(0)[step.value()]) {
                    matrix[graph.nodes + entry + step.day()][column]++;
                }
                matrix[rows - 1][column] += step.day() == 0 ? 1 : 0;
            }
        }
        for (int slot = 0; slot < problem.slots(); slot++) {
            lower[columns + graph.nodes + slot] = problem.under[slot] == ShiftProblem.HARD ? problem.min[slot] : 0;
            upper[columns + graph.nodes + slot] = most(slot);
        }
        lower[lower.length - 1] = workers;
        upper[upper.length - 1] = workers;
    }

    private int most(int slot) {
        return problem.over[slot] == ShiftProblem.HARD ? problem.max[slot] : problem.roster.workers();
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
        double[] flow = new double[graph.arcs.size()];
        Arrays.setAll(flow, arc -> simplex.value(arc) < WHOLE ? 0 : simplex.value(arc));
        // A branch on a sum copies the tableau, and a branch on one arc does not.
        boolean mayCopy = (depth + 1) * simplex.entries() <= MOST_ENTRIES;
        List<BitSet> components = graph.components(arc -> flow[arc] > 0);
        if (components.size() > 1) {
            return connect(simplex, components.get(0), mayCopy, depth);
        }
        RunCounts.Count count = mayCopy ? runCounts.fractional(flow) : null;
        if (count != null) {
            int below = (int) count.value();
            Supplier<DualSimplex.Result> more = () -> withRow(simplex, count.terms(), below + 1, cells(), depth);
            Supplier<DualSimplex.Result> fewer = () -> withRow(simplex, count.terms(), 0, below, depth);
            return count.value() - below > 0.5 ? either(more, fewer) : either(fewer, more);
        }
        int chosen = -1;
        double nearest = WHOLE;
        for (int arc = 0; arc < flow.length; arc++) {
            double part = flow[arc] - Math.floor(flow[arc] + WHOLE);
            if (part > nearest) {
                nearest = part;
                chosen = arc;
            }
        }
        return chosen >= 0
                ? split(simplex, chosen, (int) flow[chosen], depth)
                : accept(Arrays.stream(flow)
                        .mapToInt(each -> (int) Math.round(each))
                        .toArray());
    }

    private int cells() {
        return problem.model(0).length;
    }

    /** A connected flow leaves these nodes, or lies wholly outside them, or wholly within. */
    private DualSimplex.Result connect(DualSimplex simplex, BitSet inside, boolean mayCopy, int depth) {
        IntPredicate starts = arc -> inside.get(graph.arcs.get(arc).from());
        IntPredicate ends = arc -> inside.get(graph.arcs.get(arc).to());
        Supplier<DualSimplex.Result> apart = () -> either(
                () -> without(simplex, starts.or(ends), depth),
                () -> without(simplex, starts.and(ends).negate(), depth));
        int[] exits = IntStream.range(0, graph.arcs.size())
                .filter(arc -> simplex.upper[arc] > 0 && starts.test(arc) && !ends.test(arc))
                .toArray();
        if (exits.length == 0) {
            return apart.get();
        }
        if (!mayCopy) {
            return split(simplex, exits[random.below(exits.length)], 0, depth);
        }
        int[] terms = new int[graph.arcs.size()];
        Arrays.stream(exits).forEach(arc -> terms[arc] = 1);
        return either(() -> withRow(simplex, terms, 1, cells(), depth), apart);
    }

    private DualSimplex.Result withRow(DualSimplex simplex, int[] terms, int least, int most, int depth) {
        if (simplex.work >= limit) {
            return DualSimplex.Result.UNKNOWN;
        }
        DualSimplex copy = simplex.withRow(terms, least, most);
        DualSimplex.Result result = branch(copy, depth + 1);
        simplex.work = copy.work;
        return result;
    }

    private DualSimplex.Result accept(int[] flow) {
        for (int row = 0; row < matrix.length; row++) {
            int sum = 0;
            for (int arc = 0; arc < flow.length; arc++) {
                sum += matrix[row][arc] * flow[arc];
            }
            if (sum < lower[flow.length + row] || sum > upper[flow.length + row]) {
                return DualSimplex.Result.UNKNOWN;
            }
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
