package io.github.dodosp.internal.shifts.unavoidable;

import io.github.dodosp.internal.support.DeletionFilter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds few rules that keep a worker to a score. It first tries the sorts of rule that did so for the workers before. */
final class RuleCiter {
    private final BestScores scores;
    private final long until;
    private final Set<Set<String>> earlier = new LinkedHashSet<>(List.of(Set.of()));

    /** @param until once the scores have taken so many steps, no more rules are dropped */
    RuleCiter(BestScores scores, long until) {
        this.scores = scores;
        this.until = until;
    }

    /** All of the rules must keep it to {@code best}. */
    OwnRules fewest(OwnRules rules, long[] points, long best) {
        Predicate<OwnRules> suffices = fewer -> scores.work() < until && scores.most(fewer, points) <= best;
        OwnRules start = earlier.stream()
                .map(names -> rules.keeping(each -> each.isOnSingleDays() || names.contains(each.name())))
                .filter(suffices)
                .findFirst()
                .orElse(rules);
        DeletionFilter<OwnRules.Placed> filter = new DeletionFilter<>(start.all());
        filter.run(kept -> suffices.test(new OwnRules(rules.worker(), kept)));
        OwnRules fewest = new OwnRules(rules.worker(), filter.kept());
        earlier.add(fewest.all().stream()
                .filter(each -> !each.isOnSingleDays())
                .map(OwnRules.Placed::name)
                .collect(Collectors.toSet()));
        return fewest;
    }
}
