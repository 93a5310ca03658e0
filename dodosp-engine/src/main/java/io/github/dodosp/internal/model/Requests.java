package io.github.dodosp.internal.model;

import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How many workers are on duty, for each day of the horizon. */
public final class Requests {
    private final @Nullable Bound[] byDay;

    /** Takes the line that holds on each day, or null for a day that no line names. */
    public Requests(@Nullable Bound[] byDay) {
        this.byDay = byDay.clone();
    }

    public @Nullable Bound at(int day) {
        return byDay[day];
    }

    public Range range(int day) {
        Bound bound = byDay[day];
        return bound == null ? Range.ANY : bound.range();
    }

    public SortedSet<Rule> rules() {
        SortedSet<Rule> rules = new TreeSet<>();
        for (Bound bound : byDay) {
            if (bound != null) {
                rules.add(bound.rule());
            }
        }
        return rules;
    }

    /** These requests with the days of all other rules set free. */
    public Requests keeping(Predicate<Rule> kept) {
        return onDays(day -> {
            Bound bound = byDay[day];
            return bound != null && kept.test(bound.rule());
        });
    }

    /** These requests with all other days set free. */
    public Requests onDays(IntPredicate kept) {
        @Nullable Bound[] rest = new Bound[byDay.length];
        for (int day = 0; day < rest.length; day++) {
            rest[day] = kept.test(day) ? byDay[day] : null;
        }
        return new Requests(rest);
    }

    @Override
    public String toString() {
        return Arrays.toString(byDay);
    }
}
