package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.tally.CostShares;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.LowerBound;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the costs of a schedule into words. */
public final class CostText {
    private static final int RULES_SHOWN = 8;
    private static final int PLACES_SHOWN = 2;
    private static final int SHARES_SHOWN = 6;

    /** Past this, workers who share a line are reported as the first of them. */
    private static final long MOST_CELLS_APART = 1_000_000;

    private CostText() {}

    /** Null for a roster that has no preferred rule. */
    public static @Nullable Costs costs(Roster roster, Schedule schedule, @Nullable LowerBound lowerBound) {
        if (!roster.hasPreferredRules()) {
            return null;
        }
        return new Costs(
                ScheduleChecker.evaluate(roster, apart(roster, schedule)).costs().stream()
                        .map(cost -> new Costs.Item(ViolationText.breach(roster, cost.violation()), cost.amount()))
                        .toList(),
                lowerBound);
    }

    /** With a line for each worker, so that each is charged by name. */
    private static Schedule apart(Roster roster, Schedule schedule) {
        if ((long) roster.days() * roster.workers() > MOST_CELLS_APART) {
            return schedule;
        }
        return Schedule.Lines.ofLines(IntStream.range(0, roster.workers())
                        .mapToObj(schedule::line)
                        .toList())
                .withLeavers(schedule.leavers());
    }

    /** As in "cost 1,143; no schedule costs less than 1,139". */
    public static String standing(long cost, long lowerBound) {
        return "cost " + Words.number(cost)
                + (lowerBound == cost
                        ? "; no schedule costs less"
                        : lowerBound > 0 ? "; no schedule costs less than " + Words.number(lowerBound) : "");
    }

    /** The total, and how near it is to the least, as a sentence. */
    public static String headline(Costs costs) {
        LowerBound bound = costs.lowerBound();
        return "This schedule has " + standing(costs.total(), bound == null ? -1 : bound.value()) + ".";
    }

    /** The total and the dearest rules. Wishes get one line, since they have a list of their own. */
    static String summary(Roster roster, Costs costs) {
        Set<SourceRef> wishes = roster.wishes().stream().map(Wish::source).collect(Collectors.toSet());
        List<Costs.OfRule> rules = costs.byRule().stream()
                .filter(rule -> !wishes.contains(rule.rule()))
                .toList();
        StringBuilder text = new StringBuilder("  " + headline(costs));
        if (rules.isEmpty()) {
            return costs.total() == 0 ? text.toString() : text + " It is all for wishes that are not granted.";
        }
        int width = Words.number(costs.total()).length();
        long ofWishes = costs.total() - total(rules);
        if (ofWishes > 0) {
            text.append(share(ofWishes, width, "wishes that are not granted"));
        }
        for (Costs.OfRule rule : rules.subList(0, Math.min(rules.size(), RULES_SHOWN))) {
            text.append(share(
                    rule.cost(),
                    width,
                    place(roster, rule.rule()) + ": "
                            + UserText.clipped(rule.rule().text(), 60)));
            String indent = " ".repeat(width + 6);
            for (Costs.Item item : rule.items().subList(0, Math.min(rule.items().size(), PLACES_SHOWN))) {
                text.append('\n').append(Words.wrap(indent, item.breach().message(), indent.length() + 2));
            }
            if (rule.items().size() > PLACES_SHOWN) {
                text.append('\n')
                        .append(indent)
                        .append("And ")
                        .append(Words.count(rule.items().size() - PLACES_SHOWN, "more place"))
                        .append('.');
            }
        }
        if (rules.size() > RULES_SHOWN) {
            List<Costs.OfRule> rest = rules.subList(RULES_SHOWN, rules.size());
            text.append(
                    share(total(rest), width, Words.count(rest.size(), "more rule") + ", which the JSON result lists"));
        }
        return text
                + shares("By worker", CostShares.byWorker(costs))
                + shares("By week", CostShares.byWeek(roster.horizon(), costs));
    }

    /** Nothing, unless there are two or more. */
    private static String shares(String lead, List<CostShares.Share> shares) {
        List<String> parts = new ArrayList<>();
        long rest = 0;
        for (CostShares.Share share : shares) {
            if (parts.size() < SHARES_SHOWN || share.equals(shares.get(shares.size() - 1))) {
                parts.add(UserText.clipped(share.name(), 30) + ": " + Words.number(share.cost()));
            } else {
                rest += share.cost();
            }
        }
        if (rest > 0) {
            parts.add(SHARES_SHOWN, (shares.size() - parts.size()) + " more: " + Words.number(rest));
        }
        return shares.size() < 2 ? "" : "\n" + Words.wrap("  ", lead + ", " + String.join("; ", parts) + ".", 4);
    }

    /** As in "line 12", after the name of its file if that is not the spec. */
    public static String place(Roster roster, SourceRef rule) {
        String file = rule.file().equals(roster.staff().source().file()) ? "" : UserText.fileName(rule.file()) + " ";
        return file + "line " + rule.line();
    }

    private static String share(long cost, int width, String cause) {
        return "\n    " + Words.padLeft(Words.number(cost), width) + " for " + cause;
    }

    private static long total(List<Costs.OfRule> rules) {
        return rules.stream().mapToLong(Costs.OfRule::cost).sum();
    }
}
