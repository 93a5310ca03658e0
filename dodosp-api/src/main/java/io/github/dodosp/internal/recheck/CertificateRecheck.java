package io.github.dodosp.internal.recheck;

import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.certify.CertificateVerifier;
import io.github.dodosp.internal.report.stored.StoredResult;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.shifts.certify.ShiftCertificateVerifier;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Verification;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Holds a stored certificate against a roster. */
final class CertificateRecheck {

    private CertificateRecheck() {}

    static PartResult of(Roster roster, StoredResult.Proof proof, Deadline deadline) {
        Set<SourceRef> known = roster.sources();
        known.add(roster.staff().source());
        roster.rows().stream()
                .map(Requests::group)
                .filter(Objects::nonNull)
                .forEach(group -> known.add(group.source()));
        Map<String, List<SourceRef>> byText =
                known.stream().collect(Collectors.groupingBy(CertificateRecheck::unspaced));
        Set<SourceRef> cited = new HashSet<>();
        List<SourceRef> inPlace = new ArrayList<>();
        boolean moved = false;
        for (SourceRef rule : proof.rules()) {
            List<SourceRef> alike = byText.get(unspaced(rule));
            if (alike == null) {
                return PartResult.fails("The certificate cites \"" + UserText.clipped(rule.text(), 50)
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

    /** The spec may have been formatted since. */
    private static String unspaced(SourceRef rule) {
        return rule.text().replaceAll("\\h", "");
    }

    private static PartResult claim(Roster roster, StoredResult.Claim claim, Set<SourceRef> cited, Deadline deadline) {
        String workers = Words.count(roster.workers(), "worker");
        boolean onOff = OnOffRules.fit(roster);
        if (claim instanceof StoredResult.Counting counting) {
            return finding(
                    onOff
                            ? CertificateVerifier.counting(
                                    roster,
                                    counting.weights(),
                                    counting.need(),
                                    counting.capacity(),
                                    cited::contains,
                                    deadline)
                            : ShiftCertificateVerifier.counting(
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
            int worker = roster.staff().indexOf(noLine.worker());
            return finding(
                    onOff
                            ? CertificateVerifier.worker(roster, worker, cited::contains, deadline)
                            : ShiftCertificateVerifier.worker(roster, worker, cited::contains, deadline),
                    UserText.clipped(noLine.worker(), 40) + " cannot keep the cited rules, whatever the others do.");
        }
        return PartResult.unchecked("The certificate for " + workers + " rests on a search. Run check to repeat it.");
    }

    private static PartResult finding(Verification result, String proved) {
        return switch (result) {
            case HOLDS -> PartResult.holds(proved);
            case MALFORMED ->
                PartResult.fails(
                        "The certificate names a day, group, shift or worker that the spec lacks, or a weight is 0 or repeated.");
            case WEIGHTS_TOO_LARGE ->
                PartResult.fails("The certificate's weights are larger than any that dodosp writes.");
            case NEED_DIFFERS -> PartResult.fails("The certificate's need is not what the spec's requests add up to.");
            case CAPACITY_DIFFERS ->
                PartResult.fails("The certificate's capacity is not what the spec's workers can give.");
            case PROVES_NOTHING ->
                PartResult.fails("The certificate proves nothing: the workers can do what it says they cannot.");
            case CITES_TOO_LITTLE -> PartResult.fails("The certificate needs a rule that it does not cite.");
            case UNFINISHED -> PartResult.unchecked("Time or memory ran out. Raise --time-limit.");
        };
    }
}
