package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.report.certificate.Detail;
import io.github.dodosp.internal.report.certificate.Explanation;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** How many workers a roster can have, and why one fewer or one more cannot do. It claims only what is proved. */
public final class SizeText {
    private SizeText() {}

    /** The blocks for a size that has a schedule. With {@code bothEnds} the most workers were sought too. */
    static List<String> found(String file, Roster roster, Size size, boolean bothEnds, Detail detail) {
        int min = Objects.requireNonNull(size.min());
        String found = bothEnds ? numbers(size, min) : Words.count(min, "worker") + (min > 1 ? " and no fewer" : "");
        StringJoiner head = new StringJoiner("\n");
        head.add(UserText.printable(file) + ": " + UserText.title(roster) + " has a schedule for " + found + ".");
        if (bothEnds) {
            doubts(size, min).forEach(doubt -> head.add(Words.paragraph(doubt)));
        }
        List<String> blocks = new ArrayList<>(List.of(head.toString()));
        Size.Refusal below = size.below();
        Size.Refusal above = bothEnds ? size.above() : null;
        refusal(below, detail, blocks);
        if (below != null && below.covers().min() > 1) {
            blocks.add(Words.paragraph("Every smaller number is ruled out too, by other proofs."));
        }
        refusal(above, detail, blocks);
        if (above != null && !isEndless(above.covers())) {
            blocks.add(Words.paragraph("Every larger number is ruled out too, by other proofs."));
        }
        return blocks;
    }

    private static String numbers(Size size, int min) {
        Integer max = size.max();
        String fewest = Words.count(min, "worker");
        if (max == null) {
            return fewest + (size.unbounded() && size.contiguous() ? " or more" : "");
        }
        if (max == min) {
            return fewest + (size.proved() ? " and no other number" : "");
        }
        return min + (!size.contiguous() ? " and for " : max == min + 1 ? " or " : " to ") + max + " workers";
    }

    private static List<String> doubts(Size size, int min) {
        Integer max = size.max();
        List<String> doubts = new ArrayList<>();
        if (max == null && !size.unbounded()) {
            doubts.add("The most workers that have one were not found.");
        } else if (max == null && !size.contiguous()) {
            doubts.add("There is no upper limit, but some larger numbers may have no schedule.");
        } else if (max != null && max > min && !size.contiguous()) {
            doubts.add("Some numbers in between may have no schedule.");
        }
        if (!size.proved()) {
            doubts.add("These are the best found, not proved to be the ends. " + possible(size));
        }
        return doubts;
    }

    /** The blocks for a roster that no number of workers suits. */
    static List<String> none(Roster roster, Size size, Detail detail) {
        SourceRef place = roster.staff().source();
        List<String> blocks = new ArrayList<>();
        blocks.add(Words.heading(
                UserText.place(place.file(), place.line(), place.column()) + UserText.title(roster)
                        + " has no schedule",
                "for any number of workers."));
        refusal(size.below(), detail, blocks);
        refusal(size.above(), detail, blocks);
        otherNumbers(roster, size).ifPresent(sentence -> blocks.add(Words.paragraph(sentence)));
        return blocks;
    }

    /** Where no number of workers suits, what rules out those that the certificates do not. */
    public static Optional<String> otherNumbers(Roster roster, Size size) {
        Size.Refusal below = size.below();
        Size.Refusal above = size.above();
        int lowEnd = below == null ? 0 : below.covers().max();
        boolean gapless = (below == null || below.covers().min() == 1)
                && (above == null || (above.covers().min() - 1 <= lowEnd && isEndless(above.covers())));
        if (above == null && lowEnd < Staff.MOST_WORKERS && roster.edges() != Edges.ROTATING && below != null) {
            return Optional.of(
                    (gapless ? "" : "Every smaller number has a proof of its own. ")
                            + "More workers cannot help: the requests would then leave someone unneeded on every day, and the others would have a schedule on their own.");
        }
        return gapless ? Optional.empty() : Optional.of("Every other number is ruled out by a proof of its own.");
    }

    /** What is known of the numbers when time has run out. */
    static String possible(Size size) {
        Range possible = size.possible();
        if (possible == null || (possible.min() == 1 && !possible.hasMax())) {
            return "No number of workers has been ruled out at either end.";
        }
        List<String> ends = new ArrayList<>();
        if (possible.min() > 1) {
            ends.add("fewer than " + possible.min());
        }
        if (possible.hasMax()) {
            ends.add("more than " + possible.max());
        }
        return "It is proved that " + Words.series(ends, "or") + " workers cannot do.";
    }

    private static void refusal(Size.@Nullable Refusal refusal, Detail detail, List<String> blocks) {
        if (refusal != null) {
            blocks.add(ExplanationText.of(lead(refusal), refusal.roster(), why(refusal, detail), detail));
        }
    }

    /** As in "4 workers are too few". */
    public static String lead(Size.Refusal refusal) {
        Range covers = refusal.covers();
        String staff = Words.count(refusal.roster().workers(), "worker");
        if (covers.min() == covers.max()) {
            return staff + " cannot do";
        }
        if (covers.min() == 1 && isEndless(covers)) {
            return "one argument rules them all out. Take " + staff;
        }
        return staff + (covers.min() == 1 ? " are too few" : " are too many");
    }

    /** The spec's own number of workers plays no part in a sizing, so its line is not quoted. */
    public static Explanation why(Size.Refusal refusal, Detail detail) {
        return Explanation.of(refusal.roster(), refusal.certificate(), detail)
                .without(refusal.roster().staff().source());
    }

    private static boolean isEndless(Range numbers) {
        return numbers.max() >= Staff.MOST_WORKERS;
    }
}
