package io.github.dodosp.internal.report.certificate;

import java.util.List;

/** A piece of an argument. */
public sealed interface Part {
    record Paragraph(String text) implements Part {}

    /** A list under the words that lead into it. */
    record Items(String lead, List<String> items) implements Part {}

    /** Figures under their days, and what they come to. A row has a cell for each of {@code days}. */
    record Calendar(List<Integer> days, List<Row> rows, String total) implements Part {}

    /** A cell is empty where the row says nothing of its day. */
    record Row(String label, List<String> cells) {}

    /** An addition under the words that lead into it, and what follows from its total. */
    record Sum(String lead, List<Term> terms, String conclusion) implements Part {}

    /** As in "6 days x 5", 30, "Mon 11 Jan to Sat 16 Jan". */
    record Term(String factors, long value, String which) {}

    /** Lines of marks, each with a character for every day from {@code first} on. */
    record Strip(String lead, int first, List<Line> lines) implements Part {}

    record Line(String label, String marks) {}
}
