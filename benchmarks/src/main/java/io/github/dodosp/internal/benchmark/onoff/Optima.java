package io.github.dodosp.internal.benchmark.onoff;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.github.dodosp.internal.benchmark.cpsat.CpSatModel;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Kind;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** What CP-SAT proves to be the best for one roster. Each answer is absent if it took too long. */
final class Optima {

    private static final Duration LIMIT = Duration.ofSeconds(20);

    private Optima() {}

    static OptionalLong work(Roster roster) {
        CpSatModel peer = CpSatModel.ofHardRules(roster);
        return least(peer, daysOn(peer, roster, IntStream.range(0, roster.workers())));
    }

    /** Whether workers with the same rules can be within one day of each other, with no more work than this. */
    static Optional<Boolean> canBeEven(Roster roster, long work) {
        CpSatModel peer = CpSatModel.ofHardRules(roster);
        peer.model().addLessOrEqual(daysOn(peer, roster, IntStream.range(0, roster.workers())), work);
        for (List<Integer> alike : Quality.alike(roster)) {
            LinearArgument least = peer.model().newIntVar(0, roster.days(), "");
            for (int worker : alike) {
                peer.model()
                        .addLinearConstraint(
                                daysOn(peer, roster, IntStream.of(worker)).addTerm(least, -1), 0, 1);
            }
        }
        CpSolverStatus status = CpSatModel.solver(LIMIT).solve(peer.model());
        return status == CpSolverStatus.UNKNOWN ? Optional.empty() : Optional.of(status != CpSolverStatus.INFEASIBLE);
    }

    static OptionalLong changes(Roster roster, Schedule earlier) {
        CpSatModel peer = CpSatModel.ofHardRules(roster);
        LinearExprBuilder changed = LinearExpr.newBuilder();
        for (int worker = 0; worker < roster.workers(); worker++) {
            for (int day = 0; day < roster.days(); day++) {
                changed.add(peer.has(worker, day, (earlier.isOn(worker, day) ? Kind.OFF : Kind.ON).values()));
            }
        }
        return least(peer, changed);
    }

    private static LinearExprBuilder daysOn(CpSatModel peer, Roster roster, IntStream workers) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        workers.forEach(worker ->
                IntStream.range(0, roster.days()).forEach(day -> sum.add(peer.has(worker, day, Kind.ON.values()))));
        return sum;
    }

    private static OptionalLong least(CpSatModel peer, LinearArgument cost) {
        peer.model().minimize(cost);
        CpSolver solver = CpSatModel.solver(LIMIT);
        return solver.solve(peer.model()) == CpSolverStatus.OPTIMAL
                ? OptionalLong.of(Math.round(solver.objectiveValue()))
                : OptionalLong.empty();
    }
}
