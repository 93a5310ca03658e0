package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.shifts.compile.CoverCosts;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.compile.UnitCosts;
import java.util.Arrays;

/** What the ranking of one roster's schedules needs to know. It does not change once it is built. */
final class Ranking {
    final ShiftProblem problem;
    final CoverCosts cover;
    final UnitCosts units;

    /** By line and cell, the values that are no change; or no cells, if none is. */
    private final long[][] unchanged;

    private final int[] need;

    Ranking(ShiftProblem problem, CommittedSchedule earlier) {
        this.problem = problem;
        cover = new CoverCosts(problem);
        units = UnitCosts.of(problem.roster);
        unchanged = new long[problem.lines()][];
        for (int line = 0; line < unchanged.length; line++) {
            unchanged[line] = new long[earlier.rows().isEmpty() ? 0 : problem.model(line).length];
            for (int cell = 0; cell < unchanged[line].length; cell++) {
                int worker = line + cell / problem.days;
                int value = earlier.line(worker).value(cell % problem.days);
                unchanged[line][cell] = !earlier.has(worker, cell % problem.days)
                        ? -1
                        : value == Line.SOME_SHIFT ? Kind.ON.values() : 1L << value;
            }
        }
        need = new int[cover.slots()];
        Arrays.setAll(
                need,
                slot -> Arrays.stream(cover.requestSlots(slot))
                        .filter(own -> {
                            Requests requests = problem.requests(own);
                            return requests != null
                                    && requests.group() == null
                                    && !requests.kind().contains(Line.OFF);
                        })
                        .map(own -> problem.min[own])
                        .max()
                        .orElse(CoverCosts.OPEN));
    }

    boolean isChange(int line, int cell, int value) {
        return unchanged[line].length > 0 && !Kind.has(unchanged[line][cell], value);
    }

    /** The sum above which a slot has a surplus, or {@link CoverCosts#OPEN}. */
    int need(int slot) {
        return need[slot];
    }
}
