package io.github.dodosp.internal.report;

import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.verdict.Repair;
import java.util.List;

/** A repair together with the edits that make it. */
public record EditedRepair(Repair repair, List<Edit> edits) {
    public EditedRepair {
        edits = List.copyOf(edits);
    }
}
