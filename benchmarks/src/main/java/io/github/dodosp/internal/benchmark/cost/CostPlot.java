package io.github.dodosp.internal.benchmark.cost;

import io.github.dodosp.internal.benchmark.run.Tool;
import io.github.dodosp.internal.benchmark.support.Markdown;
import io.github.dodosp.internal.benchmark.trace.Trace;
import java.time.Duration;
import java.util.Formatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Draws cost against time as SVG, with a panel for each instance. Both axes are logarithmic, but for gaps below 1%. */
public final class CostPlot {

    private static final int COLUMNS = 4;
    private static final int PANEL_WIDTH = 240;
    private static final int PANEL_HEIGHT = 176;
    private static final int LEGEND_HEIGHT = 56;
    private static final int LEFT = 52;
    private static final int RIGHT = 228;
    private static final int TOP = 24;
    private static final int BOTTOM = 146;
    private static final int FIRST_MILLIS = 50;
    private static final int WORST_GAP = 1_000;

    /** The lines differ in their dashes too, for print without colour. */
    private static final Map<Tool, String> STROKES = Map.of(
            Tool.DODOSP, "stroke='#1458a8' stroke-width='2.2'",
            Tool.CP_SAT, "stroke='#b4500a' stroke-width='1.6' stroke-dasharray='6 2'",
            Tool.TIMEFOLD, "stroke='#333' stroke-width='1.6' stroke-dasharray='1.5 2'");

    private final StringBuilder svg = new StringBuilder();

    private CostPlot() {}

    public static String of(List<CostResult> results) {
        CostPlot plot = new CostPlot();
        int width = COLUMNS * PANEL_WIDTH;
        int height = LEGEND_HEIGHT + (results.size() + COLUMNS - 1) / COLUMNS * PANEL_HEIGHT;
        plot.add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='11'>",
                width, height);
        plot.add("<title>Cost against time</title><rect width='%d' height='%d' fill='white'/>", width, height);
        plot.legend();
        for (int index = 0; index < results.size(); index++) {
            plot.add(
                    "<g transform='translate(%d %d)'>",
                    index % COLUMNS * PANEL_WIDTH, LEGEND_HEIGHT + index / COLUMNS * PANEL_HEIGHT);
            plot.panel(results.get(index));
            plot.svg.append("</g>\n");
        }
        return plot.svg + "</svg>\n";
    }

    private void legend() {
        add(
                "<text x='%d' y='20' font-size='14'>Cost above the best known, against time. A tool has no line until it has a schedule.</text>",
                LEFT);
        int x = LEFT;
        for (Tool tool : Tool.MINIMISERS) {
            add(
                    "<path d='M%d 38h30' %s/><text x='%d' y='42' font-size='13'>%s</text>",
                    x, stroke(tool), x + 36, tool.title());
            x += 130;
        }
    }

    private void panel(CostResult result) {
        String name = result.instance().name().replace("&", "&amp;").replace("<", "&lt;");
        add("<text x='%d' y='16' font-weight='bold'>%s</text>", LEFT, name);
        for (int gap : new int[] {0, 1, 10, 100, WORST_GAP}) {
            add(
                    "<path d='M%d %dH%d' stroke='#ddd'/><text x='%d' y='%d' text-anchor='end'>%,d%%</text>",
                    LEFT, y(gap), RIGHT, LEFT - 4, y(gap) + 4, gap);
        }
        for (long millis = 100; millis <= result.limit().toMillis(); millis *= 10) {
            int x = x(millis, result.limit());
            add(
                    "<path d='M%d %dV%d' stroke='#ddd'/><text x='%d' y='%d' text-anchor='middle'>%s s</text>",
                    x, TOP, BOTTOM, x, BOTTOM + 15, millis < 1000 ? "0.1" : Markdown.whole(millis / 1000));
        }
        for (Tool tool : Tool.MINIMISERS) {
            result.trace(tool).ifPresent(trace -> line(result, tool, trace));
        }
    }

    /** Steps, with one for each column of pixels in which the cost fell. */
    private void line(CostResult result, Tool tool, Trace trace) {
        Map<Integer, Integer> steps = new LinkedHashMap<>();
        trace.points().stream()
                .filter(point -> point.millis() <= result.limit().toMillis())
                .forEach(point -> steps.put(x(point.millis(), result.limit()), y(result.above(point.cost()))));
        StringBuilder path = new StringBuilder();
        steps.forEach((x, y) -> path.append(path.isEmpty() ? "M" + x + " " + y : "H" + x + "V" + y));
        if (!steps.isEmpty()) {
            add("<path d='%sH%d' fill='none' %s/>", path, RIGHT, stroke(tool));
        }
    }

    private static String stroke(Tool tool) {
        return Objects.requireNonNull(STROKES.get(tool));
    }

    private static int x(long millis, Duration limit) {
        double share = Math.log(Math.max(1, (double) millis / FIRST_MILLIS))
                / Math.log((double) limit.toMillis() / FIRST_MILLIS);
        return LEFT + (int) Math.round((RIGHT - LEFT) * share);
    }

    private static int y(double gap) {
        double height = gap < 1 ? Math.max(-0.2, gap) : 1 + Math.log10(Math.min(WORST_GAP, gap));
        return BOTTOM - (int) Math.round((BOTTOM - TOP) * height / (1 + Math.log10(WORST_GAP)));
    }

    private void add(String pattern, Object... values) {
        svg.append(new Formatter(Locale.ROOT).format(pattern, values)).append('\n');
    }
}
