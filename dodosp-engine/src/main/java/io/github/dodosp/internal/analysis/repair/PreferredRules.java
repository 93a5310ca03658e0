package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Repair;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which hard rules can be made preferred, and at what cost. */
final class PreferredRules {
    private static final int COST_FACTOR = 10;

    private PreferredRules() {}

    /** Not a row of a table, nor a rule that would take the place of one that is preferred already. */
    static boolean canPrefer(Roster roster, SourceRef rule) {
        if (!rule.file().equals(roster.staff().source().file())) {
            return false;
        }
        for (Cohort cohort : roster.staff().cohorts()) {
            List<BoundedMeasure> bounds = cohort.rules().bounds();
            for (BoundedMeasure each : bounds) {
                if (each.bound().source().equals(rule)
                        && each.measure().form().use().overrides()
                        && bounds.stream()
                                .anyMatch(other -> !other.bound().isHard()
                                        && other.measure().equals(each.measure()))) {
                    return false;
                }
            }
        }
        return roster.rows().stream()
                .filter(row -> row.origin() == Requests.Origin.REQUESTS
                        && row.sources().contains(rule))
                .noneMatch(row -> roster.rows().stream()
                        .anyMatch(other -> other.origin() == Requests.Origin.PREFERRED_REQUESTS
                                && other.kind().equals(row.kind())
                                && Objects.equals(other.groupName(), row.groupName())));
    }

    /** The rule stays far dearer to break than any that was preferred before. */
    static Change.Preferred preferring(Roster roster, SourceRef rule) {
        List<Bound> bounds = new ArrayList<>();
        roster.staff().cohorts().forEach(cohort -> cohort.rules().bounds().forEach(each -> bounds.add(each.bound())));
        roster.wishes().forEach(wish -> bounds.add(wish.asBound().bound()));
        for (Requests row : roster.rows()) {
            IntStream.range(0, roster.days())
                    .mapToObj(row::at)
                    .filter(Objects::nonNull)
                    .forEach(bounds::add);
        }
        int dearest = bounds.stream()
                .mapToInt(bound ->
                        Math.max(bound.strength().under(), bound.strength().over()))
                .max()
                .orElse(0);
        return new Change.Preferred(rule, Math.max(1, Math.min(Strength.MOST_COST, COST_FACTOR * dearest)));
    }

    /** A repair that widens a single line also shows, with its schedule, that the line can be made preferred instead. */
    static @Nullable Repair inPlaceOf(Roster roster, Repair repair) {
        Set<SourceRef> rules = new HashSet<>();
        for (Change change : repair.changes()) {
            if (change instanceof Change.WiderBound bound) {
                rules.add(bound.from().source());
            } else if (change instanceof Change.WiderRequest request) {
                rules.add(request.from().source());
            } else {
                return null;
            }
        }
        SourceRef rule = rules.iterator().next();
        return rules.size() == 1 && canPrefer(roster, rule)
                ? new Repair(List.of(preferring(roster, rule)), repair.schedule())
                : null;
    }
}
