package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.CommittedScheduleStatus;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.certificate.Explanation;
import io.github.dodosp.internal.report.repair.RepairText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Size;
import io.github.dodosp.internal.verdict.Verdict;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A verdict in words: that there is a schedule, why there is none and what would mend it, or why it is not known. */
public final class VerdictText {
    private VerdictText() {}

    public static String of(String file, Result.Solved solved) {
        Outcome outcome = solved.outcome();
        Roster roster = outcome.roster();
        Size size = outcome.size();
        CommittedScheduleStatus commitment = solved.commitment();
        List<String> blocks = new ArrayList<>();
        if (outcome.verdict() instanceof Verdict.Undecided undecided) {
            blocks.add(UndecidedText.of(file, outcome, undecided) + "\n" + complexity(solved));
        } else if (outcome.verdict() instanceof Verdict.Infeasible infeasible) {
            blocks.addAll(size == null ? conflicts(outcome, infeasible.certificate()) : SizeText.none(roster, size));
            if (!outcome.repairs().isEmpty()) {
                blocks.add(RepairText.list(roster, outcome.repairs()));
            }
            if (solved.nearest() != null) {
                blocks.add(NearestText.of(solved.nearest()));
            }
            if (commitment != null) {
                blocks.add(CommittedScheduleText.blocked(commitment, roster));
            }
            if (outcome.cutShort()) {
                blocks.add(
                        Words.paragraph(
                                "The time limit ended the search for a shorter proof, more conflicts and repairs. That there is no schedule is proved all the same."));
            }
        } else if (commitment != null) {
            blocks.add(CommittedScheduleText.kept(commitment, roster, Objects.requireNonNull(solved.schedule())));
        } else if (size != null) {
            blocks.addAll(SizeText.found(file, roster, size, solved.sizing()));
        } else {
            blocks.add(UserText.printable(file) + ": " + UserText.title(roster) + " has a schedule for "
                    + Words.count(roster.workers(), "worker") + " over " + Words.count(roster.days(), "day") + ".");
        }
        if (!solved.deniedWishes().isEmpty()) {
            blocks.add(CommittedScheduleText.denied(roster, solved.deniedWishes()));
        }
        if (solved.costs() != null) {
            blocks.add(CostText.summary(roster, solved.costs()));
        }
        if (solved.polished() && outcome.cutShort() && solved.schedule() != null) {
            blocks.add(Words.paragraph(
                    "The time limit ended the improving of this schedule. It keeps every rule all the same."));
        }
        return String.join("\n\n", blocks);
    }

    private static List<String> conflicts(Outcome outcome, Certificate first) {
        Roster roster = outcome.roster();
        List<String> blocks = new ArrayList<>();
        int all = outcome.moreCertificates().size() + 1;
        Certificate previous = first;
        Explanation above = Explanation.of(roster, first);
        blocks.add(ExplanationText.of(UserText.title(roster) + " has no schedule", roster, above));
        for (Certificate certificate : outcome.moreCertificates()) {
            String lead = "conflict " + (blocks.size() + 1) + " of " + all;
            Explanation explanation = Explanation.of(roster, certificate);
            if (sameSums(previous, certificate)) {
                blocks.add(ExplanationText.heading(lead, explanation)
                        + "\n  The lines and the sums are the same as for the conflict above.");
            } else {
                boolean repeats = certificate instanceof Certificate.Worker && explanation.arguesAs(above);
                blocks.add(ExplanationText.of(
                        lead, roster, repeats ? explanation.saying("The clash is the same as above.") : explanation));
            }
            previous = certificate;
            above = explanation;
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

    /** A line for those who ask for detail. An undecided verdict has it already. */
    public static String complexity(Result.Solved solved) {
        return "  Complexity: "
                + switch (solved.outcome().complexity()) {
                    case POLYNOMIAL -> "polynomial (rules of this kind have a fast, exact method).";
                    case NP_HARD -> "NP-hard (totals together with minimum runs).";
                    case EXTENDED -> "extended (rules beyond the classic days-on, days-off problem).";
                };
    }

    /** How long the engine took, in milliseconds with three decimals. */
    public static BigDecimal millis(Duration elapsed) {
        return BigDecimal.valueOf(elapsed.toNanos() / 1_000, 3);
    }
}
