package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A proof about one roster, which can be tried on a changed one for less than a search costs. */
interface Refuter {
    /** The refuter for the family of solvers that takes {@code roster}, which learns from each certificate that it is given. */
    static Refuter of(Roster roster, Deadline deadline) {
        return OnOffRules.fit(roster) ? new OnOffRefuter(deadline) : new ShiftRefuter(deadline);
    }

    void remember(List<Certificate.Weight> weights);

    /** Null unless some weights that it remembers refute this roster. */
    @Nullable
    Certificate against(Roster changed);
}
