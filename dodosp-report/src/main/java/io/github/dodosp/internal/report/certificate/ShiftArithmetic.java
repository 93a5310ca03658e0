package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.measure.AverageHours;
import io.github.dodosp.internal.model.measure.DayCount;
import io.github.dodosp.internal.model.measure.LineFrame;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.measure.WeekendsOn;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Quantity;
import io.github.dodosp.internal.model.rule.Window;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Limit;
import io.github.dodosp.internal.verdict.WorkerLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A worker's figure in a roster with shifts, worked out from what its single days allow and from one rule, in the way that a
 * reader would. A sentence may rest on it only if it comes to the engine's figure.
 */
final class ShiftArithmetic {
    /** The most days times windows that are gone through. */
    private static final int MOST_STEPS = 200_000;

    /** What some days can score at most under a count, and how that comes about. */
    private record Cap(long points, String working) {}

    private final Horizon horizon;
    private final boolean inPoints;
    private final int[][] points;
    private final long[] allowed;
    private final List<Measure> measures = new ArrayList<>();
    private final List<Condition> conditions = new ArrayList<>();

    private ShiftArithmetic(CountingProof count, Cohort cohort, List<Limit> limits) {
        Roster roster = count.roster();
        horizon = roster.horizon();
        inPoints = count.reading() == CountingProof.Reading.POINTS;
        points = count.points(cohort);
        WorkerRules rules = WorkerLimits.keeping(roster, cohort.rules(), limits);
        LineFrame frame = roster.withEdges(WorkerLimits.edges(limits)).frame(rules);
        @Nullable FixedDayRule[] fixed = LimitWords.fixed(limits, cohort.rules(), horizon.days());
        allowed = new long[horizon.days()];
        Arrays.setAll(allowed, day -> {
            FixedDayRule line = fixed[day];
            return line == null ? -1L : (line.kind() == FixedDayRule.Kind.ON ? Kind.ON : Kind.OFF).values();
        });
        for (BoundedMeasure each : rules.bounds()) {
            Condition condition = each.rule(frame).condition();
            if (condition instanceof Condition.Cells cells) {
                cells.days().stream().forEach(day -> allowed[day] &= cells.allowed());
            } else {
                measures.add(each.measure());
                conditions.add(condition);
            }
        }
    }

    /** Returns null where the limits take more than a line of arithmetic. */
    static @Nullable WorkerArithmetic of(CountingProof count, Cohort cohort, List<Limit> limits) {
        if (count.reading() == CountingProof.Reading.SURPLUS) {
            return new ShiftArithmetic(count, cohort, limits).least();
        }
        return count.certificate().weights().stream().allMatch(weight -> weight.weight() > 0)
                ? new ShiftArithmetic(count, cohort, limits).most()
                : null;
    }

    private IntStream values(int day) {
        return IntStream.range(0, points[day].length).filter(value -> Kind.has(allowed[day], value));
    }

    private IntStream scoring(int day) {
        return values(day).filter(value -> points[day][value] != 0);
    }

    private int top(int day) {
        return values(day).map(value -> points[day][value]).max().orElse(0);
    }

    private long top(int first, int end) {
        return IntStream.range(first, end).mapToLong(this::top).sum();
    }

    private @Nullable WorkerArithmetic most() {
        if (conditions.isEmpty()) {
            return new WorkerArithmetic(top(0, horizon.days()), "");
        }
        if (conditions.size() > 1) {
            return totalsOfShifts();
        }
        if (conditions.get(0) instanceof Condition.RunLength runs) {
            return runs(runs);
        }
        if (!(conditions.get(0) instanceof Condition.Count count)
                || (long) count.windows().size() * horizon.days() > MOST_STEPS) {
            return null;
        }
        return count.quantity() instanceof Quantity.PerDay perDay ? windows(count, perDay) : weekends(count);
    }

    private @Nullable WorkerArithmetic runs(Condition.RunLength runs) {
        DaySet open = DaySet.where(horizon.days(), day -> top(day) > 0);
        if (!runs.range().hasMax()
                || open.stream()
                        .anyMatch(day ->
                                top(day) > 1 || scoring(day).anyMatch(value -> !Kind.has(runs.values(), value)))) {
            return null;
        }
        long breaks = WorkerArithmetic.breaks(open, runs.range());
        return new WorkerArithmetic(
                open.size() - breaks,
                open.size() > runs.range().max() + 1
                        ? Words.count(open.size(), "day") + " less 1 in every "
                                + (runs.range().max() + 1L) + " in a row"
                        : "");
    }

