package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.shifts.certify.ShiftCertificates;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tries the first weights, and the latest, on a roster with shifts. Each try costs a best line for every class of worker. */
final class ShiftRefuter implements Refuter {
    private static final int MOST_REMEMBERED = 3;

    private final List<List<Certificate.Weight>> known = new ArrayList<>();
    private final Deadline deadline;

    ShiftRefuter(Deadline deadline) {
        this.deadline = deadline;
    }

    @Override
    public void remember(List<Certificate.Weight> weights) {
        known.add(Math.min(1, known.size()), weights);
        if (known.size() > MOST_REMEMBERED) {
            known.remove(MOST_REMEMBERED);
        }
    }

    @Override
    public @Nullable Certificate against(Roster changed) {
        if (known.isEmpty()) {
            return null;
        }
        ShiftProblem problem = new ShiftProblem(changed, false, deadline);
        for (List<Certificate.Weight> weights : known) {
            int[] slots = ShiftCertificates.slots(problem, weights);
            Certificate again = slots == null ? null : ShiftCertificates.counting(problem, slots, deadline);
            if (again != null) {
                return again;
            }
        }
        return null;
    }
}
