package io.github.dodosp.internal.benchmark.shifts;

import io.github.dodosp.internal.benchmark.run.Tool;
import io.github.dodosp.internal.benchmark.run.TraceFolder;
import io.github.dodosp.internal.benchmark.support.Averages;
import io.github.dodosp.internal.benchmark.support.Instance;
import io.github.dodosp.internal.benchmark.support.Markdown;
import io.github.dodosp.internal.benchmark.support.Specs;
import io.github.dodosp.internal.benchmark.support.Timing;
import io.github.dodosp.internal.model.Roster;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The times to a verdict of dodosp, warm and cold, beside those of CP-SAT, by instance and by family, as Markdown. */
public final class VerdictTables {

    /** In milliseconds. A time-out counts as the limit. */
    private record Row(double warm, double cold, double peer) {}

    private final TraceFolder traces;
    private final Duration limit;

    private VerdictTables(TraceFolder traces) {
        this.traces = traces;
        limit = traces.limit();
    }

    /** An instance counts for its family once it has all three traces. */
    public static String of(List<Instance> instances, TraceFolder traces) throws IOException {
        return new VerdictTables(traces).tables(instances);
    }

    private String tables(List<Instance> instances) throws IOException {
        StringBuilder text = new StringBuilder(Markdown.heading(
                3,
                "Instance",
                "Days × workers",
                "Verdict",
                "Warm, ms",
                "Cold, ms",
                "CP-SAT, ms",
                "CP-SAT / warm",
                "CP-SAT / cold"));
        Map<String, List<Row>> families = new LinkedHashMap<>();
        for (Instance instance : instances) {
            Roster roster = Specs.read(instance.file());
            Optional<Double> warm = millis(instance, Tool.DODOSP_WARM);
            Optional<Double> cold = millis(instance, Tool.DODOSP_COLD);
            Optional<Double> peer = millis(instance, Tool.CP_SAT_VERDICT);
            if (warm.isPresent() && cold.isPresent() && peer.isPresent()) {
                families.computeIfAbsent(instance.family(), name -> new ArrayList<>())
                        .add(new Row(warm.get(), cold.get(), peer.get()));
            }
            text.append(Markdown.row(
                    instance.name(),
                    roster.days() + " × " + roster.workers(),
                    instance.status().word(),
                    time(warm),
                    time(cold),
                    time(peer),
                    ratio(peer, warm),
                    ratio(peer, cold)));
        }
        if (!families.isEmpty()) {
            text.append('\n')
                    .append(Markdown.heading(
                            1,
                            "Family",
                            "Instances",
                            "CP-SAT / warm, geometric mean",
                            "Least",
                            "CP-SAT / cold, geometric mean",
                            "Slowest cold, ms",
                            "Time-outs of dodosp",
                            "Of CP-SAT"));
            families.forEach((name, rows) -> text.append(summary(name, rows)));
            text.append(summary(
                    "All", families.values().stream().flatMap(List::stream).toList()));
        }
        return text.toString();
    }

    private Optional<Double> millis(Instance instance, Tool tool) throws IOException {
        return traces.find(instance, tool)
                .map(trace ->
                        Timing.within(limit, trace.millis(), trace.status()).millis());
    }

    private String time(Optional<Double> millis) {
        return millis.map(time -> Markdown.millis(time, limit)).orElse("not run");
    }

    private static String ratio(Optional<Double> peer, Optional<Double> ours) {
        return peer.flatMap(theirs -> ours.map(time -> Markdown.figure(theirs / time)))
                .orElse("");
    }

    private String summary(String name, List<Row> rows) {
        long most = limit.toMillis();
        return Markdown.row(
                name,
                Markdown.whole(rows.size()),
                Markdown.figure(Averages.geometricMean(rows.stream().mapToDouble(row -> row.peer() / row.warm()))),
                Markdown.figure(rows.stream()
                        .mapToDouble(row -> row.peer() / row.warm())
                        .min()
                        .orElseThrow()),
                Markdown.figure(Averages.geometricMean(rows.stream().mapToDouble(row -> row.peer() / row.cold()))),
                Markdown.millis(rows.stream().mapToDouble(Row::cold).max().orElseThrow(), limit),
                Markdown.whole(rows.stream()
                        .filter(row -> Math.max(row.warm(), row.cold()) >= most)
                        .count()),
                Markdown.whole(rows.stream().filter(row -> row.peer() >= most).count()));
    }
}
