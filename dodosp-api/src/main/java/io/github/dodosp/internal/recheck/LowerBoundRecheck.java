package io.github.dodosp.internal.recheck;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.stored.StoredLowerBound;
import io.github.dodosp.internal.report.stored.StoredResult;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.shifts.certify.LowerBoundVerifier;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import org.jspecify.annotations.Nullable;

/** Works out again what a result says that no schedule costs less than. */
final class LowerBoundRecheck {

    private LowerBoundRecheck() {}

    /** @param cost what the result says that its schedule costs */
    static PartResult of(Roster roster, StoredLowerBound stored, StoredResult.@Nullable Cost cost, Deadline deadline)
            throws StoredResult.Malformed {
        String claim = Words.number(stored.value());
        if (stored.optimal() != (cost != null && cost.total() == stored.value())) {
            return PartResult.fails("What it says under optimal does not go with its cost and its lower bound.");
        }
        try {
            if (!(LowerBoundVerifier.verify(roster, stored.read(roster), deadline)
                    instanceof LowerBoundVerifier.Proves proves)) {
                return PartResult.fails(
                        "The proof of its lower bound is not for this spec's requests, or its scale or a price is out of range.");
            }
            return proves.value() >= stored.value()
                    ? PartResult.holds("No schedule costs less" + (stored.optimal() ? "." : " than " + claim + "."))
                    : PartResult.fails("The proof of its lower bound comes to " + Words.number(proves.value())
                            + ", and not to " + claim + ".");
        } catch (IllegalArgumentException e) {
            return PartResult.fails("The proof of its lower bound is not for this spec: " + e.getMessage() + ".");
        } catch (OutOfBudget e) {
            return PartResult.unchecked(
                    "Time or memory ran out before its lower bound was worked out. Raise --time-limit.");
        }
    }
}
