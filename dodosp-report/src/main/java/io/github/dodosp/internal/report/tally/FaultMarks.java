package io.github.dodosp.internal.report.tally;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.report.ViolationMessage;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The cells of a schedule, and the days of its cover, in which it breaks a rule. */
public final class FaultMarks {
    private final Map<Integer, BitSet> cells = new HashMap<>();
    private final BitSet days = new BitSet();

    public FaultMarks(Roster roster, List<ViolationMessage> breaches) {
        for (ViolationMessage breach : breaches) {
            String name = breach.worker();
            int worker = name == null ? -1 : roster.staff().indexOf(name);
            BitSet own = name == null ? days : cells.computeIfAbsent(worker, absent -> new BitSet());
            if (breach.firstDay() <= breach.lastDay()) {
                own.set(breach.firstDay(), breach.lastDay() + 1);
            } else {
                // The run goes round the end, which in a rotation leads into the next worker's line.
                own.set(breach.firstDay(), roster.days());
                int next = roster.edges() == Edges.ROTATING ? (worker + 1) % roster.workers() : worker;
                cells.computeIfAbsent(next, absent -> new BitSet()).set(0, breach.lastDay() + 1);
            }
        }
    }

    public boolean isEmpty() {
        return cells.isEmpty() && days.isEmpty();
    }

    public boolean has(int worker, int day) {
        BitSet own = cells.get(worker);
        return own != null && own.get(day);
    }

    /** Those on which a request is missed. */
    public BitSet days() {
        return (BitSet) days.clone();
    }
}
