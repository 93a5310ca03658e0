package io.github.dodosp.internal.benchmark.trace;

import io.github.dodosp.internal.verdict.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One run of one tool.
 *
 * @param millis from the parsed roster to the end of the run
 * @param points in the order of time, each with a lower cost or a higher bound than the one before
 */
public record Trace(Status status, double millis, List<Point> points) {

    private static final String HEADING = "ms\tcost\tlower bound";

    public enum Status {
        FEASIBLE,
        INFEASIBLE,
        UNDECIDED;

        public static Status of(Verdict verdict) {
            return verdict instanceof Verdict.Feasible
                    ? FEASIBLE
                    : verdict instanceof Verdict.Infeasible ? INFEASIBLE : UNDECIDED;
        }

        public static Status of(String word) {
            return valueOf(word.toUpperCase(Locale.ROOT));
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean contradicts(Status other) {
            return this != other && this != UNDECIDED && other != UNDECIDED;
        }
    }

    /** The bound is 0 from a tool whose bound is not recorded. */
    public record Point(long millis, long cost, long bound) {}

    public Trace {
        points = List.copyOf(points);
    }

    /** What the tool had at this time. */
    public Optional<Point> at(Duration time) {
        return points.stream()
                .filter(point -> point.millis() <= time.toMillis())
                .reduce((earlier, later) -> later);
    }

    /** When it first had this cost or a lower one. */
    public Optional<Point> reaching(long cost) {
        return points.stream().filter(point -> point.cost() <= cost).findFirst();
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(status.word() + "\t" + millis, HEADING));
        points.forEach(point -> lines.add(point.millis() + "\t" + point.cost() + "\t" + point.bound()));
        return lines;
    }

    /** Reads what {@link #lines} wrote, and throws {@link IllegalArgumentException} on anything else. */
    public static Trace parse(List<String> lines) {
        if (lines.size() < 2 || !lines.get(1).equals(HEADING)) {
            throw new IllegalArgumentException("its second line is not the heading of a trace");
        }
        String[] head = cells(lines.get(0), 2);
        return new Trace(
                Status.of(head[0]),
                Double.parseDouble(head[1]),
                lines.stream()
                        .skip(2)
                        .map(line -> cells(line, 3))
                        .map(row -> new Point(Long.parseLong(row[0]), Long.parseLong(row[1]), Long.parseLong(row[2])))
                        .toList());
    }

    private static String[] cells(String line, int count) {
        String[] cells = line.split("\t", -1);
        if (cells.length != count) {
            throw new IllegalArgumentException("\"" + line + "\" does not have " + count + " columns");
        }
        return cells;
    }
}
