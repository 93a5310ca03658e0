package io.github.dodosp.internal.onoff.solve;

import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.exchange.ExchangeSearch;
import io.github.dodosp.internal.onoff.lagrangian.PriceSearch;
import io.github.dodosp.internal.onoff.polynomial.PaperInstance;
import io.github.dodosp.internal.onoff.polynomial.PeriodCounters;
import io.github.dodosp.internal.onoff.sat.ExactSearch;
import io.github.dodosp.internal.search.Search;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.Method;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm portfolio with doubling time slices. Each search has a turn of the same number of steps, so a roster
 * that one of them decides quickly waits only a small multiple of that. A search is not set up until a turn is longer
 * than setting it up takes.
 */
final class SearchPortfolio {
    private static final long FIRST_TURN = 2_000_000;

    /** The first turn is long enough for this many steps per worker and day, which the price search mostly needs. */
    private static final long FIRST_TURN_PER_CELL = 4_000;

    private static final long EXACT_SETUP = 2_000_000;
    private static final long EXACT_SETUP_PER_CELL = 30_000;

    /** What was found, and by which search. */
    record Decision(SolverClaim claim, Method method) {}

    private final OnOffProblem problem;
    private final Deadline deadline;
    private final PriceSearch prices;
    private final Map<Method, Search> searches = new EnumMap<>(Method.class);
    private final List<Method> tried;
    private final List<Method> tooLarge = new ArrayList<>();

    /** Adds to {@code tried} each search that gets a turn. */
    SearchPortfolio(OnOffProblem problem, List<Method> tried, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
        this.tried = tried;
        prices = new PriceSearch(problem, deadline);
    }

    /** Returns null if the steps or the time run out, or if the roster is too large for every search. */
    @Nullable
    Decision take(long steps) {
        long cells = (long) problem.days() * problem.roster().workers();
        long turn = Math.max(
                FIRST_TURN,
                FIRST_TURN_PER_CELL
                        * Math.min(cells, 20_000L * problem.classes().size()));
        long left = steps;
        while (left > 0) {
            List<Method> methods = new ArrayList<>(List.of(Method.PRICE_SEARCH));
            if (ExchangeSearch.suits(problem)) {
                methods.add(Method.EXCHANGE_SEARCH);
            }
            if (turn >= EXACT_SETUP + EXACT_SETUP_PER_CELL * cells || tooLarge.containsAll(methods)) {
                methods.add(Method.EXACT_SOLVER);
            }
            methods.removeAll(tooLarge);
            if (methods.isEmpty()) {
                return null;
            }
            for (Method method : methods) {
                SolverClaim claim = left > 0 ? give(method, Math.min(turn, left)) : null;
                if (claim != null) {
                    return new Decision(claim, method);
                }
                if (deadline.hasPassed()) {
                    return null;
                }
                left -= turn;
            }
            turn = Math.min(2 * turn, Long.MAX_VALUE >> 8);
        }
        return null;
    }

    Verdict.Undecided undecided() {
        return new Verdict.Undecided(tried, tooLarge, prices.closest());
    }

    private @Nullable SolverClaim give(Method method, long turn) {
        try {
            Search search = searches.get(method);
            if (search == null) {
                tried.add(method);
                search = start(method);
                searches.put(method, search);
            }
            return search.advance(turn);
        } catch (OutOfBudget e) {
            searches.remove(method);
            if (!deadline.hasPassed()) {
                tooLarge.add(method);
            }
            return null;
        }
    }

    private Search start(Method method) {
        return switch (method) {
            case EXCHANGE_SEARCH -> new ExchangeSearch(problem, this::withoutTotals, deadline);
            case EXACT_SOLVER -> new ExactSearch(problem, deadline);
            case PRICE_SEARCH -> prices;
            case LINE_PROGRAMME,
                    ROUND_ROBIN,
                    POTENTIAL_GRAPH,
                    PERIOD_COUNTERS,
                    COUNTING_SEARCH,
                    FLOW_SEARCH,
                    COMMITTED -> throw new IllegalArgumentException(method + " takes no turns");
        };
    }

    private Search withoutTotals(OnOffProblem loose) {
        PaperInstance instance = PaperInstance.of(loose);
        return instance == null ? new PriceSearch(loose, deadline) : work -> PeriodCounters.decide(instance, deadline);
    }
}
