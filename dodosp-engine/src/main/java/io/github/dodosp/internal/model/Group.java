package io.github.dodosp.internal.model;

import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.source.SourceRef;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;

/**
 * A named set of workers. No cohort is partly in a group.
 *
 * @param source the statement that names the members
 */
public record Group(String name, Set<Integer> members, SourceRef source) {
    public Group {
        members = Collections.unmodifiableSet(new TreeSet<>(members));
    }

    /** The members' part of a schedule, given each worker's line. */
    public Schedule part(IntFunction<Line> lines) {
        return Schedule.Lines.ofLines(members.stream().map(lines::apply).toList());
    }
}
