package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.line.LineModel;
import io.github.dodosp.internal.shifts.line.LinePricer;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The parts of a schedule that a search may choose anew: some days in a row, of some workers. Each size and shape gets its
 * share of the steps, and more while it brings gains. It serves one thread.
 */
final class Neighbourhoods {
    /** What a shape without gains gets of the steps, where the best gets 1 more. */
    private static final double LEAST_SHARE = 0.15;

    private static final int[] DAYS = {4, 7, 11, 16, 28, 56, 120, Integer.MAX_VALUE};
    /** In cells. */
    private static final int SMALLEST = 100;

    private static final int LARGEST = 3300;
    /** The share of its weight that a past search keeps with each new one. */
    private static final double MEMORY = 0.95;

    /** So many days of so many workers. */
    static final class Shape {
        final int days;
        final int workers;

        /** The steps that it has had, less its rewards. The shape with the least is next. */
        private double debt;

        private double gain;
        private double work = 1;

        Shape(int days, int workers) {
            this.days = days;
            this.workers = workers;
        }
    }

    /** Some cells in a row of one line, and how many after them stay as they are. */
    record Part(int line, int from, int length, int room) {}

    private final List<Shape> shapes = new ArrayList<>();
    private final ShiftProblem problem;
    private final SeededRandom random;

    Neighbourhoods(ShiftProblem problem, SeededRandom random) {
        this.problem = problem;
        this.random = random;
        int workers = problem.roster.workers();
        boolean rotating = problem.lines() < workers;
        int longest = Math.min(rotating ? 28 : LinePricer.LONGEST / 2, problem.model(0).length);
        for (int days : Arrays.stream(DAYS)
                .map(each -> Math.min(each, longest))
                .distinct()
                .toArray()) {
            int most = rotating ? Math.max(1, problem.model(0).length / (days + 3)) : workers;
            for (int cells = SMALLEST, last = 0; cells <= LARGEST && last < most; cells *= 2) {
                int count = Math.min(most, cells / days);
                if (count >= Math.min(most, 4) && (count == most || 4 * count <= 3 * most)) {
                    shapes.add(new Shape(days, count));
                }
                last = count;
            }
        }
    }

    Shape next() {
        return Collections.min(shapes, Comparator.comparingDouble(shape -> shape.debt));
    }

    /** Notes what a search of a shape has cost and brought. */
    void reward(Shape shape, double gain, long work) {
        shape.gain = MEMORY * shape.gain + gain;
        shape.work = MEMORY * shape.work + work;

        double best =
                shapes.stream().mapToDouble(each -> each.gain / each.work).max().orElse(0);
        shape.debt += work / (best == 0 ? 1 : LEAST_SHARE + shape.gain / shape.work / best);
    }

    List<Part> choose(Shape shape) {
        LineModel model = problem.model(0);
        if (problem.lines() < problem.roster.workers()) {
            return ofRotation(shape, model.length);
        }
        int from = shape.days == model.length
                ? 0
                : model.wraps
                        ? random.below(model.length)
                        : Math.max(
                                0,
                                Math.min(
                                        model.length - shape.days,
                                        random.below(model.length - shape.days / 2) - shape.days / 4));
        int room = model.length - shape.days - (model.wraps ? 0 : from);
        return lines(shape.workers).stream()
                .map(line -> new Part(line, from, shape.days, room))
                .toList();
    }

    /** Half the time, workers who can take the same shifts as one of them come first. */
    private List<Integer> lines(int count) {
        List<Integer> lines =
                new ArrayList<>(IntStream.range(0, problem.lines()).boxed().toList());
        random.shuffle(lines);
        if (random.below(2) == 0) {
            long first = problem.model(lines.get(0)).usable;
            lines.sort(Comparator.comparingDouble(line -> {
                long own = problem.model(line).usable;
                return -Long.bitCount(own & first) / (double) Long.bitCount(own | first);
            }));
        }
        return lines.subList(0, count);
    }

    /** Parts of the one line, with some cells between each and the next. */
    private List<Part> ofRotation(Shape shape, int length) {
        int spare = length - shape.workers * shape.days;
        int[] gaps = IntStream.generate(() -> random.below(spare + 1))
                .limit(shape.workers)
                .sorted()
                .toArray();
        int origin = random.below(length);
        List<Part> parts = new ArrayList<>();
        for (int index = 0; index < gaps.length; index++) {
            int room = (index + 1 < gaps.length ? gaps[index + 1] : spare + gaps[0]) - gaps[index];
            parts.add(new Part(
                    0, spare == 0 ? 0 : (origin + gaps[index] + index * shape.days) % length, shape.days, room));
        }
        return parts;
    }
}
