package io.github.dodosp.internal.benchmark.support;

import java.util.stream.DoubleStream;

/** Each is of at least one number. */
public final class Averages {

    private Averages() {}

    public static double median(DoubleStream numbers) {
        double[] sorted = numbers.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    public static double geometricMean(DoubleStream numbers) {
        return Math.exp(numbers.map(Math::log).average().orElseThrow());
    }
}
