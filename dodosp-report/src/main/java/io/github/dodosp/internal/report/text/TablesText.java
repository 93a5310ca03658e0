package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.TableSummary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** What was read from each table: its columns, the rows that were taken and those that were skipped. */
public final class TablesText {
    private static final int MARGIN = 12;

    private TablesText() {}

    /** A block of lines for each table. */
    public static List<String> of(Result result) {
        return result.tables().stream().map(TablesText::of).toList();
    }

    private static String of(TableSummary table) {
        StringJoiner text = new StringJoiner("\n");
        text.add(UserText.printable(table.file()) + ", read by line "
                + table.statement().line() + ":");
        Map<String, List<String>> byUse = new LinkedHashMap<>();
        for (TableSummary.Column column : table.columns()) {
            byUse.computeIfAbsent(column.use(), first -> new ArrayList<>())
                    .add(
                            column.heading().isEmpty()
                                    ? "column " + column.number()
                                    : UserText.clipped(column.heading(), 40));
        }
        List<String> unused = byUse.remove("");
        StringJoiner used = new StringJoiner("; ");
        byUse.forEach((use, headings) -> used.add(use + ": " + String.join(", ", headings)));
        add(text, table.across() ? "rows" : "columns", used.toString());
        add(text, "not read", unused == null ? "" : String.join(", ", unused));
        add(text, "days", table.dates());
        for (TableSummary.Taken taken : table.taken()) {
            add(
                    text,
                    "line " + taken.line(),
                    (taken.worker() == null ? "" : taken.worker() + ": ")
                            + taken.days()
                            + (taken.request() == null ? "" : ": " + taken.request()));
        }
        String label = "skipped";
        for (TableSummary.Skipped skipped : table.skipped()) {
            add(text, label, lines(skipped.lines()) + ": " + skipped.reason());
            label = "";
        }
        return text.toString();
    }

    private static void add(StringJoiner text, String label, String value) {
        if (!value.isEmpty()) {
            text.add(Words.wrap(Words.padRight("  " + label + " ", MARGIN), UserText.printable(value), MARGIN));
        }
    }

    /** As in "lines 2, 5 to 9". */
    private static String lines(List<Integer> numbers) {
        StringJoiner stretches = new StringJoiner(", ", numbers.size() == 1 ? "line " : "lines ", "");
        for (int first = 0; first < numbers.size(); ) {
            int last = first;
            while (last + 1 < numbers.size() && numbers.get(last + 1) == numbers.get(last) + 1) {
                last++;
            }
            stretches.add(numbers.get(first) + (last == first ? "" : " to " + numbers.get(last)));
            first = last + 1;
        }
        return stretches.toString();
    }
}
