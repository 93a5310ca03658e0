package io.github.dodosp.internal.model;

import io.github.dodosp.internal.model.basic.DaySet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What fair shares depend on, beside the workers' rules.
 *
 * @param namedDays the roster's own, such as holidays, by name. Work on each set is shared out.
 */
public record Fairness(SortedMap<String, DaySet> namedDays, List<EarlierPeriod> earlier) {
    public static final Fairness PLAIN = new Fairness(new TreeMap<>(), List.of());

    public Fairness {
        namedDays = Collections.unmodifiableSortedMap(new TreeMap<>(namedDays));
        earlier = List.copyOf(earlier);
    }

    public boolean isPlain() {
        return namedDays.isEmpty() && earlier.isEmpty();
    }

    public Fairness after(EarlierPeriod period) {
        List<EarlierPeriod> more = new ArrayList<>(earlier);
        more.add(period);
        return new Fairness(namedDays, more);
    }
}
