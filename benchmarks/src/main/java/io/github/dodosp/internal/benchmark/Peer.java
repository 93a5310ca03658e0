package io.github.dodosp.internal.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.Literal;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Range;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * A roster as a CP-SAT model that a competent user would write: a Boolean for each worker and day, bounds on runs as
 * clauses, and sums as linear rows.
 */
final class Peer {

    private static final int THREADS = 8;

    static {
        Loader.loadNativeLibraries();
    }

    final CpModel model = new CpModel();
    final Literal[][] cells;

    private final Roster roster;

    Peer(Roster roster) {
        this.roster = roster;
        cells = new Literal[roster.workers()][roster.days()];
        for (Literal[] line : cells) {
            Arrays.setAll(line, day -> model.newBoolVar(""));
        }
        Literal[] ring = Arrays.stream(cells).flatMap(Arrays::stream).toArray(Literal[]::new);
        for (int worker = 0; worker < cells.length; worker++) {
            Literal[] runCells = roster.edges() != Edges.ROTATING ? cells[worker] : worker == 0 ? ring : new Literal[0];
            new PeerLine(model, roster, roster.staff().cohortOf(worker).rules(), cells[worker]).post(runCells);
        }
        request(roster.requests(), IntStream.range(0, cells.length).boxed().toList());
        roster.groups().forEach(group -> request(roster.requests(group.name()), group.members()));
    }

    CpSolverStatus decide(Duration limit) {
        return solver(limit).solve(model);
    }

    /** The least value of an expression, or nothing if that was not proved in time. */
    OptionalLong least(LinearArgument cost, Duration limit) {
        model.minimize(cost);
        CpSolver solver = solver(limit);
        boolean proved = solver.solve(model) == CpSolverStatus.OPTIMAL;
        model.clearObjective();
        return proved ? OptionalLong.of(Math.round(solver.objectiveValue())) : OptionalLong.empty();
    }

    private static CpSolver solver(Duration limit) {
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(THREADS).setMaxTimeInSeconds(Math.max(0, limit.toMillis() / 1000.0));
        return solver;
    }

    private void request(Requests requests, Collection<Integer> workers) {
        for (int day = 0; day < roster.days(); day++) {
            int at = day;
            Range range = requests.range(day);
            PeerLine.sum(
                    model,
                    workers.stream().map(worker -> cells[worker][at]).toArray(Literal[]::new),
                    range.min(),
                    range.max());
        }
    }
}
