package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.certificate.Detail;
import io.github.dodosp.internal.report.certificate.Explanation;
import io.github.dodosp.internal.report.repair.RepairText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Repair;
import io.github.dodosp.internal.verdict.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The conflicts of a roster that has no schedule, and its repairs, in as much detail as fits. */
final class ConflictsText {
    static final String SHORTENED = "The report and `--verbose` give every proof in full.";

    private static final int FEW_REPAIRS = 3;

    private final Outcome outcome;
    private final Roster roster;
    private final List<Certificate> conflicts = new ArrayList<>();

    ConflictsText(Outcome outcome, Certificate first) {
        this.outcome = outcome;
        roster = outcome.roster();
        conflicts.add(first);
        conflicts.addAll(outcome.moreCertificates());
    }

    /** Ways to tell it, each as its blocks, from the fullest to the shortest. */
    List<Supplier<List<String>>> tellings() {
        int all = conflicts.size();
        int repairs = outcome.repairs().size();
        List<Supplier<List<String>>> tellings = new ArrayList<>();
        for (int argued = all; argued > 0; argued--) {
            tellings.add(telling(Detail.FULL, argued, all, repairs, true));
        }
        for (Detail detail : Detail.values()) {
            tellings.add(telling(detail, 1, all, FEW_REPAIRS, true));
            tellings.add(telling(detail, 1, 1, FEW_REPAIRS, true));
            tellings.add(telling(detail, 1, 1, repairs, false));
            // The next detail still has every reason, and the repairs are worth more than its longer lists.
            if (detail != Detail.FULL) {
                tellings.add(telling(detail, 1, 1, 1, false));
            }
        }
        return tellings;
    }

    /** So many conflicts are argued, and so many have at least their heading. */
    private Supplier<List<String>> telling(Detail detail, int argued, int named, int repairs, boolean withSteps) {
        return () -> {
            Size size = outcome.size();
            List<String> blocks = new ArrayList<>(
                    size == null ? conflicts(detail, argued, named) : SizeText.none(roster, size, detail));
            if (detail.compareTo(Detail.TRIMMED) > 0 || (size == null && argued < conflicts.size())) {
                int left = size == null ? conflicts.size() - named : 0;
                String more = "There " + (left == 1 ? "is " : "are ") + Words.count(left, "more conflict") + ". ";
                blocks.add(Words.paragraph((left == 0 ? "" : more) + SHORTENED));
            }
            List<Repair> found = outcome.repairs();
            if (!found.isEmpty()) {
                blocks.add(RepairText.list(roster, found, repairs, withSteps));
            }
            return blocks;
        };
    }

    private List<String> conflicts(Detail detail, int argued, int named) {
        List<String> blocks = new ArrayList<>();
        List<String> headings = new ArrayList<>();
        Explanation above = Explanation.of(roster, conflicts.get(0), detail);
        blocks.add(ExplanationText.of(UserText.title(roster) + " has no schedule", roster, above, detail));
        for (int index = 1; index < named; index++) {
            Certificate certificate = conflicts.get(index);
            String lead = "conflict " + (index + 1) + " of " + conflicts.size();
            Explanation explanation = Explanation.of(roster, certificate, detail);
            if (index >= argued) {
                headings.add(ExplanationText.heading(lead, explanation));
            } else if (sameSums(conflicts.get(index - 1), certificate)) {
                blocks.add(ExplanationText.heading(lead, explanation)
                        + "\n  The lines and the sums are the same as for the conflict above.");
            } else {
                boolean repeats = certificate instanceof Certificate.Worker && explanation.arguesAs(above);
                blocks.add(ExplanationText.of(
                        lead,
                        roster,
                        repeats ? explanation.saying("The clash is the same as above.") : explanation,
                        detail));
            }
            above = explanation;
        }
        if (!headings.isEmpty()) {
            blocks.add(String.join("\n", headings));
        }
        return blocks;
    }

    /** Whether two conflicts differ in their days alone, as when every week has the same fault. */
    private static boolean sameSums(Certificate one, Certificate other) {
        return one instanceof Certificate.Counting first
                && other instanceof Certificate.Counting second
                && first.rules().equals(second.rules())
                && first.need() == second.need()
                && sums(first).equals(sums(second));
    }

    private static List<Object> sums(Certificate.Counting counting) {
        return List.of(
                counting.weights().stream().map(Certificate.Weight::weight).toList(),
                counting.shares().stream().map(Certificate.Share::best).toList());
    }
}
