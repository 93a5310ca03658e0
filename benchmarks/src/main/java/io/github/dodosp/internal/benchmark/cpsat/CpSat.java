package io.github.dodosp.internal.benchmark.cpsat;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import io.github.dodosp.internal.benchmark.trace.Trace;
import io.github.dodosp.internal.benchmark.trace.TraceRecorder;
import io.github.dodosp.internal.model.Roster;
import java.time.Duration;

/** Runs CP-SAT on a roster. The time to build the model counts. */
public final class CpSat {

    private CpSat() {}

    public static Trace decide(Roster roster, Duration limit) {
        TraceRecorder recorder = new TraceRecorder(roster, limit);
        CpSatModel model = CpSatModel.ofHardRules(roster);
        CpSolver solver = CpSatModel.solver(recorder.timeLeft());
        return finish(recorder, model, solver, solver.solve(model.model()));
    }

    public static Trace minimise(Roster roster, Duration limit) {
        TraceRecorder recorder = new TraceRecorder(roster, limit);
        CpSatModel model = CpSatModel.withCosts(roster);
        CpSolver solver = CpSatModel.solver(recorder.timeLeft());
        CpSolverStatus status = solver.solve(model.model(), new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                recorder.found(Math.round(objectiveValue()), () -> model.schedule(this::booleanValue));
            }
        });
        return finish(recorder, model, solver, status);
    }

    private static Trace finish(TraceRecorder recorder, CpSatModel model, CpSolver solver, CpSolverStatus status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE -> {
                recorder.stop();
                yield recorder.feasible(model.schedule(solver::booleanValue));
            }
            case INFEASIBLE -> recorder.without(Trace.Status.INFEASIBLE);
            case UNKNOWN -> recorder.without(Trace.Status.UNDECIDED);
            default ->
                throw new IllegalStateException(
                        "CP-SAT says " + status + ": " + model.model().validate());
        };
    }
}
