package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.CommittedScheduleStatus;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.certificate.Detail;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Size;
import io.github.dodosp.internal.verdict.Verdict;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** A verdict in words: that there is a schedule, why there is none and what would mend it, or why it is not known. */
public final class VerdictText {
    /** With the four that offer the command to repair, a message has at most 40 lines. */
    private static final int MOST_LINES = 36;

    private VerdictText() {}

    /** Its proofs are told as fully as fits a screen. */
    public static String of(String file, Result.Solved solved) {
        String text = "";
        for (Supplier<List<String>> proofs : tellings(file, solved)) {
            text = around(file, solved, proofs.get());
            if (text.lines().count() <= MOST_LINES) {
                break;
            }
        }
        return text;
    }

    /** With every row of its proofs. */
    public static String inFull(String file, Result.Solved solved) {
        return around(file, solved, tellings(file, solved).get(0).get());
    }

    /** Ways to tell the proofs, each as its blocks, from the fullest to the shortest. */
    private static List<Supplier<List<String>>> tellings(String file, Result.Solved solved) {
        Outcome outcome = solved.outcome();
        Size size = outcome.size();
        if (outcome.verdict() instanceof Verdict.Infeasible infeasible) {
            return new ConflictsText(outcome, infeasible.certificate()).tellings();
        }
        if (size == null || solved.commitment() != null || outcome.verdict() instanceof Verdict.Undecided) {
            return List.of(List::of);
        }
        List<Supplier<List<String>>> tellings = new ArrayList<>();
        for (Detail detail : Detail.values()) {
            tellings.add(() -> {
                List<String> blocks =
                        new ArrayList<>(SizeText.found(file, outcome.roster(), size, solved.sizing(), detail));
                if (detail.compareTo(Detail.TRIMMED) > 0) {
                    blocks.add(Words.paragraph(ConflictsText.SHORTENED));
                }
                return blocks;
            });
        }
        return tellings;
    }

    private static String around(String file, Result.Solved solved, List<String> proofs) {
        Outcome outcome = solved.outcome();
        Roster roster = outcome.roster();
        CommittedScheduleStatus commitment = solved.commitment();
        List<String> blocks = new ArrayList<>(proofs);
        if (outcome.verdict() instanceof Verdict.Undecided undecided) {
            blocks.add(UndecidedText.of(file, outcome, undecided) + "\n" + complexity(solved));
        } else if (outcome.verdict() instanceof Verdict.Infeasible) {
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
        } else if (outcome.size() == null) {
            blocks.add(UserText.printable(file) + ": " + UserText.title(roster) + " has a schedule for "
                    + Words.count(roster.workers(), "worker") + " over " + Words.count(roster.days(), "day") + ".");
        }
        if (!solved.deniedWishes().isEmpty()) {
            blocks.add(CommittedScheduleText.denied(roster, solved.deniedWishes()));
        }
        if (solved.costs() != null) {
            blocks.add(CostText.summary(roster, solved.costs()));
            blocks.addAll(UnavoidableText.summary(roster, solved.costs()));
        }
        if (solved.polished() && outcome.cutShort() && solved.schedule() != null) {
            blocks.add(Words.paragraph(
                    "The time limit ended the improving of this schedule. It keeps every rule all the same."));
        }
        return String.join("\n\n", blocks);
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
