package io.github.dodosp.internal.benchmark.cost;

import io.github.dodosp.internal.benchmark.run.Tool;
import io.github.dodosp.internal.benchmark.support.Averages;
import io.github.dodosp.internal.benchmark.support.Markdown;
import io.github.dodosp.internal.benchmark.trace.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** The costs at the limit, and how soon dodosp had each peer's, by instance and by family, as Markdown. */
public final class CostTables {

    private static final List<Tool> PEERS = List.of(Tool.CP_SAT, Tool.TIMEFOLD);

    private CostTables() {}

    public static String of(List<CostResult> results) {
        Map<String, List<CostResult>> families = results.stream()
                .collect(Collectors.groupingBy(
                        result -> result.instance().family(), LinkedHashMap::new, Collectors.toList()));
        StringBuilder text = new StringBuilder(Markdown.heading(
                1,
                "Instance",
                "Best known",
                "dodosp",
                "Its bound",
                "CP-SAT",
                "Timefold",
                "CP-SAT's cost after, s: dodosp / CP-SAT",
                "Timefold's cost after, s: dodosp / Timefold"));
        results.forEach(result -> text.append(row(result)));
        text.append('\n')
                .append(Markdown.heading(
                        2,
                        "Family",
                        "Tool",
                        "With a schedule",
                        "At the best known",
                        "Median gap",
                        "Mean gap",
                        "Worst gap"));
        families.forEach((name, family) -> {
            Tool.MINIMISERS.forEach(tool -> text.append(gaps(name, tool.title(), family, tool, Trace.Point::cost)));
            text.append(gaps(name, "dodosp's bound", family, Tool.DODOSP, Trace.Point::bound));
        });
        text.append('\n')
                .append(Markdown.heading(
                        2,
                        "Family",
                        "Peer",
                        "dodosp ahead / level / behind",
                        "Times sooner than the limit: median",
                        "Least",
                        "Times sooner than the peer: median",
                        "Least"));
        families.forEach((name, family) -> PEERS.forEach(peer -> text.append(races(name, family, peer))));
        return text.toString();
    }

    private static String row(CostResult result) {
        return Markdown.row(
                result.instance().name(),
                Markdown.whole(result.bestKnown()),
                cost(result, Tool.DODOSP, Trace.Point::cost),
                cost(result, Tool.DODOSP, Trace.Point::bound),
                cost(result, Tool.CP_SAT, Trace.Point::cost),
                cost(result, Tool.TIMEFOLD, Trace.Point::cost),
                race(result, Tool.CP_SAT),
                race(result, Tool.TIMEFOLD));
    }

    private static String cost(CostResult result, Tool tool, ToLongFunction<Trace.Point> figure) {
        return result.last(tool)
                .map(figure::applyAsLong)
                .map(cost -> Markdown.whole(cost) + " (" + percent(result.above(cost)) + ")")
                .orElse(result.trace(tool).isEmpty() ? "not run" : "no schedule");
    }

    private static String race(CostResult result, Tool peer) {
        return result.race(peer)
                .map(race -> (Double.isInfinite(race.ours()) ? "never" : Markdown.figure(race.ours() / 1000)) + " / "
                        + Markdown.figure(race.theirs() / 1000))
                .orElse("");
    }

    /** The gaps are of the instances for which the tool had a schedule. */
    private static String gaps(
            String name, String title, List<CostResult> family, Tool tool, ToLongFunction<Trace.Point> figure) {
        long run =
                family.stream().filter(result -> result.trace(tool).isPresent()).count();
        double[] gaps = family.stream()
                .flatMap(result -> result.last(tool).map(point -> result.above(figure.applyAsLong(point))).stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        if (gaps.length == 0) {
            return run == 0 ? "" : Markdown.row(name, title, "0 of " + run, "", "", "", "");
        }
        return Markdown.row(
                name,
                title,
                gaps.length + " of " + run,
                Markdown.whole(Arrays.stream(gaps).filter(gap -> gap == 0).count()),
                percent(Averages.median(Arrays.stream(gaps))),
                percent(Arrays.stream(gaps).average().orElseThrow()),
                percent(Arrays.stream(gaps)
                        .reduce((one, other) -> Math.abs(one) < Math.abs(other) ? other : one)
                        .orElseThrow()));
    }

    /** Where dodosp never had the peer's cost, it is 0 times sooner. */
    private static String races(String name, List<CostResult> family, Tool peer) {
        int[] standings = new int[3];
        for (CostResult result : family) {
            if (result.trace(Tool.DODOSP).isPresent() && result.trace(peer).isPresent()) {
                standings[1 + Long.signum(costOrWorst(result, Tool.DODOSP) - costOrWorst(result, peer))]++;
            }
        }
        if (Arrays.stream(standings).sum() == 0) {
            return "";
        }
        List<CostResult.Race> races =
                family.stream().flatMap(result -> result.race(peer).stream()).toList();
        long limit = family.get(0).limit().toMillis();
        List<String> cells = new ArrayList<>(
                List.of(name, peer.title(), standings[0] + " / " + standings[1] + " / " + standings[2]));
        cells.addAll(medianAndLeast(races, race -> limit / race.ours()));
        cells.addAll(medianAndLeast(races, race -> race.theirs() / race.ours()));
        return Markdown.row(cells.toArray(String[]::new));
    }

    private static List<String> medianAndLeast(List<CostResult.Race> races, ToDoubleFunction<CostResult.Race> ratio) {
        return races.isEmpty()
                ? List.of("", "")
                : List.of(
                        Markdown.figure(Averages.median(races.stream().mapToDouble(ratio))),
                        Markdown.figure(races.stream().mapToDouble(ratio).min().orElseThrow()));
    }

    private static long costOrWorst(CostResult result, Tool tool) {
        return result.last(tool).map(Trace.Point::cost).orElse(Long.MAX_VALUE);
    }

    private static String percent(double gap) {
        return gap == 0 ? "0%" : (gap > 0 ? "+" : "") + Markdown.figure(gap) + "%";
    }
}
