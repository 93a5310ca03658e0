package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.rule.Strength;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How unevenly the work is shared among workers with the same bounds: days, weekends, hours and each shift. Each worker's due is
 * in proportion to the days that it is not on leave. It serves one thread.
 */
final class Workloads {
    private static final int DAYS = 0;
    private static final int WEEKENDS = 1;
    private static final int HOURS = 2;

    /** The load of a shift is at its value plus this. */
    private static final int SHIFTS = 2;

    /** What a square of each of the first loads counts, where one of a shift counts 1. */
    private static final double[] WEIGHTS = {16, 8, 2};

    private final Roster roster;
    private final int longestShift;
    private final int[] setOf;
    private final List<List<Integer>> sets = new ArrayList<>();
    private final double[] present;
    private final double[] presentInSet;
    private final double[][] loads;
    private final double[][] loadsOfSet;

    Workloads(Plan plan) {
        roster = plan.ranking.problem.roster;
        longestShift = IntStream.range(1, roster.shifts().values())
                .map(roster.shifts()::minutes)
                .max()
                .orElse(0);
        setOf = new int[roster.workers()];
        present = new double[setOf.length];
        Map<Set<Likeness>, Integer> numbers = new HashMap<>();
        for (int worker = 0; worker < setOf.length; worker++) {
            WorkerRules rules = roster.staff().cohortOf(worker).rules();
            setOf[worker] = numbers.computeIfAbsent(likeness(rules), first -> {
                sets.add(new ArrayList<>());
                return sets.size() - 1;
            });
            sets.get(setOf[worker]).add(worker);
            present[worker] = Math.max(1, roster.days() - rules.leave().size());
        }
        presentInSet = new double[sets.size()];
        loads = new double[setOf.length][SHIFTS + roster.shifts().values()];
        loadsOfSet = new double[sets.size()][loads[0].length];
        for (int worker = 0; worker < setOf.length; worker++) {
            presentInSet[setOf[worker]] += present[worker];
            set(worker, of(plan.line(worker).cells));
        }
    }

    private record Likeness(Measure measure, Range range, Strength strength) {}

    private static Set<Likeness> likeness(WorkerRules rules) {
        return rules.bounds().stream()
                .filter(each -> !(each.measure() instanceof Assignment))
                .map(each -> new Likeness(
                        each.measure(), each.bound().range(), each.bound().strength()))
                .collect(Collectors.toSet());
    }

    /** Those who should carry the same load as a worker, itself among them. */
    List<Integer> peers(int worker) {
        return sets.get(setOf[worker]);
    }

    double[] of(int worker) {
        return loads[worker];
    }

    double[] of(byte[] cells) {
        int[] counts = new int[roster.shifts().values()];
        for (byte value : cells) {
            counts[value]++;
        }
        double[] own = new double[loads[0].length];
        own[DAYS] = cells.length - counts[Line.OFF];
        own[WEEKENDS] = roster.horizon().weekendsOn(day -> cells[day] != Line.OFF);
        for (int value = 1; value < counts.length && counts.length > 2; value++) {
            own[HOURS] += (double) counts[value] * roster.shifts().minutes(value) / Math.max(1, longestShift);
            own[SHIFTS + value] = counts[value];
        }
        return own;
    }

    /** Gives a worker other loads, and returns what that adds to the weighted sum of the squares by which dues are missed. */
    double set(int worker, double[] others) {
        double[] ofSet = loadsOfSet[setOf[worker]];
        double rise = 0;
        for (int load = 0; load < others.length; load++) {
            double more = others[load] - loads[worker][load];
            rise += (load < WEIGHTS.length ? WEIGHTS[load] : 1)
                    * more
                    * ((2 * loads[worker][load] + more) / present[worker]
                            - (2 * ofSet[load] + more) / presentInSet[setOf[worker]]);
            ofSet[load] += more;
        }
        loads[worker] = others;
        return rise * roster.days();
    }
}
