package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.report.Nearest;
import io.github.dodosp.internal.report.ViolationMessage;
import io.github.dodosp.internal.report.words.Words;
import java.util.List;
import java.util.StringJoiner;

/** The rules that the nearest schedule breaks. */
final class NearestText {
    private static final int MOST_SHOWN = 4;

    private NearestText() {}

    static String of(Nearest nearest) {
        List<ViolationMessage> breaches = nearest.breaches();
        int shown = breaches.size() > MOST_SHOWN + 1 ? MOST_SHOWN : breaches.size();
        StringJoiner text = new StringJoiner("\n");
        text.add("  The nearest schedule found is not valid. It breaks the rules in "
                + Words.count(breaches.size(), "place") + ":");
        breaches.subList(0, shown).forEach(breach -> text.add(Words.wrap("    ", breach.message(), 6)));
        if (shown < breaches.size()) {
            text.add("    and " + (breaches.size() - shown) + " more, which the page and the JSON result list");
        }
        return text.toString();
    }
}