    private @Nullable WorkerArithmetic weekends(Condition.Count count) {
        if (count.windows().size() != 1 || !(measures.get(0) instanceof WeekendsOn)) {
            return null;
        }
        Window window = count.windows().get(0);
        List<Long> weekends = horizon.weekendStarts()
                .mapToObj(day -> top(day, day + horizon.weekend().length()))
                .sorted(Comparator.reverseOrder())
                .toList();
        long others = top(0, horizon.days())
                - weekends.stream().mapToLong(each -> each).sum();
        if (window.carried() > 0
                || horizon.weekendStarts().flatMap(horizon::weekendFrom).anyMatch(day -> points[day][Line.OFF] > 0)) {
            return null;
        }
        List<Long> worked = weekends.stream().limit(window.max()).toList();
        long sum = worked.stream().mapToLong(each -> each).sum();
        String working = worked.stream().distinct().count() == 1
                ? Words.count(worked.size(), "weekend") + " x " + worked.get(0)
                : worked.stream().map(String::valueOf).collect(Collectors.joining(" + "));
        return new WorkerArithmetic(
                sum + others,
                sum == worked.size() && others == 0 ? "" : withOthers(worked.isEmpty() ? "0" : working, others));
    }

    private static String withOthers(String working, long others) {
        return working + (others == 0 ? "" : ", and " + others + " on other days");
    }

    /** Cuts the days into pieces that each lie in a window, so that their caps and the days left over add up to the least. */
    private WorkerArithmetic windows(Condition.Count count, Quantity.PerDay quantity) {
        int days = horizon.days();
        long[] least = new long[days + 1];
        @Nullable Window[] chosen = new Window[days];
        Map<Window, Cap> caps = new HashMap<>();
        count.windows()
                .forEach(window -> cap(window, quantity, measures.get(0), -1L).ifPresent(cap -> caps.put(window, cap)));
        for (int day = days - 1; day >= 0; day--) {
            least[day] = top(day) + least[day + 1];
            for (Window window : count.windows()) {
                Cap cap = window.first() <= day && day < window.end() ? caps.get(window) : null;
                if (cap != null
                        && cap.points() + least[Math.min(days, window.end())] <= least[day]
                        && cap.points() < top(day, Math.min(days, window.end()))) {
                    least[day] = cap.points() + least[Math.min(days, window.end())];
                    chosen[day] = window;
                }
            }
        }
        Map<Cap, Integer> times = new LinkedHashMap<>();
        long others = 0;
        for (int day = 0; day < days; ) {
            Window window = chosen[day];
            if (window == null) {
                others += top(day++);
            } else {
                times.merge(Objects.requireNonNull(caps.get(window)), 1, Integer::sum);
                day = window.end();
            }
        }
        if (others == 0 && times.size() == 1 && times.containsValue(1)) {
            return new WorkerArithmetic(
                    least[0], times.keySet().iterator().next().working());
        }
        List<String> pieces = new ArrayList<>();
        String noun = measures.get(0).countsWeeks() ? "week" : "such period";
        times.forEach((cap, number) -> pieces.add((cap.working().isEmpty() ? "" : cap.working() + " gives ")
                + cap.points()
                + (count.windows().size() == 1
                        ? ""
                        : number == 1 ? " in one " + noun : " in each of " + Words.count(number, noun))));
        return new WorkerArithmetic(least[0], pieces.isEmpty() ? "" : withOthers(String.join(", ", pieces), others));
    }

