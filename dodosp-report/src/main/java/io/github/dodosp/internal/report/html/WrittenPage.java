package io.github.dodosp.internal.report.html;

import com.samskivert.mustache.Escapers;
import io.github.dodosp.internal.report.tally.ShiftKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads back a roster's page, whose lines end in line feeds. */
public final class WrittenPage {
    private static final String END = "</body>\n</html>\n";
    private static final Pattern ROW =
            Pattern.compile("<tr><th scope=\"row\"><a href=\"#([^\"]*+)\">[^<]*+</a>([^\n]*+)");
    private static final Pattern CELL = Pattern.compile("<td(?: class=\"(on shift s\\d++|on|leave)?[^>]*+)?>");
    private static final Pattern KEY =
            Pattern.compile("<b class=\"(on shift s\\d++)\">[^<]*+</b> <span>([^<]*+)</span>");

    private WrittenPage() {}

    /** Whether it starts and ends as ours do. */
    public static boolean hasOurForm(String page) {
        return page.startsWith(RosterPage.OPENING) && page.endsWith(END) && !page.contains("<script");
    }

    /** Whether its grid is this schedule, which has the cell of the CSV for each day of each worker. */
    public static boolean shows(String page, Map<String, List<String>> schedule) {
        int start = page.indexOf("<section id=\"schedule\">");
        int end = page.indexOf("</section>", start);
        if (start < 0 || end < 0) {
            return false;
        }
        Map<String, String> byClass = new HashMap<>();
        for (Matcher shift = KEY.matcher(page).region(start, end); shift.find(); ) {
            byClass.put(shift.group(1), shift.group(2));
        }
        byClass.put(DayCell.LEAVE.kind(), byClass.isEmpty() ? "L" : "leave");
        byClass.put(DayCell.ON.kind(), "X");
        Map<String, List<String>> shown = new HashMap<>();
        for (Matcher row = ROW.matcher(page).region(start, end); row.find(); ) {
            List<String> cells = shown.computeIfAbsent(row.group(1), worker -> new ArrayList<>());
            for (Matcher cell = CELL.matcher(row.group(2)); cell.find(); ) {
                cells.add(byClass.getOrDefault(cell.group(1), "."));
            }
        }
        Map<String, String> escaped = new HashMap<>();
        Map<String, List<String>> expected = new HashMap<>();
        schedule.forEach((worker, cells) -> expected.put(
                Links.worker(worker),
                cells.stream()
                        .map(cell -> escaped.computeIfAbsent(cell, name -> Escapers.HTML.escape(ShiftKey.shown(name))))
                        .toList()));
        return shown.equals(expected);
    }
}
