package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers the {@code bounds} and {@code worker} blocks into cohorts. */
final class StaffBuilder {
    private final @Nullable Directory directory;
    private final @Nullable Calendar calendar;
    private final Problems problems;
    private final TermsBuilder common;
    private final SortedMap<Integer, TermsBuilder> own = new TreeMap<>();

    /** Where the workers or the days are at fault and so null, the blocks are checked as far as they can be. */
    StaffBuilder(Statement.@Nullable Workers workers, @Nullable Calendar calendar, Problems problems) {
        this.directory = workers == null ? null : new Directory(workers, problems);
        this.calendar = calendar;
        this.problems = problems;
        this.common = new TermsBuilder(calendar, problems);
    }

    void add(Statement.Block block) {
        Name name = block.name();
        TermsBuilder terms = name == null ? common : termsOf(name);
        for (Entry entry : block.entries()) {
            terms.add(entry);
        }
    }

    private TermsBuilder termsOf(Name name) {
        int worker = directory == null ? -1 : directory.find(name);
        TermsBuilder terms = own.get(worker);
        if (terms == null) {
            terms = new TermsBuilder(calendar, problems);
            if (worker >= 0) {
                own.put(worker, terms);
            }
        }
        return terms;
    }

    Staff build(Statement.Workers workers) {
        Terms shared = common.build(Map.of());
        List<Cohort> cohorts = new ArrayList<>();
        int next = 0;
        for (Map.Entry<Integer, TermsBuilder> entry : own.entrySet()) {
            int worker = entry.getKey();
            if (entry.getValue().isEmpty()) {
                continue;
            }
            if (next < worker) {
                cohorts.add(new Cohort(next, worker - next, shared));
            }
            cohorts.add(new Cohort(worker, 1, entry.getValue().build(shared.bounds())));
            next = worker + 1;
        }
        if (next < workers.count()) {
            cohorts.add(new Cohort(next, workers.count() - next, shared));
        }
        List<String> names = new ArrayList<>();
        for (Name name : workers.names()) {
            names.add(name.text());
        }
        return new Staff(names, cohorts, shared, workers.excerpt().rule(problems.file()), false);
    }
}