    /** The most that some values can score in a window. Empty if one of them scores there and does not count. */
    private Optional<Cap> cap(Window window, Quantity.PerDay quantity, Measure measure, long values) {
        int first = Math.max(0, window.first());
        int end = Math.min(horizon.days(), window.end());
        // A minimum of days off is a maximum of days on.
        boolean turned = quantity.weights().get(Line.OFF) > 0 && window.max() == Range.NO_MAX && end == window.end();
        long whole = turned ? quantity.days().count(first, end) : window.max();
        long taken = turned ? window.min() - window.carried() : window.carried();
        Set<Double> rates = new HashSet<>();
        double dearest = 0;
        int amount = 0;
        int score = 0;
        for (int day = first; day < end; day++) {
            for (int value : scoring(day).filter(each -> Kind.has(values, each)).toArray()) {
                int own = turned
                        ? 1 - quantity.weights().get(value)
                        : quantity.weights().get(value);
                if (own == 0 || !quantity.days().contains(day)) {
                    return Optional.empty();
                }
                rates.add((double) points[day][value] / own);
                if ((double) points[day][value] / own > dearest) {
                    dearest = (double) points[day][value] / own;
                    amount = own;
                    score = points[day][value];
                }
            }
        }
        if (score == 0 || whole == Range.NO_MAX || whole < taken) {
            return Optional.empty();
        }
        long most = (whole - taken) * score / amount;
        String room = taken == 0
                ? measure.show(whole)
                : turned
                        ? Words.count(whole, "day") + " less " + taken
                        : measure.show(whole) + " less " + measure.show(taken) + " before the roster";
        if (measure instanceof DayCount) {
            String factor = taken == 0 ? room : "(" + room + ")";
            return Optional.of(new Cap(most, score > 1 ? factor + " x " + score : taken == 0 ? "" : room));
        }
        String each = Shift.hours(amount / score)
                + (rates.size() > 1 ? " or more" : "")
                + (inPoints ? " a point" : " a shift");
        return amount % score != 0
                ? Optional.empty()
                : Optional.of(new Cap(most, room + (measure instanceof AverageHours ? " in all" : "") + " at " + each));
    }

    /** Several totals, of which every shift that scores has one. */
    private @Nullable WorkerArithmetic totalsOfShifts() {
        List<Long> caps = new ArrayList<>();
        long covered = 0;
        for (int index = 0; index < conditions.size(); index++) {
            if (!(conditions.get(index) instanceof Condition.Count count
                    && count.quantity() instanceof Quantity.PerDay quantity
                    && measures.get(index) instanceof DayCount
                    && count.windows().size() == 1
                    && count.windows().get(0).end() - count.windows().get(0).first() == horizon.days())) {
                return null;
            }
            long values = IntStream.range(0, points[0].length)
                    .filter(value -> quantity.weights().get(value) > 0)
                    .mapToLong(value -> 1L << value)
                    .sum();
            Optional<Cap> cap = cap(count.windows().get(0), quantity, measures.get(index), values);
            if (cap.isEmpty()) {
                return null;
            }
            caps.add(cap.get().points());
            covered |= values;
        }
        long all = covered;
        return IntStream.range(0, horizon.days()).flatMap(this::scoring).allMatch(value -> Kind.has(all, value))
                ? new WorkerArithmetic(
                        caps.stream().mapToLong(each -> each).sum(),
                        caps.stream().map(String::valueOf).collect(Collectors.joining(" + ")))
                : null;
    }

    /** For weights of -1: the days that must count, or one window's minimum less what other days can give. */
    private @Nullable WorkerArithmetic least() {
        if (conditions.isEmpty()) {
            return new WorkerArithmetic(-top(0, horizon.days()), "");
        }
        if (conditions.size() > 1
                || !(conditions.get(0) instanceof Condition.Count count)
                || !(count.quantity() instanceof Quantity.PerDay quantity)) {
            return null;
        }
        return count.windows().stream()
                .filter(window ->
                        window.end() <= horizon.days() && (long) count.windows().size() * horizon.days() <= MOST_STEPS)
                .map(window -> least(window, quantity))
                .max(Comparator.comparingLong(WorkerArithmetic::days))
                .orElse(null);
    }

    private WorkerArithmetic least(Window window, Quantity.PerDay quantity) {
        long elsewhere = window.carried();
        int longest = 1;
        for (int day = Math.max(0, window.first()); day < window.end(); day++) {
            int[] own = points[day];
            IntUnaryOperator amount = quantity.days().contains(day) ? quantity.weights()::get : value -> 0;
            elsewhere += values(day)
                    .filter(value -> own[value] == 0)
                    .map(amount)
                    .max()
                    .orElse(0);
            longest = Math.max(longest, scoring(day).map(amount).max().orElse(0));
        }
        Measure measure = measures.get(0);
        long left = Math.max(0, window.min() - elsewhere);
        String less =
                measure.show(window.min()) + (elsewhere == 0 ? "" : " less " + measure.show(elsewhere) + " elsewhere");
        return new WorkerArithmetic(
                (left + longest - 1) / longest,
                measure instanceof DayCount
                        ? (elsewhere == 0 ? "" : less)
                        : less + " at no more than " + Shift.hours(longest) + " a shift");
    }
}
