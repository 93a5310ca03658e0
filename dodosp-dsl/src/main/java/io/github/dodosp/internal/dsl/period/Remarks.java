package io.github.dodosp.internal.dsl.period;

import io.github.dodosp.internal.dsl.syntax.Excerpt;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What the user is told of the next spec. Lines are those of the spec that it follows. */
public final class Remarks {
    private final SortedMap<Integer, Set<String>> leftOut = new TreeMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** @param owner the worker or the block that it is for, or empty */
    void leftOut(Excerpt phrase, String owner, String what) {
        leftOut.computeIfAbsent(phrase.span().line(), first -> new LinkedHashSet<>())
                .add("line " + phrase.span().line() + ": " + what + (owner.isEmpty() ? "" : "   (" + owner + ")"));
    }

    void note(Excerpt phrase, String text) {
        note("line " + phrase.span().line() + ": " + text);
    }

    void note(String text) {
        notes.add(text);
    }

    /** The entries and the items of entries that the next spec lacks, in the order of the lines. */
    public List<String> leftOut() {
        return leftOut.values().stream().flatMap(Set::stream).toList();
    }

    /** Other changes and doubts, each a phrase without a capital or a full stop. */
    public List<String> notes() {
        return List.copyOf(notes);
    }
}
