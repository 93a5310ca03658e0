package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.LowerBound;
import io.github.dodosp.internal.verdict.UnavoidableCost;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Why some of a schedule's cost cannot be avoided, as its reader meets it.
 *
 * @param reasons they add up to the figure in {@code lead}; the dearest comes first
 * @param working the sums behind the reason that is a count, if one is
 * @param rules all the lines that it rests on
 * @param rest what is said of the part of the lower bound that it leaves out, or empty
 */
public record UnavoidableArgument(
        String lead, List<Reason> reasons, List<Part> working, List<SourceRef> rules, String rest) {
    private static final int MOST_LINES = 5;

    /** One part of the figure, and the sentence that follows "because". */
    public record Reason(long cost, String because) {}

    /** Null where no argument was found. */
    public static @Nullable UnavoidableArgument of(Roster roster, Costs costs) {
        UnavoidableCost proof = costs.unavoidable();
        if (proof == null) {
            return null;
        }
        List<Reason> reasons = new ArrayList<>();
        List<Part> working = List.of();
        if (!proof.asks().isEmpty()) {
            CostCount count = new CostCount(roster, proof);
            reasons.add(new Reason(count.value(), count.reason()));
            working = count.working();
        }
        reasons.addAll(clashes(roster, proof));
        reasons.addAll(own(roster, proof));
        reasons.sort(Comparator.comparingLong(reason -> -reason.cost()));

        SortedSet<SourceRef> rules = new TreeSet<>();
        proof.asks().forEach(ask -> rules.add(ask.rule()));
        proof.shares().forEach(share -> rules.addAll(share.rules()));
        proof.own().forEach(own -> rules.addAll(own.rules()));
        proof.clashes().forEach(clash -> rules.addAll(clash.rules()));

        LowerBound bound = costs.lowerBound();
        long rest = bound == null ? 0 : bound.value() - proof.value();
        return new UnavoidableArgument(
                proof.value() == costs.total()
                        ? "Why none of this cost can be avoided"
                        : "Why at least " + Words.number(proof.value()) + " of this cost cannot be avoided",
                reasons,
                working,
                List.copyOf(rules),
                rest <= 0
                        ? ""
                        : "Another " + Words.number(rest) + " cannot be avoided either, but no short reason was found. "
                                + "The JSON result has the proof, which `recheck` works out.");
    }

    private static List<Reason> clashes(Roster roster, UnavoidableCost proof) {
        Map<Map.Entry<Requests, List<SourceRef>>, List<UnavoidableCost.Clash>> alike = new LinkedHashMap<>();
        proof.clashes()
                .forEach(clash -> alike.computeIfAbsent(
                                Map.entry(clash.row(), clash.rules()), first -> new ArrayList<>())
                        .add(clash));
        List<Reason> reasons = new ArrayList<>();
        alike.forEach((key, clashes) -> {
            BitSet days = new BitSet();
            clashes.forEach(clash -> days.set(clash.day()));
            reasons.add(new Reason(
                    clashes.stream().mapToLong(UnavoidableCost.Clash::cost).sum(),
                    "no number from 0 to " + roster.workers(key.getKey()) + " workers meets all that is asked for "
                            + CostCount.label(key.getKey()) + " "
                            + new DayPhrases(roster.horizon()).on(DaySet.copyOf(days)) + " ("
                            + lines(roster, key.getValue()) + ")."));
        });
        return reasons;
    }

    private static List<Reason> own(Roster roster, UnavoidableCost proof) {
        Map<Map.Entry<Long, List<SourceRef>>, List<Cohort>> alike = new LinkedHashMap<>();
        proof.own()
                .forEach(own -> alike.computeIfAbsent(Map.entry(own.cost(), own.rules()), first -> new ArrayList<>())
                        .add(new Cohort(own.worker(), 1, roster.staff().common())));
        List<Reason> reasons = new ArrayList<>();
        alike.forEach((key, workers) -> {
            List<SourceRef> rules = key.getValue();
            String quoted = rules.size() > 3
                    ? "all of " + lines(roster, rules)
                    : (rules.size() == 2 ? "both " : rules.size() == 3 ? "all of " : "")
                            + Words.series(
                                    rules.stream()
                                            .map(rule -> '"' + UserText.clipped(rule.text(), 50) + '"')
                                            .toList(),
                                    "and")
                            + " (" + lines(roster, rules) + ")";
            reasons.add(new Reason(
                    key.getKey() * workers.size(),
                    (roster.edges() == Edges.ROTATING ? "the rotation" : WorkerNameList.names(roster, workers, 3))
                            + " cannot keep " + quoted
                            + (workers.size() > 1 ? ", at " + Words.number(key.getKey()) + " each." : ".")));
        });
        return reasons;
    }

    /** As in "lines 12 and 30". Of many, those that are named most often. */
    static String lines(Roster roster, List<SourceRef> rules) {
        Map<SourceRef, Integer> times = new TreeMap<>();
        rules.forEach(rule -> times.merge(rule, 1, Integer::sum));
        String spec = roster.staff().source().file();
        List<String> places = times.keySet().stream()
                .sorted(Comparator.comparing(rule -> -times.getOrDefault(rule, 0)))
                .limit(MOST_LINES)
                .sorted(Comparator.<SourceRef, Boolean>comparing(
                                rule -> !rule.file().equals(spec))
                        .thenComparing(Comparator.naturalOrder()))
                .map(rule -> (rule.file().equals(spec) ? "" : UserText.fileName(rule.file()) + ":") + rule.line())
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        if (times.size() > MOST_LINES) {
            places.add((times.size() - MOST_LINES) + " more");
        }
        return places.isEmpty() ? "" : (places.size() == 1 ? "line " : "lines ") + Words.series(places, "and");
    }
}
