package io.github.dodosp.internal.benchmark.cost;

import io.github.dodosp.internal.benchmark.run.Tool;
import io.github.dodosp.internal.benchmark.run.TraceFolder;
import io.github.dodosp.internal.benchmark.support.Instance;
import io.github.dodosp.internal.benchmark.trace.Trace;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The traces of one instance. A tool that has not been run has none. */
public record CostResult(Instance instance, Duration limit, Map<Tool, Trace> traces) {

    /**
     * How soon dodosp had the cost that a peer had at the limit.
     *
     * @param ours in milliseconds, or infinite if it never had
     * @param theirs when the peer first had that cost
     */
    record Race(double ours, double theirs) {}

    /** Fails if a bound is above the cost of a known schedule. */
    public CostResult {
        traces = Map.copyOf(traces);
        List<Trace.Point> points = traces.values().stream()
                .flatMap(trace -> trace.points().stream())
                .toList();
        long bound = points.stream().mapToLong(Trace.Point::bound).max().orElse(0);
        long least = points.stream()
                .mapToLong(Trace.Point::cost)
                .reduce(instance.bestKnown().orElseThrow(), Math::min);
        if (bound > least) {
            throw new IllegalStateException(
                    instance.name() + " has a lower bound of " + bound + ", and a schedule that costs " + least);
        }
    }

    public static CostResult read(Instance instance, Duration limit, TraceFolder folder) throws IOException {
        Map<Tool, Trace> traces = new EnumMap<>(Tool.class);
        for (Tool tool : Tool.MINIMISERS) {
            folder.find(instance, tool).ifPresent(trace -> traces.put(tool, trace));
        }
        return new CostResult(instance, limit, traces);
    }

    long bestKnown() {
        return instance.bestKnown().orElseThrow();
    }

    Optional<Trace> trace(Tool tool) {
        return Optional.ofNullable(traces.get(tool));
    }

    /** What a tool had at the limit. */
    Optional<Trace.Point> last(Tool tool) {
        return trace(tool).flatMap(trace -> trace.at(limit));
    }

    /** In per cent of the best known cost. */
    double above(long cost) {
        return 100.0 * (cost - bestKnown()) / Math.max(1, bestKnown());
    }

    /** Nothing unless both were run and the peer had a schedule. */
    Optional<Race> race(Tool peer) {
        return trace(Tool.DODOSP)
                .flatMap(ours -> last(peer)
                        .map(goal -> new Race(
                                ours.reaching(goal.cost())
                                        .filter(point -> point.millis() <= limit.toMillis())
                                        .map(point -> (double) point.millis())
                                        .orElse(Double.POSITIVE_INFINITY),
                                (double) trace(peer)
                                        .flatMap(theirs -> theirs.reaching(goal.cost()))
                                        .orElseThrow()
                                        .millis())));
    }
}
