package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Wish;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Gathers one worker's wishes. Where they contradict each other, the later one holds. */
final class WishesBuilder {

    private final Problems problems;
    private final List<Entry.Prefer> lines = new ArrayList<>();
    private final List<BitSet> days = new ArrayList<>();

    WishesBuilder(Problems problems) {
        this.problems = problems;
    }

    void add(Entry.Prefer line, Calendar calendar) {
        if (calendar.accepts(line.days(), line.excerpt())) {
            BitSet named = new BitSet();
            line.days().forEach(item -> named.or(calendar.days(item)));
            lines.add(line);
            days.add(named);
        }
    }

    /** No two of them share a day. */
    List<Wish> of(int worker) {
        List<Wish> wishes = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int index = lines.size() - 1; index >= 0; index--) {
            Entry.Prefer line = lines.get(index);
            BitSet left = (BitSet) days.get(index).clone();
            left.andNot(taken);
            taken.or(left);
            if (left.isEmpty()) {
                problems.warning(
                        line.excerpt().span(), "this line has no effect: later wishes replace it on all of its days");
            } else {
                wishes.add(new Wish(
                        worker, line.on(), DaySet.copyOf(left), line.excerpt().rule(problems.file())));
            }
        }
        Collections.reverse(wishes);
        return wishes;
    }
}
