package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the costs of a schedule into words. */
public final class CostText {
    private static final int RULES_SHOWN = 8;
    private static final int PLACES_SHOWN = 2;

    /** Past this, workers who share a line are reported as the first of them. */
    private static final long MOST_CELLS_APART = 1_000_000;

    private CostText() {}

    /** Null for a roster that has no preferred rule. */
    public static @Nullable Costs costs(Roster roster, Schedule schedule) {
        if (!roster.hasPreferredRules()) {
            return null;
        }
        return new Costs(ScheduleChecker.evaluate(roster, apart(roster, schedule)).costs().stream()
                .map(cost -> new Costs.Item(ViolationText.breach(roster, cost.violation()), cost.amount()))
                .toList());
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

    /** The total and the dearest rules. Wishes get one line, since they have a list of their own. */
    static String summary(Roster roster, Costs costs) {
        Set<SourceRef> wishes = roster.wishes().stream().map(Wish::source).collect(Collectors.toSet());
        List<Costs.OfRule> rules = costs.byRule().stream()
                .filter(rule -> !wishes.contains(rule.rule()))
                .toList();
        if (rules.isEmpty()) {
            return "  Cost: " + costs.total() + (costs.total() == 0 ? "." : ", all for wishes that are not granted.");
        }
        StringBuilder text = new StringBuilder("  Cost: " + costs.total() + ", of which");
        int width = Long.toString(costs.total()).length();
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
        return text.toString();
    }

    /** As in "line 12", after the name of its file if that is not the spec. */
    public static String place(Roster roster, SourceRef rule) {
        String file = rule.file().equals(roster.staff().source().file()) ? "" : UserText.fileName(rule.file()) + " ";
        return file + "line " + rule.line();
    }

    private static String share(long cost, int width, String cause) {
        return "\n    " + Words.padLeft(cost, width) + " for " + cause;
    }

    private static long total(List<Costs.OfRule> rules) {
        return rules.stream().mapToLong(Costs.OfRule::cost).sum();
    }
}
