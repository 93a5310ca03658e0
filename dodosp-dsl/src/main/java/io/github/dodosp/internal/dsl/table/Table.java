package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.MergeConflicts;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of a file whose cells are parted by commas, semicolons or tabs, without the empty ones. */
public record Table(List<Row> rows, char separator) {

    /** Room for a name, the longest horizon, and some totals. */
    public static final int MOST_COLUMNS = Limits.DAYS + 100;

    private static final int ROWS_SAMPLED = 100;
    private static final int CELLS_SAMPLED = 30;
    private static final Pattern DECLARED =
            Pattern.compile("\"?sep=([^\"\n])\"?[,;\t ]*(?:\n|$)", Pattern.CASE_INSENSITIVE);

    public Table {
        rows = List.copyOf(rows);
    }

    /** Returns null after reporting a fault. */
    public static @Nullable Table parse(SourceText source, Problems problems) {
        if (MergeConflicts.report(source, problems)) {
            return null;
        }
        String text = source.text();
        Matcher declared = DECLARED.matcher(text);
        boolean isDeclared = declared.lookingAt();
        return split(source, isDeclared ? declared.group(1).charAt(0) : separator(text), isDeclared, problems);
    }

    /** @param isDeclared whether the first line only names the separator */
    static @Nullable Table split(SourceText source, char separator, boolean isDeclared, Problems problems) {
        RowSplitter splitter = new RowSplitter(source.text(), separator);
        List<Row> rows = new ArrayList<>();
        for (Row row = splitter.next(); row != null; row = splitter.next()) {
            if (rows.size() == Limits.ROWS || row.width() > MOST_COLUMNS) {
                problems.error(
                        Code.LIMIT,
                        row.span(0),
                        "this table is above the limit of " + Limits.show(Limits.ROWS) + " rows or "
                                + Limits.show(MOST_COLUMNS) + " columns");
                return null;
            }
            if (!isDeclared || row.line() > 1) {
                rows.add(row);
            }
        }
        Span unclosed = splitter.unclosed();
        if (unclosed != null) {
            problems.error(
                    Code.TABLE, unclosed, "this quote is not closed; a cell that starts with `\"` must end with one");
            return null;
        }
        return new Table(rows, separator);
    }

    /** The one that sets the most dates and numbers apart. A comma loses a tie, as it also stands within numbers. */
    private static char separator(String text) {
        char best = ',';
        long most = 0;
        for (char separator : new char[] {'\t', ';', ','}) {
            long score = 0;
            RowSplitter splitter = new RowSplitter(text, separator);
            Row row = splitter.next();
            for (int seen = 0; row != null && seen < ROWS_SAMPLED; seen++, row = splitter.next()) {
                score += score(row);
            }
            if (score > most) {
                most = score;
                best = separator;
            }
        }
        return best;
    }

    private static int score(Row row) {
        int score = 0;
        for (int column = 0; column < Math.min(row.width(), CELLS_SAMPLED) && row.width() > 1; column++) {
            String cell = row.cell(column);
            score = Math.max(score, WrittenDate.of(cell) != null ? 4 : DayCells.number(cell) >= 0 ? 2 : 1);
        }
        return score;
    }
}
