package io.github.dodosp.internal.report.repair;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.EditedRepair;
import java.util.stream.Collectors;

/** Tells what a repair changes. */
public final class RepairText {
    private RepairText() {}

    /** One line for the JSON result. */
    public static String summary(Roster roster, EditedRepair repair) {
        return repair.edits().stream()
                .flatMap(edit -> edit.insert().stream())
                .map(String::strip)
                .collect(Collectors.joining("; "));
    }
}
