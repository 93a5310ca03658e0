package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.report.words.Words;
import java.util.List;

/** The rows of an addition. Past the first few, they are added up in one, so that the total can still be checked. */
final class Sum {
    private static final int MOST_ROWS = 12;

    private final StringBuilder text = new StringBuilder();
    private final String noun;
    private int rows;
    private long leftOut;
    private long leftOutValue;

    /** Takes what the rows count, in the singular. */
    Sum(String noun) {
        this.noun = noun;
    }

    /** Adds a row such as "6 days x at least 5 = 30: Mon 11 Jan to Sat 16 Jan". */
    void add(long count, String factors, long value, List<String> which) {
        if (++rows > MOST_ROWS) {
            leftOut += count;
            leftOutValue += value;
            return;
        }
        String head = "    " + Words.count(count, noun) + " x " + factors + " = " + value + ":";
        text.append(Words.list(head, which, "        ")).append('\n');
    }

    String text() {
        return text + (leftOut == 0 ? "" : "    " + Words.count(leftOut, "more " + noun) + " = " + leftOutValue + "\n");
    }
}
