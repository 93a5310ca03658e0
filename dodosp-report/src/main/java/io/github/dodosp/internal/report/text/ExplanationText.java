package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.verdict.Certificate;
import java.util.Comparator;
import io.github.dodosp.internal.report.certificate.Explanation;
import java.util.List;
import io.github.dodosp.internal.report.certificate.Quote;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import java.util.StringJoiner;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;

/** Lays an explanation out for a terminal or a log, from the place that an editor opens to the lines that it quotes. */
public final class ExplanationText {
    private static final int MOST_QUOTES = 20;

    private ExplanationText() {}

    /** The {@code lead} stands between the place and the headline. */
    public static String of(String lead, Roster roster, Certificate certificate) {
        Explanation explanation = Explanation.of(roster, certificate);
        Rule place = explanation.place();
        StringJoiner text = new StringJoiner("\n\n");
        text.add(Words.heading(UserText.place(place.file(), place.line(), place.column()) + lead + ":", explanation.headline()));
        PartText parts = new PartText(roster.horizon());
        explanation.parts().forEach(part -> text.add(parts.of(part)));
        if (!explanation.quotes().isEmpty()) {
            text.add(quotes(explanation.quotes(), roster.staff().rule().file()));
        }
        return text.toString();
    }

    /** The spec's own lines come first, since a table may have a line for every day. */
    private static String quotes(List<Quote> quotes, String spec) {
        List<Quote> shown = quotes.stream()
                .sorted(Comparator.comparing(quote -> !quote.rule().file().equals(spec)))
                .limit(quotes.size() == MOST_QUOTES + 1 ? quotes.size() : MOST_QUOTES)
                .toList();
        int width = shown.stream().mapToInt(quote -> label(quote.rule(), spec).length()).max().orElse(0);
        StringJoiner lines = new StringJoiner("\n");
        for (Quote quote : shown) {
            String margin = "  " + Words.padLeft(label(quote.rule(), spec), width) + " | ";
            String owner = quote.owner().isEmpty() ? "" : "   (for " + UserText.fitted(quote.owner(), 32) + ")";
            int room = Words.WIDTH - UserText.width(margin) - UserText.width(owner);
            lines.add(margin + UserText.fitted(quote.rule().text(), Math.max(12, room)) + owner);
        }
        if (shown.size() < quotes.size()) {
            lines.add("  and " + Words.count(quotes.size() - shown.size(), "more line") + ", listed in the JSON result");
        }
        return lines.toString();
    }

    private static String label(Rule rule, String spec) {
        return (rule.file().equals(spec) ? "" : UserText.fileName(rule.file()) + ":") + rule.line();
    }
}
