package io.github.dodosp.internal.onoff.certify;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.Weights;
import io.github.dodosp.internal.onoff.compile.WorkerClass;
import io.github.dodosp.internal.onoff.line.LineConstraints;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Turns what a solver claims into a certificate, working from the roster alone. */
public final class Certificates {
    private Certificates() {}

    /** Returns the counting certificate for these weights on the requests, or null if they prove nothing. */
    public static Certificate.@Nullable Counting counting(OnOffProblem problem, int[] weights, Deadline deadline) {
        LineProgramme programme = new LineProgramme(deadline);
        return counting(
                problem,
                weights,
                workerClass -> programme.least(
                        workerClass.constraints(), workerClass.prices(weights, workerClass.constraints())));
    }

    /** The same, for a caller that knows each class's least cost under the weights. */
    public static Certificate.@Nullable Counting counting(
            OnOffProblem problem, int[] weights, ToIntFunction<WorkerClass> leastCost) {
        Roster roster = problem.roster();
        Map<Integer, Certificate.Share> shares = new TreeMap<>();
        long capacity = 0;
        for (WorkerClass workerClass : problem.classes()) {
            int least = leastCost.applyAsInt(workerClass);
            if (least == LineProgramme.NONE) {
                return null;
            }
            capacity -= (long) workerClass.size() * least;
            for (Cohort cohort : workerClass.cohorts()) {
                shares.put(
                        cohort.first(),
                        new Certificate.Share(cohort, -least, OnOffProblem.lines(roster, cohort), null));
            }
        }
        long need = Weights.need(problem, weights);
        if (need <= capacity) {
            return null;
        }
        SortedSet<SourceRef> rules = roster.sources();
        rules.removeAll(roster.requestSources());
        rules.add(roster.staff().source());
        List<Certificate.Weight> weighted = new ArrayList<>();
        for (int slot = 0; slot < weights.length; slot++) {
            if (weights[slot] != 0) {
                String group = problem.group(slot);
                int day = slot % problem.days();
                weighted.add(new Certificate.Weight(day, weights[slot], group));
                Bound request = roster.requests(group).at(day);
                if (request != null) {
                    rules.add(request.source());
                }
                if (group != null) {
                    rules.add(roster.group(group).orElseThrow().source());
                }
            }
        }
        return new Certificate.Counting(weighted, need, capacity, List.copyOf(shares.values()), List.copyOf(rules));
    }

    /**
     * The largest weighted cover that the workers can give together. A worker with no valid line is counted as if only
     * the cited rules held, and if those leave no line either, with the lowest value that any line has.
     */
    public static long capacity(OnOffProblem problem, int[] weights, Predicate<SourceRef> cited, Deadline deadline) {
        Roster roster = problem.roster();
        LineProgramme programme = new LineProgramme(deadline);
        long capacity = 0;
        for (WorkerClass workerClass : problem.classes()) {
            int[] prices = workerClass.prices(weights, workerClass.constraints());
            int least = programme.least(workerClass.constraints(), prices);
            for (Cohort cohort : workerClass.cohorts()) {
                long cost = least != LineProgramme.NONE
                        ? least
                        : programme.least(
                                new LineConstraints(roster, cohort.rules().keeping(cited)), prices);
                if (cost == LineProgramme.NONE) {
                    cost = Arrays.stream(prices).filter(price -> price > 0).sum();
                }
                capacity -= cost * OnOffProblem.lines(roster, cohort);
            }
        }
        return capacity;
    }

    /** Returns the certificate that a worker has no line, or null if it has one. */
    public static Certificate.@Nullable Worker worker(Roster roster, int worker, Deadline deadline) {
        if (!hasNoLine(roster, worker, rule -> true, deadline)) {
            return null;
        }
        SortedSet<SourceRef> rules = roster.staff().cohortOf(worker).rules().sources();
        if (roster.edgesSource() != null && roster.edges() != Edges.OPEN) {
            rules.add(roster.edgesSource());
        }
        return new Certificate.Worker(worker, List.copyOf(rules));
    }

    /** Whether a worker has no line even with all other rules dropped. */
    public static boolean hasNoLine(Roster roster, int worker, Predicate<SourceRef> kept, Deadline deadline) {
        WorkerRules workerRules = roster.staff().cohortOf(worker).rules().keeping(kept);
        Roster frame = roster.withEdges(roster.edgesKeeping(kept));
        return !new LineProgramme(deadline).hasLine(new LineConstraints(frame, workerRules));
    }
}
