package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.certificate.UnavoidableArgument;
import io.github.dodosp.internal.report.words.Words;
import java.util.List;
import java.util.StringJoiner;

/** Lays out, for a terminal or a log, why some of a cost cannot be avoided. */
final class UnavoidableText {
    private static final int REASONS_SHOWN = 3;

    private UnavoidableText() {}

    /** A block with the dearest reasons, or none. */
    static List<String> summary(Roster roster, Costs costs) {
        UnavoidableArgument argument = UnavoidableArgument.of(roster, costs);
        if (argument == null) {
            return List.of();
        }
        List<UnavoidableArgument.Reason> reasons = argument.reasons();
        int width = Words.number(costs.total()).length();
        StringJoiner text = new StringJoiner("\n").add("  " + argument.lead() + ":");
        reasons.stream().limit(REASONS_SHOWN).forEach(reason -> text.add(line(reason, width)));
        if (reasons.size() > REASONS_SHOWN) {
            long rest = reasons.stream()
                    .skip(REASONS_SHOWN)
                    .mapToLong(UnavoidableArgument.Reason::cost)
                    .sum();
            text.add("    " + Words.padLeft(Words.number(rest), width) + " for "
                    + Words.count(reasons.size() - REASONS_SHOWN, "more reason"));
        }
        String more = argument.working().isEmpty() && reasons.size() <= REASONS_SHOWN
                ? ""
                : "The page and `--verbose` give the working. ";
        if (!(more + argument.rest()).isEmpty()) {
            text.add(Words.paragraph((more + argument.rest()).strip()));
        }
        return List.of(text.toString());
    }

    /** What the summary leaves out, each block after an empty line. */
    static String working(Result.Solved solved) {
        Costs costs = solved.costs();
        UnavoidableArgument argument = costs == null ? null : UnavoidableArgument.of(solved.roster(), costs);
        if (argument == null) {
            return "";
        }
        StringBuilder text = new StringBuilder();
        PartText parts = new PartText(solved.roster().horizon());
        argument.working().forEach(part -> text.append("\n\n").append(parts.of(part)));
        if (argument.reasons().size() > REASONS_SHOWN) {
            text.append("\n\n  The other reasons:");
            argument.reasons().stream()
                    .skip(REASONS_SHOWN)
                    .forEach(reason -> text.append('\n').append(line(reason, 0)));
        }
        return text.toString();
    }

    private static String line(UnavoidableArgument.Reason reason, int width) {
        return Words.wrap(
                "    " + Words.padLeft(Words.number(reason.cost()), width) + " ",
                "because " + reason.because(),
                width + 7);
    }
}
