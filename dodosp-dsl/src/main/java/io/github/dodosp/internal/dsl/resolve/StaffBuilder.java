package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.Terms;
import io.github.dodosp.internal.model.Wish;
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
    private final @Nullable Directory directory;
    private final @Nullable Calendar calendar;
    private final Problems problems;
    private final TermsBuilder common;
    private final Map<Integer, TermsBuilder> own = new HashMap<>();

    /** The groups that bind each worker who is in any, in the order of the spec. */
    private final SortedMap<Integer, List<GroupBuilder>> memberships = new TreeMap<>();

    /** Where the workers or the days are at fault and so null, the blocks are checked as far as they can be. */
    StaffBuilder(@Nullable Directory directory, @Nullable Calendar calendar, Problems problems) {
        this.directory = directory;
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
        return termsOf(directory == null ? -1 : directory.find(name));
    }

    /** The terms for -1 are checked and then forgotten. */
    TermsBuilder termsOf(int worker) {
        TermsBuilder terms = own.get(worker);
        if (terms == null) {
            terms = new TermsBuilder(calendar, problems);
            if (worker >= 0) {
                own.put(worker, terms);
            }
        }
        return terms;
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
        Disagreements disagreements = new Disagreements();
        for (Map.Entry<Integer, List<GroupBuilder>> member : memberships.entrySet()) {
            TermsBuilder terms = own.get(member.getKey());
            disagreements.find(
                    member.getKey(),
                    member.getValue(),
                    terms == null ? Set.of() : terms.limits().keySet());
        }
        if (directory != null) {
            disagreements.report(directory, problems);
        }
    }

    List<Wish> wishes() {
        List<Wish> wishes = new ArrayList<>();
        new TreeMap<>(own)
                .forEach((worker, terms) -> wishes.addAll(terms.wishes().of(worker)));
        return wishes;
    }

    Staff build(Statement.Workers workers) {
        Terms shared = common.build(Map.of());
        SortedSet<Integer> apart = new TreeSet<>(memberships.keySet());
        for (Map.Entry<Integer, TermsBuilder> entry : own.entrySet()) {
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
                cohorts.add(new Cohort(last.first(), last.count() + 1, last.terms()));
            } else {
                cohorts.add(new Cohort(worker, 1, terms(worker, shared)));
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
        TermsBuilder terms = own.get(worker);
        return terms != null && !terms.isEmpty();
    }

    private List<GroupBuilder> groupsOf(int worker) {
        return memberships.getOrDefault(worker, List.of());
    }

    /** Of groups that give the same range, the first is the one that rules cite. */
    private Terms terms(int worker, Terms shared) {
        Terms terms = shared;
        List<GroupBuilder> groups = groupsOf(worker);
        for (int i = groups.size() - 1; i >= 0; i--) {
            terms = groups.get(i).bounds().build(terms.bounds());
        }
        TermsBuilder rules = own.get(worker);
        return rules == null ? terms : rules.build(terms.bounds());
    }
}
