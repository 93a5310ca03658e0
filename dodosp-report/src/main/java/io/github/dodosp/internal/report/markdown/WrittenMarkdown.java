package io.github.dodosp.internal.report.markdown;

import java.util.regex.Pattern;

/** Reads back a Markdown report, whose lines end in line feeds. */
public final class WrittenMarkdown {
    /** Every kind of line that dodosp writes below the title and outside a fence. */
    private static final Pattern LINE = Pattern.compile(
            "|\\| .* \\||## (?:Totals|Why|What would work|.*\\d.*)|\\*\\*(?:Feasible|Infeasible|Undecided|Violated)\\.\\*\\* .*"
                    + "|In short: .*|The first \\d+ .*|The frozen days of .*|To mend it with .*|This schedule has cost .*",
            Pattern.DOTALL);

    private static final Pattern FENCE = Pattern.compile("`{3,}text");

    private WrittenMarkdown() {}

    /** Whether it starts as ours do, and has no line of a kind that somebody must have added. */
    public static boolean hasOurForm(String text) {
        if (!text.startsWith(MarkdownReport.OPENING + "\n# ")) {
            return false;
        }
        String fence = "";
        for (String line : text.lines().skip(3).toList()) {
            if (!fence.isEmpty()) {
                fence = line.equals(fence) ? "" : fence;
            } else if (FENCE.matcher(line).matches()) {
                fence = line.replace("text", "");
            } else if (!LINE.matcher(line).matches()) {
                return false;
            }
        }
        return true;
    }
}
