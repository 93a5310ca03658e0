package io.github.dodosp.internal.analysis.cell;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.shifts.compile.UnitCosts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Puts the cost and the changed cells into one weighted sum, so that a search for the least cost stays near a schedule. */
final class ChangeCosts {
    /** The most changed cells that the smallest step of the cost outweighs. */
    private static final long MOST_CHANGES = 100;

    private static final long LARGEST_COST = 100L * Strength.MOST_COST;

    private ChangeCosts() {}

    /** The roster with its costs multiplied, and a wish of cost 1 for each cell to stay as it is. Not for a rotation. */
    static Roster added(Roster roster, Schedule current) {
        UnitCosts units = UnitCosts.of(roster);
        long factor = Math.min(MOST_CHANGES, LARGEST_COST / units.most());
        IntUnaryOperator scale = cost -> (int) (cost / units.divisor() * factor);
        List<Wish> wishes = new ArrayList<>();
        for (Wish wish : roster.wishes()) {
            wishes.add(new Wish(wish.worker(), wish.assignment(), scale.applyAsInt(wish.cost()), wish.source()));
        }
        for (int worker = 0; worker < roster.workers(); worker++) {
            Line line = current.line(worker);
            for (int each = 0; each < roster.shifts().values(); each++) {
                int value = each;
                DaySet days = DaySet.where(roster.days(), day -> line.value(day) == value);
                Assignment same = new Assignment(roster.shifts().kind(value), true, days, "");
                wishes.add(new Wish(worker, same, 1, roster.staff().source()));
            }
        }
        return roster.withWishes(wishes)
                .withStaff(roster.staff()
                        .mapRules(cohort -> cohort.rules()
                                .withBounds(cohort.rules().bounds().stream()
                                        .map(each -> new BoundedMeasure(each.measure(), scaled(each.bound(), scale)))
                                        .toList())))
                .mapRows(row -> row.withBounds(day -> {
                    Bound bound = row.at(day);
                    return bound == null ? null : scaled(bound, scale);
                }));
    }

    private static Bound scaled(Bound bound, IntUnaryOperator scale) {
        Strength strength = bound.strength();
        return strength.hard()
                ? bound
                : new Bound(
                        bound.range(),
                        Strength.preferred(scale.applyAsInt(strength.under()), scale.applyAsInt(strength.over())),
                        bound.source());
    }
}
