package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gathers one worker's wishes. Of two about on and off, or about the same shift, the later one holds. */
final class WishesBuilder {

    private final Scope scope;
    private final List<Entry.Prefer> lines = new ArrayList<>();

    WishesBuilder(Scope scope) {
        this.scope = scope;
    }

    void add(Entry.Prefer line, Calendar calendar) {
        if (calendar.accepts(line.days(), line.excerpt())) {
            lines.add(line);
        }
    }

    /** No two of them that are about the same share a day. */
    List<Wish> of(int worker) {
        List<Wish> wishes = new ArrayList<>();
        Map<String, BitSet> takenBySubject = new HashMap<>();
        for (int index = lines.size() - 1; index >= 0; index--) {
            Entry.Prefer line = lines.get(index);
            Kind kind = scope.catalog().kind(line.kind());
            BitSet taken =
                    takenBySubject.computeIfAbsent(kind.isOff() ? Kind.ON.name() : kind.name(), first -> new BitSet());
            BitSet left =
                    Objects.requireNonNull(scope.calendar()).days(line.days()).toBitSet();
            left.andNot(taken);
            taken.or(left);
            if (left.isEmpty()) {
                scope.problems()
                        .warning(
                                Code.NO_EFFECT,
                                line.excerpt().span(),
                                "this line has no effect: later wishes replace it on all of its days");
            } else {
                wishes.add(new Wish(
                        worker,
                        new Assignment(kind, line.wanted(), DaySet.copyOf(left), ""),
                        line.cost(),
                        line.excerpt().rule(scope.problems().file())));
            }
        }
        Collections.reverse(wishes);
        return wishes;
    }
}
