package io.github.dodosp.internal.shifts.flow;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sums over a flow that are whole numbers in any rotation: how many runs of a value there are, how often one value follows
 * another, and how many runs of a value start on a day. To branch on these first settles at once what would take
 * thousands of branches on single arcs, such as that the runs of work must number between 40.2 and 40.8.
 */
final class RunCounts {
    /** A sum: what each arc adds to it, and its value for some flow. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Count(int[] terms, double value) {}

    /** The sorts of sum, the broadest first. */
    private enum Sort {
        RUNS,
        SUCCESSIONS,
        STARTS_BY_DAY
    }

    private static final double WHOLE = 1e-4;

    private final RotationGraph graph;
    private final int values;
    private final int days;

    RunCounts(RotationGraph graph, int values, int days) {
        this.graph = graph;
        this.values = values;
        this.days = days;
    }

    /** Of the broadest sort that has one, the sum that is furthest from a whole number. Null if all are whole. */
    @Nullable
    Count fractional(double[] flow) {
        for (Sort sort : Sort.values()) {
            double[] sums = new double[values * Math.max(values, days)];
            for (int arc = 0; arc < flow.length; arc++) {
                for (RotationGraph.Step step :
                        flow[arc] > 0 ? graph.arcs.get(arc).steps() : List.<RotationGraph.Step>of()) {
                    if (step.changeFrom() >= 0) {
                        sums[key(sort, step)] += flow[arc];
                    }
                }
            }
            int furthest = 0;
            for (int key = 1; key < sums.length; key++) {
                furthest = fraction(sums[key]) > fraction(sums[furthest]) ? key : furthest;
            }
            if (fraction(sums[furthest]) > WHOLE) {
                return new Count(terms(sort, furthest), sums[furthest]);
            }
        }
        return null;
    }

    private static double fraction(double sum) {
        return Math.abs(sum - Math.rint(sum));
    }

    private int key(Sort sort, RotationGraph.Step step) {
        return switch (sort) {
            case RUNS -> step.value();
            case SUCCESSIONS -> step.changeFrom() * values + step.value();
            case STARTS_BY_DAY -> step.day() * values + step.value();
        };
    }

    private int[] terms(Sort sort, int key) {
        int[] terms = new int[graph.arcs.size()];
        for (int arc = 0; arc < terms.length; arc++) {
            for (RotationGraph.Step step : graph.arcs.get(arc).steps()) {
                terms[arc] += step.changeFrom() >= 0 && key(sort, step) == key ? 1 : 0;
            }
        }
        return terms;
    }
}
