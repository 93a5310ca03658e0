package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.certificate.Detail;
import io.github.dodosp.internal.report.certificate.Explanation;
import io.github.dodosp.internal.report.certificate.Quote;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Lays an explanation out for a terminal or a log, from the place that an editor opens to the lines that it quotes. */
public final class ExplanationText {

    /** Up to this many lines are quoted one by one, even if some read the same. */
    private static final int FEW_QUOTES = 10;

    private static final int LONGEST_QUOTE = 400;

    private ExplanationText() {}

    /** The first line or two: the place, the {@code lead}, and the headline. */
    public static String heading(String lead, Explanation explanation) {
        SourceRef place = explanation.place();
        return Words.heading(
                UserText.place(place.file(), place.line(), place.column()) + lead + ":", explanation.headline());
    }

    public static String of(String lead, Roster roster, Explanation explanation, Detail detail) {
        String body = body(roster, explanation, detail);
        return heading(lead, explanation) + (body.isEmpty() ? "" : "\n\n" + body);
    }

    /** All that follows the heading. */
    public static String body(Roster roster, Explanation explanation, Detail detail) {
        StringJoiner text = new StringJoiner("\n\n");
        PartText parts = new PartText(roster.horizon());
        explanation.parts().forEach(part -> text.add(parts.of(part)));
        if (!explanation.quotes().isEmpty()) {
            text.add(quotes(explanation.quotes(), roster.staff().source().file(), detail));
        }
        return text.toString();
    }

    /** The spec's own lines come first, since a table may have a line for every day. */
    private static String quotes(List<Quote> quotes, String spec, Detail detail) {
        Map<Object, List<Quote>> alike = new LinkedHashMap<>();
        for (Quote quote : quotes) {
            Object key = quotes.size() > FEW_QUOTES && !quote.owner().isEmpty() && !quote.restated()
                    ? quote.source().text()
                    : quote.source();
            alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(quote);
        }
        List<List<Quote>> all = List.copyOf(alike.values());
        Comparator<List<Quote>> specFirst =
                Comparator.comparing(same -> !same.get(0).source().file().equals(spec));
        List<List<Quote>> shown = all.stream()
                .sorted(Comparator.<List<Quote>, Boolean>comparing(
                                same -> same.get(0).restated())
                        .thenComparing(specFirst))
                .limit(all.size() > detail.quotes + 1 ? detail.quotes : all.size())
                .sorted(specFirst.thenComparing(same -> same.get(0).source()))
                .toList();
        int width = shown.stream()
                .mapToInt(same -> label(same.get(0).source(), spec).length())
                .max()
                .orElse(0);
        StringJoiner lines = new StringJoiner("\n");
        int left = quotes.size();
        for (List<Quote> same : shown) {
            SourceRef rule = same.get(0).source();
            String margin = "  " + Words.padLeft(label(rule, spec), width) + " | ";
            String owners = owners(same);
            int room = Words.WIDTH - UserText.width(margin) - UserText.width(owners);
            lines.add(
                    detail != Detail.BAREST && !same.get(0).restated() && UserText.width(rule.text()) > room
                            ? Words.wrap(margin, UserText.clipped(rule.text(), LONGEST_QUOTE) + owners, margin.length())
                            : margin + UserText.fitted(rule.text(), Math.max(12, room)) + owners);
            left -= same.size();
        }
        if (left > 0) {
            boolean restated = all.stream()
                    .filter(same -> !shown.contains(same))
                    .allMatch(same -> same.get(0).restated());
            lines.add("  and " + Words.count(left, "more line") + (restated ? " of requests" : "")
                    + ", listed in the JSON result");
        }
        return lines.toString();
    }

    private static String owners(List<Quote> same) {
        if (same.get(0).owner().isEmpty()) {
            return "";
        }
        String others = Words.series(same.stream().skip(1).map(Quote::owner).toList(), "and");
        if (UserText.width(others) > 24) {
            others = Words.count(same.size() - 1L, "other");
        }
        return "   (for " + UserText.fitted(same.get(0).owner(), 24) + (others.isEmpty() ? "" : "; same for " + others)
                + ")";
    }

    private static String label(SourceRef rule, String spec) {
        return (rule.file().equals(spec) ? "" : UserText.fileName(rule.file()) + ":") + rule.line();
    }
}
