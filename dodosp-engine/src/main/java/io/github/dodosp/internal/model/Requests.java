package io.github.dodosp.internal.model;

import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.source.SourceRef;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One row of requests: for each day, how many of a group have a kind of day. */
public final class Requests {
    /** What states the row. */
    public enum Origin {
        REQUESTS,
        PREFERRED_REQUESTS,
        /** One shift of an {@code apart} statement, whose workers are the group. */
        APART
    }

    private final Origin origin;
    private final Kind kind;
    private final @Nullable Group group;
    private final @Nullable Bound[] byDay;

    /**
     * @param group null for all workers
     * @param byDay the bound that holds on each day, or null for a day that has none. All are hard, or none is.
     */
    public Requests(Origin origin, Kind kind, @Nullable Group group, @Nullable Bound[] byDay) {
        this.origin = origin;
        this.kind = kind;
        this.group = group;
        this.byDay = byDay.clone();
    }

    /** How many of all workers must be on duty. */
    public Requests(@Nullable Bound[] byDay) {
        this(Origin.REQUESTS, Kind.ON, null, byDay);
    }

    public Origin origin() {
        return origin;
    }

    public Kind kind() {
        return kind;
    }

    public @Nullable Group group() {
        return group;
    }

    public @Nullable String groupName() {
        return group == null ? null : group.name();
    }

    public boolean counts(int worker) {
        return group == null || group.members().contains(worker);
    }

    /** Whether it is a hard row of requests that counts all shifts, as the on/off solvers' rows are. */
    public boolean isOnDuty() {
        return origin == Origin.REQUESTS && kind.isOn();
    }

    public boolean hasBound(Predicate<Bound> test) {
        for (Bound bound : byDay) {
            if (bound != null && test.test(bound)) {
                return true;
            }
        }
        return false;
    }

    public @Nullable Bound at(int day) {
        return byDay[day];
    }

    public Range range(int day) {
        Bound bound = byDay[day];
        return bound == null ? Range.ANY : bound.range();
    }

    /** The places of its hard bounds. */
    public SortedSet<SourceRef> sources() {
        SortedSet<SourceRef> sources = new TreeSet<>();
        for (Bound bound : byDay) {
            if (bound != null && bound.isHard()) {
                sources.add(bound.source());
            }
        }
        return sources;
    }

    /** This row with the days of all other rules set free. */
    public Requests keeping(Predicate<SourceRef> kept) {
        return onDays(day -> {
            Bound bound = byDay[day];
            return bound != null && kept.test(bound.source());
        });
    }

    /** This row with all other days set free. */
    public Requests onDays(IntPredicate kept) {
        return withBounds(day -> kept.test(day) ? byDay[day] : null);
    }

    public Requests withBounds(IntFunction<@Nullable Bound> bounds) {
        @Nullable Bound[] others = new Bound[byDay.length];
        for (int day = 0; day < others.length; day++) {
            others[day] = bounds.apply(day);
        }
        return new Requests(origin, kind, group, others);
    }

    @Override
    public String toString() {
        return kind.name() + (group == null ? " " : " for " + group.name() + " ") + Arrays.toString(byDay);
    }
}
