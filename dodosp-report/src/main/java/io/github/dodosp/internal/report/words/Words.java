package io.github.dodosp.internal.report.words;

import java.util.List;

/** Counts and paragraphs. */
public final class Words {
    /** The columns that text for people fits. */
    public static final int WIDTH = 100;

    private Words() {}

    /** As in "1 day" and "3 days". */
    public static String count(long number, String noun) {
        return number + " " + noun + (Math.abs(number) == 1 ? "" : "s");
    }

    public static String padLeft(Object value, int width) {
        String text = value.toString();
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    /** The items after {@code head}, with commas between them, on as many lines as they need. */
    public static String list(String head, List<String> items, String indent) {
        StringBuilder text = new StringBuilder(head);
        int column = UserText.width(head);
        for (int i = 0; i < items.size(); i++) {
            String item = items.get(i) + (i + 1 < items.size() ? "," : "");
            if (column + 1 + UserText.width(item) > WIDTH) {
                text.append('\n').append(indent);
                column = indent.length();
            } else {
                text.append(' ');
                column++;
            }
            text.append(item);
            column += UserText.width(item);
        }
        return text.toString();
    }
}
