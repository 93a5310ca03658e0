package io.github.dodosp.internal.proof;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.line.Track;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.model.Terms;
import io.github.dodosp.internal.problem.Crew;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Weights;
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

    /** Returns the certificate for these weights on the slots, or null if they prove nothing. */
    public static Certificate.@Nullable Counting counting(Problem problem, int[] weights, Deadline deadline) {
        LineProgramme programme = new LineProgramme(deadline);
        return counting(problem, weights, crew -> programme.least(crew.track(), crew.prices(weights, crew.track())));
    }

    /** The same, for a caller that knows each crew's least cost under the weights. */
    public static Certificate.@Nullable Counting counting(
            Problem problem, int[] weights, ToIntFunction<Crew> leastCost) {
        Roster roster = problem.roster();
        Map<Integer, Certificate.Share> shares = new TreeMap<>();
        long capacity = 0;
        for (Crew crew : problem.crews()) {
            int least = leastCost.applyAsInt(crew);
            if (least == LineProgramme.NONE) {
                return null;
            }
            capacity -= (long) crew.size() * least;
            for (Cohort cohort : crew.cohorts()) {
                shares.put(cohort.first(), new Certificate.Share(cohort, -least, Problem.lines(roster, cohort), null));
            }
        }
        long need = Weights.need(problem, weights);
        if (need <= capacity) {
            return null;
        }
        SortedSet<Rule> rules = roster.rules();
        rules.removeAll(roster.requestRules());
        rules.add(roster.staff().rule());
        List<Certificate.Weight> weighted = new ArrayList<>();
        for (int slot = 0; slot < weights.length; slot++) {
            if (weights[slot] != 0) {
                String group = problem.group(slot);
                int day = slot % problem.days();
                weighted.add(new Certificate.Weight(day, weights[slot], group));
                Bound request = roster.requests(group).at(day);
                if (request != null) {
                    rules.add(request.rule());
                }
                if (group != null) {
                    rules.add(roster.group(group).orElseThrow().rule());
                }
            }
        }
        return new Certificate.Counting(weighted, need, capacity, List.copyOf(shares.values()), List.copyOf(rules));
    }

    /**
     * What the workers can give under these weights. One who has no line counts with what the cited rules allow, and if
     * those leave none either, with the worst score of all.
     */
    public static long capacity(Problem problem, int[] weights, Predicate<Rule> cited, Deadline deadline) {
        Roster roster = problem.roster();
        LineProgramme programme = new LineProgramme(deadline);
        long capacity = 0;
        for (Crew crew : problem.crews()) {
            int[] prices = crew.prices(weights, crew.track());
            int least = programme.least(crew.track(), prices);
            for (Cohort cohort : crew.cohorts()) {
                long cost = least != LineProgramme.NONE
                        ? least
                        : programme.least(new Track(roster, cohort.terms().keeping(cited)), prices);
                if (cost == LineProgramme.NONE) {
                    cost = Arrays.stream(prices).filter(price -> price > 0).sum();
                }
                capacity -= cost * Problem.lines(roster, cohort);
            }
        }
        return capacity;
    }

    /** Returns the certificate that a worker has no line, or null if it has one. */
    public static Certificate.@Nullable Worker worker(Roster roster, int worker, Deadline deadline) {
        if (!hasNoLine(roster, worker, rule -> true, deadline)) {
            return null;
        }
        SortedSet<Rule> rules = roster.staff().cohortOf(worker).terms().rules();
        if (roster.edgesRule() != null && roster.edges() != Edges.OPEN) {
            rules.add(roster.edgesRule());
        }
        return new Certificate.Worker(worker, List.copyOf(rules));
    }

    /** Whether a worker has no line even with all other rules dropped. */
    public static boolean hasNoLine(Roster roster, int worker, Predicate<Rule> kept, Deadline deadline) {
        Terms terms = roster.staff().cohortOf(worker).terms().keeping(kept);
        Roster frame = roster.withEdges(roster.edgesKeeping(kept));
        return !new LineProgramme(deadline).hasLine(new Track(frame, terms));
    }
}
