package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers changes to stretches of a text, and gives them as edits of whole lines. All positions are the unedited text's. */
public final class Splicer {
    private final String file;
    private final SourceText source;
    private final List<Splice> splices = new ArrayList<>();
    private final Map<Integer, int[]> codePoints = new HashMap<>();

    private record Splice(Span span, String text) {}

    public Splicer(String file, SourceText source) {
        this.file = file;
        this.source = source;
    }

    /** Where stretches overlap, all of them go. Texts that start at one place keep the order in which they came. */
    public void replace(Span span, String text) {
        splices.add(new Splice(span, text));
    }

    /** Takes out a stretch and the space after it. A line that is left blank goes too. */
    public void erase(Span span) {
        int[] line = line(span.endLine());
        int end = span.endColumn();
        while (end <= line.length && isSpace(line[end - 1])) {
            end++;
        }
        replace(new Span(span.line(), span.column(), span.endLine(), end), "");
    }

    public void addLineAfter(int line, String text) {
        int end = line(line).length + 1;
        replace(new Span(line, end, line, end), "\n" + text);
    }

    /** The text of a stretch within one line. */
    public String text(Span span) {
        return new String(line(span.line()), span.column() - 1, span.endColumn() - span.column());
    }

    /** The sign at a place, which is a line feed past the end of the line. */
    int sign(int line, int column) {
        return column > width(line) ? '\n' : line(line)[column - 1];
    }

    int width(int line) {
        return line(line).length;
    }

    /** The space that a line starts with. */
    public String indentation(int number) {
        int[] line = line(number);
        int end = 0;
        while (end < line.length && isSpace(line[end])) {
            end++;
        }
        return new String(line, 0, end);
    }

    /** From the end of a stretch through the next such sign, which must be on the same line. */
    Span through(Span span, char sign) {
        int[] line = line(span.endLine());
        int column = span.endColumn();
        while (line[column - 1] != sign) {
            column++;
        }
        return new Span(span.endLine(), span.endColumn(), span.endLine(), column + 1);
    }

    /** In the order of the file, and none touches the lines of another. */
    public List<Edit> edits() {
        splices.sort(Comparator.<Splice>comparingInt(splice -> splice.span().line())
                .thenComparingInt(splice -> splice.span().column()));
        List<Edit> edits = new ArrayList<>();
        int next = 0;
        while (next < splices.size()) {
            int first = splices.get(next).span().line();
            int line = first;
            int column = 1;
            StringBuilder text = new StringBuilder();
            for (; next < splices.size() && splices.get(next).span().line() <= line; next++) {
                Span span = splices.get(next).span();
                if (span.line() == line && span.column() > column) {
                    text.append(text(new Span(line, column, line, span.column())));
                }
                text.append(splices.get(next).text());
                if (span.endLine() > line || (span.endLine() == line && span.endColumn() > column)) {
                    line = span.endLine();
                    column = span.endColumn();
                }
            }
            text.append(text(new Span(line, column, line, line(line).length + 1)));
            add(edits, first, line, text.toString());
        }
        return edits;
    }

    /** Leaves out the lines that stay as they are, and joins an edit to one that ends where it starts. */
    private void add(List<Edit> edits, int first, int last, String text) {
        int start = first;
        List<String> insert = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            if (insert.isEmpty() && start <= last && line.equals(source.line(start))) {
                start++;
            } else if (!line.codePoints().allMatch(Splicer::isSpace)) {
                insert.add(line.stripTrailing());
            }
        }
        if (start > last && insert.isEmpty()) {
            return;
        }
        Edit previous = edits.isEmpty() ? null : edits.get(edits.size() - 1);
        if (previous != null && previous.delete() == 0 && previous.line() == start) {
            edits.remove(edits.size() - 1);
            insert.addAll(0, previous.insert());
        }
        edits.add(new Edit(file, start, last + 1 - start, insert));
    }

    private int[] line(int number) {
        return codePoints.computeIfAbsent(
                number, first -> source.line(number).codePoints().toArray());
    }

    private static boolean isSpace(int sign) {
        return Character.isWhitespace(sign) || Character.isSpaceChar(sign);
    }
}
