package io.github.dodosp.internal.shifts.explain;

import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.shifts.certify.WeightedCount;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The valid lines that are known for each class of workers. What they score shows most weights to be of no use, at little cost. */
final class LinePool {
    private static final int MOST_LINES = 60;

    /** A line as the slots that it adds to, once for each time, and the complements of those that it takes from. */
    static final class Column {
        final int[] slots;

        private Column(int[] slots) {
            this.slots = slots;
        }

        long score(int[] weights) {
            long score = 0;
            for (int slot : slots) {
                score += slot < 0 ? -weights[~slot] : weights[slot];
            }
            return score;
        }

        double score(double[] weights) {
            double score = 0;
            for (int slot : slots) {
                score += slot < 0 ? -weights[~slot] : weights[slot];
            }
            return score;
        }
    }

    final ShiftProblem problem;

    /** For each class, its first line. */
    final int[] example;

    /** For each class, how many lines it has. */
    final int[] members;

    long work;
    private final List<Deque<Column>> columns = new ArrayList<>();

    LinePool(ShiftProblem problem) {
        this.problem = problem;
        example = new int[problem.classes()];
        members = new int[problem.classes()];
        for (int line = problem.lines() - 1; line >= 0; line--) {
            example[problem.classOf(line)] = line;
            members[problem.classOf(line)]++;
        }
        IntStream.range(0, example.length).forEach(kind -> columns.add(new ArrayDeque<>()));
    }

    Column add(int kind, Line line) {
        int[][] entries = problem.entries(example[kind]);
        IntStream.Builder slots = IntStream.builder();
        for (int cell = 0; cell < problem.model(example[kind]).length; cell++) {
            for (int entry : entries[line.value(cell)]) {
                slots.add(entry < 0 ? entry - cell % problem.days : entry + cell % problem.days);
            }
        }
        Column column = new Column(slots.build().toArray());
        Deque<Column> own = columns.get(kind);
        own.removeIf(other -> Arrays.equals(other.slots, column.slots));
        own.addFirst(column);
        if (own.size() > MOST_LINES) {
            own.removeLast();
        }
        return column;
    }

    /** The most that a known line scores, or {@link WeightedCount#NO_LINE} if none is known. */
    long reached(int kind, int[] weights) {
        long best = WeightedCount.NO_LINE;
        for (Column column : columns.get(kind)) {
            best = Math.max(best, column.score(weights));
            work += 5 + column.slots.length;
        }
        return best;
    }

    @Nullable
    Column best(int kind, double[] weights) {
        Column best = null;
        double most = Double.NEGATIVE_INFINITY;
        for (Column column : columns.get(kind)) {
            double score = column.score(weights);
            best = score > most ? column : best;
            most = Math.max(most, score);
            work += 5 + column.slots.length;
        }
        return best;
    }
}
