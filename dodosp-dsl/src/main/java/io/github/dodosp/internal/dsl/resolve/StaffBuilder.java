package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.model.WorkerRules;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Gathers the {@code bounds} and {@code worker} blocks, and the groups' bounds, into cohorts. */
final class StaffBuilder {
    private final @Nullable WorkerIndex workerIndex;
    private final Scope scope;
    private final Problems problems;
    private final WorkerRulesBuilder common;
    private final Map<Integer, WorkerRulesBuilder> own = new HashMap<>();

    /** The groups that bind each worker who is in any, in the order of the spec. */
    private final SortedMap<Integer, List<GroupBuilder>> memberships = new TreeMap<>();

    /** Where the workers are at fault and so null, the blocks are checked as far as they can be. */
    StaffBuilder(@Nullable WorkerIndex workerIndex, Scope scope) {
        this.workerIndex = workerIndex;
        this.scope = scope;
        this.problems = scope.problems();
        this.common = new WorkerRulesBuilder(scope);
    }

    void add(Statement.Block block) {
        Name name = block.name();
        WorkerRulesBuilder workerRules = name == null ? common : rulesOf(name);
        for (Entry entry : block.entries()) {
            workerRules.add(entry);
        }
    }

    private WorkerRulesBuilder rulesOf(Name name) {
        return rulesOf(workerIndex == null ? -1 : workerIndex.find(name));
    }

    /** The rules for -1 are checked and then forgotten. */
    WorkerRulesBuilder rulesOf(int worker) {
        WorkerRulesBuilder workerRules = own.get(worker);
        if (workerRules == null) {
            workerRules = new WorkerRulesBuilder(scope);
            if (worker >= 0) {
                own.put(worker, workerRules);
            }
        }
        return workerRules;
    }

    /** Takes in the groups once all blocks are added, and reports those that disagree about a member. */
    void join(Collection<GroupBuilder> groups) {
        for (GroupBuilder group : groups) {
            if (group.binds()) {
                for (int worker : group.members()) {
                    memberships
                            .computeIfAbsent(worker, first -> new ArrayList<>())
                            .add(group);
                }
            }
        }
        GroupConflicts disagreements = new GroupConflicts();
        for (Map.Entry<Integer, List<GroupBuilder>> member : memberships.entrySet()) {
            WorkerRulesBuilder workerRules = own.get(member.getKey());
            disagreements.find(
                    member.getKey(),
                    member.getValue(),
                    workerRules == null ? Set.of() : workerRules.limits().keySet());
        }
        if (workerIndex != null) {
            disagreements.report(workerIndex, problems);
        }
    }

    List<Wish> wishes() {
        List<Wish> wishes = new ArrayList<>();
        new TreeMap<>(own)
                .forEach((worker, workerRules) ->
                        wishes.addAll(workerRules.wishes().of(worker)));
        return wishes;
    }

    Staff build(Statement.Workers workers) {
        WorkerRules shared = common.build(List.of());
        SortedSet<Integer> apart = new TreeSet<>(memberships.keySet());
        for (Map.Entry<Integer, WorkerRulesBuilder> entry : own.entrySet()) {
            if (!entry.getValue().isEmpty()) {
                apart.add(entry.getKey());
            }
        }
        List<Cohort> cohorts = new ArrayList<>();
        int next = 0;
        for (int worker : apart) {
            if (next < worker) {
                cohorts.add(new Cohort(next, worker - next, shared));
            }
            if (worker > 0 && isLikePrevious(worker)) {
                Cohort last = cohorts.remove(cohorts.size() - 1);
                cohorts.add(new Cohort(last.first(), last.count() + 1, last.rules()));
            } else {
                cohorts.add(new Cohort(worker, 1, workerRules(worker, shared)));
            }
            next = worker + 1;
        }
        if (next < workers.count()) {
            cohorts.add(new Cohort(next, workers.count() - next, shared));
        }
        List<String> names = new ArrayList<>();
        for (Name name : workers.names()) {
            names.add(name.text());
        }
        return new Staff(names, cohorts, shared, workers.excerpt().rule(problems.file()), workers.minimal());
    }

    private boolean isLikePrevious(int worker) {
        return !hasOwnRules(worker)
                && !hasOwnRules(worker - 1)
                && groupsOf(worker).equals(groupsOf(worker - 1));
    }

    private boolean hasOwnRules(int worker) {
        WorkerRulesBuilder workerRules = own.get(worker);
        return workerRules != null && !workerRules.isEmpty();
    }

    private List<GroupBuilder> groupsOf(int worker) {
        return memberships.getOrDefault(worker, List.of());
    }

    /** Of groups that give the same range, the first is the one that rules cite. */
    private WorkerRules workerRules(int worker, WorkerRules shared) {
        WorkerRules workerRules = shared;
        List<GroupBuilder> groups = groupsOf(worker);
        for (int i = groups.size() - 1; i >= 0; i--) {
            workerRules = groups.get(i).over(workerRules);
        }
        WorkerRulesBuilder rules = own.get(worker);
        return rules == null ? workerRules : rules.build(workerRules.bounds());
    }
}
