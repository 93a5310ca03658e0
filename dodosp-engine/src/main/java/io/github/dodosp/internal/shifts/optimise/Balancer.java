package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.model.fairness.Workloads;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** Evens out the {@link Workloads} by simulated annealing. A move swaps some days in a row between two workers, and may harm no {@link Aim}. */
final class Balancer {
    private static final int LONGEST_SWAP = 14;
    private static final double FIRST_TEMPERATURE = 6;

    private final Plan plan;
    private final ShiftProblem problem;
    private final Deadline deadline;
    private final SeededRandom random = new SeededRandom(29);
    private long work;

    Balancer(Plan plan, Deadline deadline) {
        this.plan = new Plan(plan);
        this.deadline = deadline;
        problem = plan.ranking.problem;
    }

    /** The most even schedule that it finds in so many steps, or by the deadline. */
    Plan run(long steps) {
        if (problem.lines() < 2) {
            return plan;
        }
        Workloads loads = workloads();
        if (loads.areAllPeers()) {
            return anneal(loads, steps);
        }
        // What part of the weekends and shifts is fair for part-timers is known only once their days are settled.
        Balancer second = new Balancer(anneal(loads, steps / 3), deadline);
        Workloads held = second.workloads();
        held.holdPartsOfWork();
        return second.anneal(held, steps - steps / 3);
    }

    private Workloads workloads() {
        return new Workloads(problem.roster, 0, worker -> values(plan.line(worker).cells));
    }

    private Plan anneal(Workloads loads, long steps) {
        Plan best = new Plan(plan);
        double aboveBest = 0;
        while (work < steps
                && !deadline.hasPassed()
                && !(aboveBest == 0 && problem.values == 2 && loads.areAllPeers() && loads.isEven())) {
            double temperature = FIRST_TEMPERATURE * Math.max(0, 1 - 1.25 * work / steps);
            for (int tries = 0; tries < problem.lines() * problem.days && work < steps; tries++) {
                aboveBest += trySwap(loads, temperature);
            }
            int order = plan.compare(best, Aim.SURPLUS);
            if (order < 0 || aboveBest < -1e-6) {
                best = new Plan(plan);
                aboveBest = 0;
            }
        }
        return best;
    }

    /** Returns what the swap adds to the unevenness, if it is made. */
    private double trySwap(Workloads loads, double temperature) {
        int one = random.below(problem.lines());
        List<Integer> peers = loads.peers(one);
        int other = peers.size() == 1 || random.below(4) == 0
                ? random.below(problem.lines())
                : peers.get(random.below(peers.size()));
        int from = random.below(problem.days);
        int end = Math.min(problem.days, from + 1 + random.below(1 + random.below(LONGEST_SWAP)));
        int reach = random.below(8);
        from = reach == 0 ? 0 : from;
        end = reach == 1 ? problem.days : end;
        byte[] first = plan.line(one).cells;
        byte[] second = plan.line(other).cells;
        work += 60;
        if (Arrays.equals(first, from, end, second, from, end)
                || !plan.line(one).admits(problem.model(one), second, from, end)
                || !plan.line(other).admits(problem.model(other), first, from, end)) {
            return 0;
        }
        Map<Integer, byte[]> swapped =
                new TreeMap<>(Map.of(one, spliced(first, second, from, end), other, spliced(second, first, from, end)));
        double[] firstLoads = loads.of(one);
        double[] secondLoads = loads.of(other);
        double rise = loads.set(one, loads.of(values(Objects.requireNonNull(swapped.get(one)))))
                + loads.set(other, loads.of(values(Objects.requireNonNull(swapped.get(other)))));
        work += 300 + 6L * problem.days;
        if (rise <= 1e-9 - temperature * StrictMath.log(1 - random.fraction())) {
            work += 500 + 40L * problem.days;
            if (plan.offer(plan.move(swapped), Aim.SURPLUS)) {
                return rise;
            }
        }
        loads.set(one, firstLoads);
        loads.set(other, secondLoads);
        return 0;
    }

    private static IntUnaryOperator values(byte[] cells) {
        return day -> cells[day];
    }

    private static byte[] spliced(byte[] into, byte[] source, int from, int end) {
        byte[] cells = into.clone();
        System.arraycopy(source, from, cells, from, end - from);
        return cells;
    }
}
