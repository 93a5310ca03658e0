package io.github.dodosp.internal.benchmark.onoff;

import java.util.Formatter;
import java.util.List;
import java.util.Locale;

/** Draws both solvers' times against the size of the roster, on logarithmic axes, as SVG. */
public final class SpeedPlot {

    private static final List<String> CELLS = List.of("10", "100", "1,000", "10,000", "100,000");
    private static final List<String> TIMES = List.of("0.01 ms", "0.1 ms", "1 ms", "10 ms", "100 ms", "1 s", "10 s");
    private static final String PEER =
            "<rect x='%.0f' y='%.0f' width='7' height='7' fill='none' stroke='#b4500a' stroke-width='1.5'/>";
    private static final String OURS = "<circle cx='%.0f' cy='%.0f' r='3.5' fill='#1458a8'/>";

    private final StringBuilder svg = new StringBuilder();

    private SpeedPlot() {}

    public static String of(List<Speed.Row> rows) {
        SpeedPlot plot = new SpeedPlot();
        plot.axes();
        for (Speed.Row row : rows) {
            plot.add(PEER, x((double) row.cells()) - 3.5, y(row.peer()) - 3.5);
            plot.add(OURS, x((double) row.cells()), y(row.ours()));
        }
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 420' font-family='sans-serif' font-size='13'>\n"
                + "<title>Time to a verdict by the size of the roster</title>\n<rect width='720' height='420' fill='white'/>\n"
                + plot.svg + "</svg>\n";
    }

    private void axes() {
        for (int power = 0; power < CELLS.size(); power++) {
            double x = x(Math.pow(10, power + 1));
            add(
                    "<path d='M%.0f 40V370' stroke='#ddd'/><text x='%.0f' y='388' text-anchor='middle'>%s</text>",
                    x, x, CELLS.get(power));
        }
        for (int power = 0; power < TIMES.size(); power++) {
            double y = y(Math.pow(10, power - 2));
            add(
                    "<path d='M80 %.0fH680' stroke='#ddd'/><text x='72' y='%.0f' text-anchor='end'>%s</text>",
                    y, y + 4, TIMES.get(power));
        }
        add("<path d='M80 %.0fH680' stroke='#666' stroke-dasharray='4'/>", y((double) Speed.LIMIT.toMillis()));
        add("<text x='380' y='410' text-anchor='middle'>%s</text>", "cells (days × workers)");
        add(OURS + "<text x='96' y='24'>dodosp</text>", 86.0, 20.0);
        add(PEER + "<text x='186' y='24'>CP-SAT; on the dashed line, a time-out</text>", 172.0, 16.0);
    }

    private static double x(double cells) {
        return 80 + 150 * Math.max(0, Math.min(4, Math.log10(cells) - 1));
    }

    private static double y(double millis) {
        return 370 - 51 * Math.max(0, Math.log10(millis) + 2);
    }

    private void add(String pattern, Object... values) {
        svg.append(new Formatter(Locale.ROOT).format(pattern, values)).append('\n');
    }
}
