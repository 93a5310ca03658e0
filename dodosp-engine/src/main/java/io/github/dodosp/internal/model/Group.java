package io.github.dodosp.internal.model;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;

/**
 * A named set of workers, and how many of them must be on duty. No cohort is partly in a group.
 *
 * @param rule the statement that names the members
 */
public record Group(String name, Set<Integer> members, Rule rule, Requests requests) {
    public Group {
        members = Collections.unmodifiableSet(new TreeSet<>(members));
    }

    public Group withRequests(Requests other) {
        return new Group(name, members, rule, other);
    }

    /** The members' part of a schedule, given each worker's line. */
    public Schedule part(IntFunction<DaySet> lines) {
        return Schedule.Lines.of(members.stream().map(lines::apply).toList());
    }
}
