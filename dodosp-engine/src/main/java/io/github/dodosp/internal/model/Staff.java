package io.github.dodosp.internal.model;

import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The workers in the order of the spec. A billion workers with the same rules are one cohort.
 *
 * @param names one per worker, or none where the spec gives a count
 * @param cohorts in order, without gaps, at least one
 * @param common the rules of a worker who has no rules of its own
 * @param source the {@code workers} statement
 * @param minimal whether the number of workers is still to be found; the cohorts then only give their rules
 */
public record Staff(List<String> names, List<Cohort> cohorts, WorkerRules common, SourceRef source, boolean minimal) {
    /** The most workers that a roster can have. */
    public static final int MOST_WORKERS = 1_000_000_000;

    public Staff {
        names = List.copyOf(names);
        cohorts = List.copyOf(cohorts);
    }

    /** Workers of whom the first gives the common bounds. */
    public Staff(List<String> names, List<Cohort> cohorts, SourceRef source) {
        this(names, cohorts, new WorkerRules(cohorts.get(0).rules().bounds(), List.of(), null), source, false);
    }

    public Staff asMinimal() {
        return new Staff(names, cohorts, common, source, true);
    }

    public int size() {
        Cohort last = cohorts.get(cohorts.size() - 1);
        return last.first() + last.count();
    }

    public String name(int worker) {
        return names.isEmpty() ? "W" + (worker + 1) : names.get(worker);
    }

    /** The worker with exactly this name, or -1. */
    public int indexOf(String name) {
        if (!names.isEmpty()) {
            return names.indexOf(name);
        }
        long number = name.matches("W[1-9][0-9]{0,9}") ? Long.parseLong(name.substring(1)) : 0;
        return number <= size() ? (int) number - 1 : -1;
    }

    public Cohort cohortOf(int worker) {
        int low = 0;
        int high = cohorts.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (cohorts.get(middle).first() <= worker) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return cohorts.get(low);
    }

    /** The same workers, each in a cohort of its own with the rules that it is given. */
    public Staff eachWith(IntFunction<WorkerRules> rules) {
        List<Cohort> single = new ArrayList<>();
        for (int worker = 0; worker < size(); worker++) {
            single.add(new Cohort(worker, 1, rules.apply(worker)));
        }
        return new Staff(names, single, common, source, false);
    }

    /** The same workers with each cohort's rules changed. */
    public Staff mapRules(Function<Cohort, WorkerRules> change) {
        List<Cohort> changed = new ArrayList<>();
        for (Cohort cohort : cohorts) {
            changed.add(new Cohort(cohort.first(), cohort.count(), change.apply(cohort)));
        }
        return new Staff(names, changed, common, source, minimal);
    }
}
