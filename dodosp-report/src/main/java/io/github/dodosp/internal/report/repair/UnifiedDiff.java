package io.github.dodosp.internal.report.repair;

import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.source.Edit;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Shows the edits of one file as a unified diff. */
public final class UnifiedDiff {
    private static final int CONTEXT = 1;

    private UnifiedDiff() {}

    /** There must be at least one edit, and they must be in the order of the lines. */
    public static String of(String file, List<String> lines, List<Edit> edits) {
        StringJoiner diff = new StringJoiner("\n");
        diff.add("--- " + UserText.printable(file)).add("+++ " + UserText.printable(file));
        int growth = 0;
        for (int first = 0, end = 1; first < edits.size(); first = end++) {
            while (end < edits.size() && edits.get(end).line() - after(edits.get(end - 1)) <= 2 * CONTEXT) {
                end++;
            }
            growth += hunk(lines, edits.subList(first, end), growth, diff);
        }
        return diff.toString();
    }

    /** Returns by how many lines it makes the file longer. */
    private static int hunk(List<String> lines, List<Edit> edits, int growth, StringJoiner diff) {
        int from = Math.max(1, edits.get(0).line() - CONTEXT);
        int end = Math.min(lines.size() + 1, after(edits.get(edits.size() - 1)) + CONTEXT);
        int more = edits.stream()
                .mapToInt(edit -> edit.insert().size() - edit.delete())
                .sum();
        diff.add("@@ -" + from + "," + (end - from) + " +" + (from + growth) + "," + (end - from + more) + " @@");
        int next = from;
        for (Edit edit : edits) {
            add(' ', lines.subList(next - 1, edit.line() - 1), diff);
            add('-', lines.subList(edit.line() - 1, after(edit) - 1), diff);
            add('+', edit.insert(), diff);
            next = after(edit);
        }
        add(' ', lines.subList(next - 1, end - 1), diff);
        return more;
    }

    private static int after(Edit edit) {
        return edit.line() + edit.delete();
    }

    /** Tabs stay, since they indent a spec and divide a table's cells. */
    private static void add(char sign, List<String> lines, StringJoiner diff) {
        for (String line : lines) {
            diff.add(sign
                    + Arrays.stream(line.split("\t", -1))
                            .map(UserText::printable)
                            .collect(Collectors.joining("\t")));
        }
    }
}
