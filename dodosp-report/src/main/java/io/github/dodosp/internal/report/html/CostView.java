package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.certificate.UnavoidableArgument;
import io.github.dodosp.internal.report.tally.CostShares;
import io.github.dodosp.internal.report.text.CostText;
import io.github.dodosp.internal.report.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a schedule costs, rule by rule.
 *
 * @param unlisted how many rules are left out and what they cost, or empty
 */
record CostView(
        String total,
        String headline,
        List<Share> shares,
        String unlisted,
        List<Breakdown> breakdowns,
        @Nullable Unavoidable unavoidable) {
    private static final int MOST_RULES = 50;
    private static final int MOST_PLACES = 20;

    /** @param more how many of its places are left out, or empty */
    record Share(long cost, QuotedLine rule, List<Place> places, String more) {}

    record Place(String message, long cost) {}

    record Breakdown(String heading, List<CostShares.Share> parts) {}

    /** Why some of the cost cannot be avoided. */
    record Unavoidable(
            String lead,
            List<CostShares.Share> reasons,
            List<ArgumentStep> steps,
            List<QuotedLine> quotes,
            String rest) {
        static @Nullable Unavoidable of(Roster roster, Costs costs) {
            UnavoidableArgument argument = UnavoidableArgument.of(roster, costs);
            return argument == null
                    ? null
                    : new Unavoidable(
                            argument.lead(),
                            argument.reasons().stream()
                                    .map(reason -> new CostShares.Share(reason.because(), reason.cost()))
                                    .toList(),
                            argument.working().stream()
                                    .map(part -> ArgumentStep.of(roster.horizon(), part))
                                    .toList(),
                            argument.rules().stream()
                                    .map(rule -> QuotedLine.of(roster, rule, ""))
                                    .toList(),
                            argument.rest());
        }
    }

    static CostView of(Roster roster, Costs costs) {
        List<Costs.OfRule> rules = costs.byRule();
        List<Share> shares = new ArrayList<>();
        long rest = costs.total();
        for (Costs.OfRule rule : rules.subList(0, Math.min(rules.size(), MOST_RULES))) {
            List<Place> places = rule.items().stream()
                    .limit(MOST_PLACES)
                    .map(item -> new Place(item.breach().message(), item.cost()))
                    .toList();
            int more = rule.items().size() - places.size();
            shares.add(new Share(
                    rule.cost(),
                    QuotedLine.of(roster, rule.rule(), Words.count(rule.items().size(), "place")),
                    places,
                    more == 0 ? "" : "And " + Words.count(more, "more place") + "."));
            rest -= rule.cost();
        }
        int left = rules.size() - shares.size();
        return new CostView(
                Words.number(costs.total()),
                CostText.headline(costs),
                shares,
                left == 0
                        ? ""
                        : "And " + rest + " for " + Words.count(left, "more rule") + ", which the JSON result lists.",
                Stream.of(
                                new Breakdown("By worker", CostShares.byWorker(costs)),
                                new Breakdown("By week", CostShares.byWeek(roster.horizon(), costs)))
                        .filter(breakdown -> breakdown.parts().size() > 1)
                        .toList(),
                Unavoidable.of(roster, costs));
    }
}
