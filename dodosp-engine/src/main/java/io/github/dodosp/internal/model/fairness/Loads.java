package io.github.dodosp.internal.model.fairness;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.model.measure.DayCount;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.model.measure.Period;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The loads that a roster shares out, by number: days, weekends, hours, each shift, and work on each set of named days. */
public final class Loads {
    public static final int DAYS = 0;
    public static final int WEEKENDS = 1;
    static final int HOURS = 2;

    /** What a square of each of those counts, and of a load on named days, where one of a shift counts 1. */
    private static final double[] WEIGHTS = {16, 8, 2};

    private static final double WEIGHT_OF_NAMED_DAYS = 4;

    private final Shifts shifts;
    private final SortedMap<String, DaySet> namedDays;
    private final List<String> names;
    private final int firstNamed;
    private final int longestShift;

    Loads(Roster roster) {
        shifts = roster.shifts();
        namedDays = roster.fairness().namedDays();
        names = List.copyOf(namedDays.keySet());
        firstNamed = HOURS + (shifts.values() > 2 ? shifts.values() : 1);
        longestShift = IntStream.range(1, shifts.values()).map(shifts::minutes).reduce(1, Math::max);
    }

    public int count() {
        return firstNamed + names.size();
    }

    double weight(int load) {
        return load < WEIGHTS.length ? WEIGHTS[load] : load < firstNamed ? 1 : WEIGHT_OF_NAMED_DAYS;
    }

    /** What a rule on a load would measure. Hours have none, as they are counted in shifts of the longest kind. */
    public @Nullable Measure measure(int load) {
        if (load >= firstNamed) {
            String name = names.get(load - firstNamed);
            return new DayCount(Kind.ON, Period.during(namedDays.getOrDefault(name, DaySet.EMPTY), name));
        }
        return switch (load) {
            case DAYS -> OnOffMeasure.TOTAL_ON.measure();
            case WEEKENDS -> OnOffMeasure.WEEKENDS_ON.measure();
            case HOURS -> null;
            default -> new DayCount(shifts.kind(load - HOURS), Period.TOTAL);
        };
    }

    /** The loads of one line in some period. */
    double[] of(Horizon horizon, Map<String, DaySet> named, IntUnaryOperator values) {
        double[] loads = new double[count()];
        for (int day = 0; day < horizon.days(); day++) {
            int value = values.applyAsInt(day);
            if (value != Line.OFF) {
                loads[DAYS]++;
                if (shifts.values() > 2 && shifts.isKnown(value)) {
                    loads[HOURS] += shifts.minutes(value) / (double) longestShift;
                    loads[HOURS + value]++;
                }
            }
        }
        loads[WEEKENDS] = horizon.weekendsOn(day -> values.applyAsInt(day) != Line.OFF);
        for (int load = firstNamed; load < loads.length; load++) {
            DaySet days = named.getOrDefault(names.get(load - firstNamed), DaySet.EMPTY);
            for (int day = days.next(0); day >= 0 && day < horizon.days(); day = days.next(day + 1)) {
                loads[load] += values.applyAsInt(day) == Line.OFF ? 0 : 1;
            }
        }
        return loads;
    }

    /** How much of each load somebody could take who is away on these days. */
    double[] room(Horizon horizon, Map<String, DaySet> named, DaySet away) {
        double[] room = of(horizon, named, day -> away.contains(day) ? Line.OFF : Line.SOME_SHIFT);
        Arrays.fill(room, HOURS, firstNamed, room[DAYS]);
        return room;
    }
}
