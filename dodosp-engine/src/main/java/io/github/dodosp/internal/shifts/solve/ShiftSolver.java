package io.github.dodosp.internal.shifts.solve;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.search.Search;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.shifts.certify.ShiftCertificates;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.explain.CountingSearch;
import io.github.dodosp.internal.shifts.flow.FlowSearch;
import io.github.dodosp.internal.shifts.sat.SatSearch;
import io.github.dodosp.internal.shifts.search.FeasibilitySearch;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Decider;
import io.github.dodosp.internal.verdict.Method;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Decides rosters that the on/off solvers do not take. The searches have turns of equal steps, which double, so a roster that
 * one of them decides quickly waits only a small multiple of that.
 */
public final class ShiftSolver {
    private static final long FIRST_TURN = 5_000_000;
    private static final long FIRST_TURN_PER_CELL = 30_000;
    private static final long SAT_SETUP_PER_VARIABLE = 100_000;

    /** The flow's linear programme takes about the cube of the days, so on longer lines the price search goes first. */
    private static final int FEW_DAYS = 21;

    /** The counting search cannot find a schedule. So it joins after so many rounds, and its turns are so many times shorter. */
    private static final int ROUNDS_BEFORE_COUNTING = 2;

    private static final int COUNTING_DIVISOR = 4;

    private final Roster roster;
    private final Deadline deadline;
    private final Map<Method, Search> searches = new EnumMap<>(Method.class);
    private final List<Method> tried = new ArrayList<>();
    private final List<Method> tooLarge = new ArrayList<>();
    private @Nullable ShiftProblem problem;

    private ShiftSolver(Roster roster, Deadline deadline) {
        this.roster = roster;
        this.deadline = deadline;
    }

    /** As {@link Decider#decide(Roster, long, Deadline)}. */
    public static Verdict solve(Roster roster, long steps, Deadline deadline) {
        return new ShiftSolver(roster, deadline).run(steps);
    }

    private Verdict run(long steps) {
        long cells = (long) roster.days() * roster.workers();
        boolean rotating = roster.edges() == Edges.ROTATING;
        long turn = Math.max((rotating ? 4 : 1) * FIRST_TURN, FIRST_TURN_PER_CELL * Math.min(cells, 1_000_000));
        List<Method> order = !rotating
                ? List.of(Method.PRICE_SEARCH)
                : roster.days() <= FEW_DAYS
                        ? List.of(Method.FLOW_SEARCH, Method.PRICE_SEARCH)
                        : List.of(Method.PRICE_SEARCH, Method.FLOW_SEARCH);
        int rounds = 0;
        for (long left = steps; left > 0 && !deadline.hasPassed(); turn = Math.min(2 * turn, Long.MAX_VALUE >> 8)) {
            List<Method> methods = new ArrayList<>(order);
            if (turn / SAT_SETUP_PER_VARIABLE >= cells * roster.shifts().values() || tooLarge.containsAll(methods)) {
                methods.add(Method.EXACT_SOLVER);
            }
            methods.removeAll(tooLarge);
            if (methods.isEmpty()) {
                break;
            }
            if (++rounds > ROUNDS_BEFORE_COUNTING && !rotating && !tooLarge.contains(Method.COUNTING_SEARCH)) {
                methods.add(0, Method.COUNTING_SEARCH);
            }
            for (Method method : methods) {
                long own = method == Method.COUNTING_SEARCH ? turn / COUNTING_DIVISOR : turn;
                Verdict verdict = left > 0 ? give(method, Math.min(own, left)) : null;
                if (verdict != null) {
                    return verdict;
                }
                left -= own;
            }
        }
        tooLarge.removeAll(List.of(Method.FLOW_SEARCH, Method.COUNTING_SEARCH));
        return new Verdict.Undecided(
                tried,
                tooLarge,
                searches.get(Method.PRICE_SEARCH) instanceof FeasibilitySearch prices
                        ? prices.closest()
                        : OptionalLong.empty());
    }

    private @Nullable Verdict give(Method method, long turn) {
        try {
            Search search = searches.get(method);
            if (search == null) {
                tried.add(method);
                search = switch (method) {
                    case EXACT_SOLVER -> new SatSearch(roster, deadline);
                    case FLOW_SEARCH -> new FlowSearch(problem(), deadline);
                    case COUNTING_SEARCH -> new CountingSearch(problem(), deadline);
                    default -> new FeasibilitySearch(problem(), deadline);
                };
                searches.put(method, search);
            }
            SolverClaim claim = search.advance(turn);
            return claim == null ? null : confirm(claim, method);
        } catch (OutOfBudget e) {
            if (!deadline.hasPassed()) {
                searches.remove(method);
                tooLarge.add(method);
            }
            return null;
        }
    }

    private ShiftProblem problem() {
        if (problem == null) {
            problem = new ShiftProblem(roster, false, deadline);
        }
        return problem;
    }

    private Verdict confirm(SolverClaim claim, Method method) {
        if (claim instanceof SolverClaim.Solved solved) {
            List<Violation> broken = ScheduleChecker.broken(roster, solved.schedule());
            if (!broken.isEmpty()) {
                throw new IllegalStateException(method + " gave a schedule that breaks a rule: " + broken.get(0));
            }
            return new Verdict.Feasible(solved.schedule(), method);
        }
        Certificate certificate;
        if (claim instanceof SolverClaim.Outweighed outweighed) {
            certificate = method == Method.COUNTING_SEARCH
                    ? ShiftCertificates.counting(
                            roster, ShiftCertificates.weights(problem(), outweighed.weights()), deadline)
                    : ShiftCertificates.counting(problem(), outweighed.weights(), deadline);
        } else if (claim instanceof SolverClaim.NoLine noLine) {
            certificate = ShiftCertificates.worker(roster, noLine.worker(), deadline);
        } else if (claim instanceof SolverClaim.Exhausted) {
            certificate = new Certificate.Search(List.copyOf(roster.sources()), false);
        } else {
            throw new IllegalStateException(method + " gave an unknown claim: " + claim);
        }
        if (certificate == null) {
            throw new IllegalStateException(method + " gave a certificate that does not hold");
        }
        return new Verdict.Infeasible(
                certificate, claim instanceof SolverClaim.NoLine ? Method.LINE_PROGRAMME : method);
    }
}
