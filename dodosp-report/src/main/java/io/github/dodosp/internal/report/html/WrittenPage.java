package io.github.dodosp.internal.report.html;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads back a roster's page, whose lines end in line feeds. */
public final class WrittenPage {
    private static final String END = "</body>\n</html>\n";
    private static final Pattern ROW =
            Pattern.compile("<tr><th scope=\"row\"><a href=\"#([^\"]*+)\">[^<]*+</a>([^\n]*+)");
    private static final Pattern CELL = Pattern.compile("<td[^>]*+>([^<]*+)");

    private WrittenPage() {}

    /** Whether it starts and ends as ours do. */
    public static boolean hasOurForm(String page) {
        return page.startsWith(RosterPage.OPENING) && page.endsWith(END) && !page.contains("<script");
    }

    /** Whether its grid is this schedule, which has {@code X}, {@code .} or {@code L} for each day of each worker. */
    public static boolean shows(String page, Map<String, String> schedule) {
        int start = page.indexOf("<section id=\"schedule\">");
        int end = page.indexOf("</section>", start);
        if (start < 0 || end < 0) {
            return false;
        }
        Map<String, String> shown = new HashMap<>();
        for (Matcher row = ROW.matcher(page).region(start, end); row.find(); ) {
            StringBuilder marks = new StringBuilder();
            for (Matcher cell = CELL.matcher(row.group(2)); cell.find(); ) {
                String text = cell.group(1);
                marks.append(
                        text.startsWith(DayCell.ON.text()) ? 'X' : text.startsWith(DayCell.LEAVE.text()) ? 'L' : '.');
            }
            shown.merge(row.group(1), marks.toString(), String::concat);
        }
        Map<String, String> expected = new HashMap<>();
        schedule.forEach((worker, marks) -> expected.put(Links.worker(worker), marks));
        return shown.equals(expected);
    }
}
