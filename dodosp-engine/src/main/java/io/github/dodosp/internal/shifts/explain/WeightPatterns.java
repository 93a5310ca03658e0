package io.github.dodosp.internal.shifts.explain;

import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The weights that are easiest to explain: the same on some rows of requests, over a stretch of days, weekdays or weekends. */
final class WeightPatterns {
    private static final int LONGEST_STRETCH = 14;
    private static final int MOST_WEEKENDS = 6;
    private static final int MOST_ROWS_TO_PAIR = 12;
    private static final int MOST_PATTERNS = 3_000;

    /** A weight for each of some rows, by their first slots, on each of some days; and by how much the mix misses that sum. */
    private record Pattern(Map<Integer, Integer> rows, List<Integer> days, double margin) {
        int size() {
            return rows.size() * days.size();
        }

        /** From the mix to the nearest cover that would meet the sum. */
        double distance() {
            return margin
                    / Math.sqrt(days.size()
                            * rows.values().stream()
                                    .mapToDouble(weight -> (double) weight * weight)
                                    .sum());
        }
    }

    private final WeightCheck check;
    private final ShiftProblem problem;
    private final AverageCover cover;
    private final List<Pattern> promising = new ArrayList<>();

    private WeightPatterns(WeightCheck check, AverageCover cover) {
        this.check = check;
        this.cover = cover;
        problem = check.problem;
    }

    /** Those that the mix of known lines does not meet. The few with the most requests come last. */
    static Stream<int[]> promising(WeightCheck check, AverageCover cover) {
        return inOrder(check, cover, Comparator.comparingInt(Pattern::size));
    }

    /** The same with those first that the mix is furthest from meeting, which are the likeliest to hold. */
    static Stream<int[]> likeliest(WeightCheck check, AverageCover cover) {
        return inOrder(check, cover, Comparator.comparingDouble(pattern -> -pattern.distance()));
    }

    private static Stream<int[]> inOrder(WeightCheck check, AverageCover cover, Comparator<Pattern> order) {
        WeightPatterns patterns = new WeightPatterns(check, cover);
        for (int sign : new int[] {1, -1}) {
            patterns.rowSets(sign).forEach(patterns::tryDays);
        }
        List<Pattern> all = patterns.promising;
        all.sort(order);
        // Pairs of rows are many, and must not crowd out the patterns on all shifts, which have a quota of their own.
        List<Pattern> kept = new ArrayList<>();
        int onFewRows = 0;
        int onManyRows = 0;
        for (Pattern pattern : all) {
            int rank = pattern.rows().size() > 2 ? onManyRows++ : onFewRows++;
            if (rank < MOST_PATTERNS || pattern.days().size() > LONGEST_STRETCH) {
                kept.add(pattern);
            }
        }
        return kept.stream().map(patterns::weights);
    }

    /** Each row; each two that no cell counts for together; and all the single shifts of a group, alike or by their hours. */
    private Set<Map<Integer, Integer>> rowSets(int sign) {
        List<Integer> rows = IntStream.range(0, problem.slots())
                .filter(slot -> check.binds(slot, sign) && problem.requests(slot) != null)
                .mapToObj(slot -> slot - slot % problem.days)
                .distinct()
                .toList();
        Set<Map<Integer, Integer>> sets = new LinkedHashSet<>();
        Map<Optional<String>, Map<Integer, Integer>> minutesByGroup = new LinkedHashMap<>();
        for (int row : rows) {
            sets.add(Map.of(row, sign));
            long values = values(row);
            for (int other : rows.size() > MOST_ROWS_TO_PAIR ? List.<Integer>of() : rows) {
                if (other > row && (values & values(other)) == 0) {
                    sets.add(new TreeMap<>(Map.of(row, sign, other, sign)));
                }
            }
            if (Long.bitCount(values) == 1 && values != Kind.OFF.values()) {
                minutesByGroup
                        .computeIfAbsent(Optional.ofNullable(requests(row).groupName()), first -> new TreeMap<>())
                        .put(row, Math.max(1, problem.roster.shifts().minutes(Long.numberOfTrailingZeros(values))));
            }
        }
        for (Map<Integer, Integer> minutes : minutesByGroup.values()) {
            int unit = minutes.values().stream().reduce(0, WeightPatterns::commonDivisor);
            Map<Integer, Integer> alike = new TreeMap<>();
            minutes.keySet().forEach(row -> alike.put(row, sign));
            minutes.replaceAll((row, length) -> sign * length / unit);
            sets.add(alike);
            sets.add(minutes);
        }
        return sets;
    }

    static int commonDivisor(int one, int other) {
        return other == 0 ? Math.abs(one) : commonDivisor(other, one % other);
    }

    private Requests requests(int row) {
        return Objects.requireNonNull(problem.requests(row));
    }

    private long values(int row) {
        return requests(row).kind().values() & problem.roster.shifts().all();
    }

    private void tryDays(Map<Integer, Integer> rows) {
        int days = problem.days;
        double[] margins = new double[days];
        long[] needs = new long[days];
        rows.forEach((row, weight) -> {
            for (int day = 0; day < days; day++) {
                if (check.binds(row + day, weight)) {
                    margins[day] += Math.abs(weight) * cover.margin(row + day, weight);
                    needs[day] += (long) weight * (weight > 0 ? problem.min[row + day] : problem.max[row + day]);
                }
            }
        });
        Set<List<Integer>> sets = new LinkedHashSet<>();
        for (int first = 0; first < days; first++) {
            double margin = 0;
            for (int end = first + 1; end <= Math.min(days, first + LONGEST_STRETCH); end++) {
                margin += margins[end - 1];
                if (margin > 0) {
                    sets.add(IntStream.range(first, end).boxed().toList());
                }
            }
        }
        sets.add(IntStream.range(0, days).boxed().toList());
        for (int weekday = 0; weekday < Math.min(7, days); weekday++) {
            sets.add(Stream.iterate(weekday, day -> day < days, day -> day + 7).toList());
        }
        sets.addAll(weekends(needs));
        sets.stream()
                .map(set -> new Pattern(
                        rows, set, set.stream().mapToDouble(day -> margins[day]).sum()))
                .filter(pattern -> pattern.margin() > 0)
                .forEach(promising::add);
    }

    /** For some weekends in a row: all days of each, and the busiest one. */
    private List<List<Integer>> weekends(long[] needs) {
        Horizon horizon = problem.roster.horizon();
        List<Integer> starts = horizon.weekendStarts().boxed().toList();
        List<List<Integer>> sets = new ArrayList<>();
        for (int first = 0; first < starts.size(); first++) {
            for (int end = first + 1; end <= starts.size(); end++) {
                if (end - first <= MOST_WEEKENDS || end - first == starts.size()) {
                    List<Integer> some = starts.subList(first, end);
                    sets.add(some.stream()
                            .map(day -> horizon.weekendFrom(day)
                                    .reduce(day, (one, other) -> needs[other] > needs[one] ? other : one))
                            .toList());
                    sets.add(some.stream()
                            .flatMap(day -> horizon.weekendFrom(day).boxed())
                            .toList());
                }
            }
        }
        return sets;
    }

    private int[] weights(Pattern pattern) {
        int[] weights = new int[problem.slots()];
        pattern.rows()
                .forEach((row, weight) -> pattern.days()
                        .forEach(day -> weights[row + day] = check.binds(row + day, weight) ? weight : 0));
        return weights;
    }
}
