package io.github.dodosp.internal.report.words;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Counts and paragraphs. */
public final class Words {
    /** The columns that text for people fits. */
    public static final int WIDTH = 100;

    /** A space that is not within a date or a day's number. */
    private static final Pattern BREAK = Pattern.compile(
            "(?<!\\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|[Dd]ays?(?= \\d))) (?!(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|20\\d\\d)\\b)");

    private Words() {}

    /** As in "1 day" and "3 days". */
    public static String count(long number, String noun) {
        return number + " " + noun + (Math.abs(number) == 1 ? "" : "s");
    }

    /** As in "1,143". */
    public static String number(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int place = digits.length() - 3; place > (number < 0 ? 1 : 0); place -= 3) {
            digits.insert(place, ',');
        }
        return digits.toString();
    }

    public static String padLeft(Object value, int width) {
        String text = value.toString();
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    public static String padRight(String text, int width) {
        return text + " ".repeat(Math.max(0, width - UserText.width(text)));
    }

    /** Our own words with a capital first letter. */
    public static String capital(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** As in "a, b and c". */
    public static String series(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** A series whose items may have an "and" of their own. */
    public static String clauses(List<String> clauses) {
        int last = clauses.size() - 1;
        return last <= 0
                ? String.join("", clauses)
                : String.join(", ", clauses.subList(0, last)) + ", and " + clauses.get(last);
    }

    /** The text after {@code head}, on as many lines as it needs. The further ones start with {@code indent} spaces. */
    public static String wrap(String head, String text, int indent) {
        StringBuilder lines = new StringBuilder(head);
        int column = UserText.width(head);
        boolean first = true;
        for (String word : BREAK.split(text, -1)) {
            if (!first && column + 1 + UserText.width(word) > WIDTH) {
                lines.append('\n').append(" ".repeat(indent));
                column = indent;
            } else if (!first) {
                lines.append(' ');
                column++;
            }
            lines.append(word);
            column += UserText.width(word);
            first = false;
        }
        return lines.toString();
    }

    /** An indented paragraph. */
    public static String paragraph(String text) {
        return wrap("  ", text, 2);
    }

    /** A sentence after a place and its lead: on the same line if it fits there, else below. */
    public static String heading(String lead, String sentence) {
        return UserText.width(lead) + 1 + UserText.width(sentence) <= WIDTH
                ? lead + " " + sentence
                : lead + "\n" + paragraph(sentence);
    }
}
