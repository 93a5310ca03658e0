package io.github.dodosp.internal.model;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Line;
import java.util.Map;

/**
 * What was worked in a period before a roster. It has a say in fair shares, and none in any rule.
 *
 * @param namedDays such as holidays, by name
 * @param rows by the later roster's workers; some may have none
 */
public record EarlierPeriod(Horizon horizon, Map<String, DaySet> namedDays, Map<Integer, Row> rows) {
    /**
     * One worker's days.
     *
     * @param line with the values of the later roster's shifts, and {@link Line#SOME_SHIFT} for any other
     * @param away the days on which it could not work
     */
    public record Row(Line line, DaySet away) {}

    public EarlierPeriod {
        namedDays = Map.copyOf(namedDays);
        rows = Map.copyOf(rows);
    }
}
