package io.github.dodosp.internal.benchmark.cpsat;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import io.github.dodosp.internal.benchmark.trace.Trace;
import io.github.dodosp.internal.benchmark.trace.TraceRecorder;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs CP-SAT on a roster. The time to build the model counts. */
public final class CpSat {

    private CpSat() {}

    public static Trace decide(Roster roster, Duration limit) {
        TraceRecorder recorder = new TraceRecorder(roster, limit);
        CpSatModel model = CpSatModel.ofHardRules(roster);
        CpSolver solver = CpSatModel.solver(recorder.timeLeft());
        CpSolverStatus status = solver.solve(model.model());
        return finish(recorder, model, status, () -> model.schedule(solver::booleanValue));
    }

    public static Trace minimise(Roster roster, Duration limit) {
        TraceRecorder recorder = new TraceRecorder(roster, limit);
        CpSatModel model = CpSatModel.withCosts(roster);
        Cheapest cheapest = new Cheapest(model, recorder);
        CpSolverStatus status = CpSatModel.solver(recorder.timeLeft()).solve(model.model(), cheapest);
        return finish(recorder, model, status, cheapest::schedule);
    }

    private static Trace finish(
            TraceRecorder recorder, CpSatModel model, CpSolverStatus status, Supplier<Schedule> schedule) {
        recorder.stop();
        return switch (status) {
            case OPTIMAL, FEASIBLE -> recorder.feasible(schedule.get());
            case INFEASIBLE -> recorder.without(Trace.Status.INFEASIBLE);
            case UNKNOWN -> recorder.without(Trace.Status.UNDECIDED);
            default ->
                throw new IllegalStateException(
                        "CP-SAT says " + status + ": " + model.model().validate());
        };
    }

    /**
     * Keeps the solution of the least cost. The objective that CP-SAT reports is that of its presolved model, which can
     * be above a solution's cost, so the cost is read from the variables and need not fall with each solution.
     */
    private static final class Cheapest extends CpSolverSolutionCallback {
        private final CpSatModel model;
        private final LinearExpr cost;
        private final TraceRecorder recorder;
        private long least = Long.MAX_VALUE;
        private @Nullable Schedule schedule;

        Cheapest(CpSatModel model, TraceRecorder recorder) {
            this.model = model;
            this.recorder = recorder;
            cost = model.cost();
        }

        @Override
        public synchronized void onSolutionCallback() {
            long found = value(cost);
            if (found < least) {
                least = found;
                schedule = model.schedule(this::booleanValue);
                recorder.found(found, this::schedule);
            }
        }

        synchronized Schedule schedule() {
            return Objects.requireNonNull(schedule);
        }
    }
}
