package io.github.dodosp.internal.benchmark;

import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** What CP-SAT proves to be the best for one roster. Each answer is absent if it took too long. */
final class Optima {

    private static final Duration LIMIT = Duration.ofSeconds(20);

    private Optima() {}

    static OptionalLong work(Roster roster) {
        Peer peer = new Peer(roster);
        return peer.least(all(peer), LIMIT);
    }

    /** Whether workers with the same rules can be within one day of each other, with no more work than this. */
    static Optional<Boolean> canBeEven(Roster roster, long work) {
        Peer peer = new Peer(roster);
        peer.model.addLessOrEqual(all(peer), work);
        for (List<Integer> alike : Quality.alike(roster)) {
            LinearArgument least = peer.model.newIntVar(0, roster.days(), "");
            for (int worker : alike) {
                peer.model.addLinearConstraint(
                        LinearExpr.newBuilder().addSum(peer.cells[worker]).addTerm(least, -1), 0, 1);
            }
        }
        CpSolverStatus status = peer.decide(LIMIT);
        return status == CpSolverStatus.UNKNOWN ? Optional.empty() : Optional.of(status != CpSolverStatus.INFEASIBLE);
    }

    static OptionalLong changes(Roster roster, Schedule earlier) {
        Peer peer = new Peer(roster);
        List<Literal> changed = new ArrayList<>();
        for (int worker = 0; worker < roster.workers(); worker++) {
            for (int day = 0; day < roster.days(); day++) {
                changed.add(earlier.isOn(worker, day) ? peer.cells[worker][day].not() : peer.cells[worker][day]);
            }
        }
        return peer.least(LinearExpr.sum(changed.toArray(Literal[]::new)), LIMIT);
    }

    private static LinearExpr all(Peer peer) {
        return LinearExpr.sum(Arrays.stream(peer.cells).flatMap(Arrays::stream).toArray(Literal[]::new));
    }
}
