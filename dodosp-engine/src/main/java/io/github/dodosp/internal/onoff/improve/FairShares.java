package io.github.dodosp.internal.onoff.improve;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.fairness.Balances;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.line.ByteLines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Sets of workers who should carry the same load, each in proportion to the days that it is not on leave, less its balance. */
final class FairShares {

    private static final double TOLERANCE = 1e-9;

    private final Staff staff;
    private final Balances balances;
    private final Collection<List<Integer>> sets;
    private final Map<Workload, int[]> available = new EnumMap<>(Workload.class);

    private FairShares(Roster roster, Function<Cohort, Object> likeness) {

        Map<Object, List<Integer>> byLikeness = new LinkedHashMap<>();
        List<byte[]> present = new ArrayList<>();
        for (Cohort cohort : roster.staff().cohorts()) {
            DaySet leave = cohort.rules().leave();
            byte[] line = ByteLines.of(DaySet.where(roster.days(), day -> !leave.contains(day)), roster.days());
            List<Integer> set = byLikeness.computeIfAbsent(likeness.apply(cohort), first -> new ArrayList<>());
            for (int worker = cohort.first(); worker < cohort.first() + cohort.count(); worker++) {
                set.add(worker);
                present.add(line);
            }
        }
        staff = roster.staff();
        balances = new Balances(roster);
        sets = byLikeness.values();
        for (Workload load : Workload.values()) {
            available.put(load, load.of(present, roster.horizon()));
        }
    }

    /** Puts together the workers who could swap lines. */
    static FairShares withSameRules(OnOffProblem problem) {
        return new FairShares(problem.roster(), problem::classOf);
    }

    /** Puts together the workers who differ at most in fixed days, history and groups. */
    static FairShares withSameBounds(Roster roster) {
        return new FairShares(
                roster,
                cohort -> Arrays.stream(OnOffMeasure.values())
                        .map(cohort.rules()::range)
                        .toList());
    }

    /** For each worker, its share of its set's load, rounded down and up, and held within its own bound. */
    List<Range> shares(Workload load, int[] carried) {
        int[] weights = Objects.requireNonNull(available.get(load));
        Range[] shares = new Range[carried.length];
        for (List<Integer> set : sets) {
            double sum = set.stream()
                    .mapToDouble(worker -> carried[worker] + balances.of(worker, load.index))
                    .sum();
            long all = Math.max(
                    1, set.stream().mapToLong(worker -> weights[worker]).sum());
            for (int worker : set) {
                double share = sum * weights[worker] / all - balances.of(worker, load.index);
                Range own = staff.cohortOf(worker).rules().range(load.measure);
                shares[worker] = new Range(own.clamp((long) Math.floor(share + TOLERANCE)), own.clamp((long)
                        Math.ceil(share - TOLERANCE)));
            }
        }
        return List.of(shares);
    }

    /** The sum of the squares by which workers miss their shares. */
    long unevenness(Workload load, int[] carried) {
        List<Range> shares = shares(load, carried);
        long sum = 0;
        for (int worker = 0; worker < carried.length; worker++) {
            long miss = Math.max(
                    0,
                    Math.max(
                            shares.get(worker).min() - carried[worker],
                            carried[worker] - shares.get(worker).max()));
            sum += miss * miss;
        }
        return sum;
    }
}
