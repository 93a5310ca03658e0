package io.github.dodosp.internal.review;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.proof.Recheck;
import io.github.dodosp.internal.report.stored.StoredResult;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Holds a stored certificate against a roster. */
final class ProofReview {

    private ProofReview() {}

    static Finding of(Roster roster, StoredResult.Proof proof, Deadline deadline) {
        Set<Rule> known = roster.rules();
        known.add(roster.staff().rule());
        roster.groups().forEach(group -> known.add(group.rule()));
        Map<String, List<Rule>> byText = known.stream().collect(Collectors.groupingBy(Rule::text));
        Set<Rule> cited = new HashSet<>();
        List<Rule> inPlace = new ArrayList<>();
        boolean moved = false;
        for (Rule rule : proof.rules()) {
            List<Rule> alike = byText.get(rule.text());
            if (alike == null) {
                return Finding.fails("The certificate cites \"" + UserText.clipped(rule.text(), 50)
                        + "\", which is not a rule of the spec.");
            }
            cited.addAll(alike);
            moved |= !inPlace.addAll(
                    alike.stream().filter(own -> own.line() == rule.line()).toList());
        }
        // Once lines have moved, a rule is known by its text alone.
        if (!moved) {
            cited.retainAll(new HashSet<>(inPlace));
        }
        return claim(roster, proof.claim(), cited, deadline);
    }

    private static Finding claim(Roster roster, StoredResult.Claim claim, Set<Rule> cited, Deadline deadline) {
        String workers = Words.count(roster.workers(), "worker");
        if (claim instanceof StoredResult.Counting counting) {
            return finding(
                    Recheck.counting(
                            roster,
                            counting.weights(),
                            counting.need(),
                            counting.capacity(),
                            cited::contains,
                            deadline),
                    "The weighted days need " + counting.need()
                            + ", and under all their rules the workers can give at most " + counting.capacity() + ".");
        }
        if (claim instanceof StoredResult.NoLine noLine) {
            return finding(
                    Recheck.worker(roster, roster.staff().indexOf(noLine.worker()), cited::contains, deadline),
                    UserText.clipped(noLine.worker(), 40) + " cannot keep the cited rules, whatever the others do.");
        }
        return Finding.unchecked("The certificate for " + workers + " rests on a search. Run check to repeat it.");
    }

    private static Finding finding(Recheck.Result result, String proved) {
        return switch (result) {
            case HOLDS -> Finding.holds(proved);
            case MALFORMED ->
                Finding.fails(
                        "The certificate names a day, group or worker that the spec lacks, or a weight is 0 or repeated.");
            case WEIGHTS_TOO_LARGE ->
                Finding.fails("The certificate's weights are larger than any that dodosp writes.");
            case NEED_DIFFERS -> Finding.fails("The certificate's need is not what the spec's requests add up to.");
            case CAPACITY_DIFFERS ->
                Finding.fails("The certificate's capacity is not what the spec's workers can give.");
            case PROVES_NOTHING ->
                Finding.fails("The certificate proves nothing: the workers can do what it says they cannot.");
            case CITES_TOO_LITTLE -> Finding.fails("The certificate needs a rule that it does not cite.");
            case UNFINISHED -> Finding.unchecked("Time or memory ran out. Raise --time-limit.");
        };
    }
}
