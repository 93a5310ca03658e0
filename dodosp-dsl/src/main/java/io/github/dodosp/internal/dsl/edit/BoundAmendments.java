package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.source.Span;
import io.github.dodosp.internal.verdict.Change;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Widens bounds where they stand. A worker whose groups then disagree gets a bound of its own that settles it. */
final class BoundAmendments {
    private BoundAmendments() {}

    static List<Amendment> of(SpecIndex spec, List<Change.WiderBound> changes) {
        Map<Span, Range> widened = new HashMap<>();
        List<Amendment> amendments = new ArrayList<>();
        Set<Measure> measures = new LinkedHashSet<>();
        for (Change.WiderBound change : changes) {
            Entry.Limit limit = (Entry.Limit) spec.place(change.from().source()).entry();
            widened.put(limit.excerpt().span(), change.to());
            amendments.add(new Amendment.NewRange(limit.range(), change.to()));
            measures.add(change.measure());
        }

        for (Measure measure : measures) {
            amendments.addAll(settle(spec, measure, widened));
        }
        return amendments;
    }

    static Amendment of(SpecIndex spec, Change.OwnBound change) {
        Change.WiderBound bound = change.bound();
        Statement.Block after =
                after(spec.blocksOf(change.worker()), spec.place(bound.from().source()));
        return new Amendment.OwnBound(spec.workers().names().get(change.worker()), after, bound.measure(), bound.to());
    }

    /** The first of a worker's groups is the one whose bound the roster holds for it. */
    private static List<Amendment> settle(SpecIndex spec, Measure measure, Map<Span, Range> widened) {
        Map<Integer, Range> held = new HashMap<>();
        Map<Integer, Amendment> settled = new TreeMap<>();
        for (Statement.Members group : spec.all(Statement.Members.class)) {
            SpecIndex.Place place = find(spec.blocksOf(group), measure);
            if (place == null) {
                continue;
            }
            Entry.Limit limit = (Entry.Limit) place.entry();
            Range range =
                    widened.getOrDefault(limit.excerpt().span(), limit.range().range());
            for (Name name : group.names()) {
                int worker = spec.worker(name);
                Range first = held.putIfAbsent(worker, range);
                List<Statement.Block> own = spec.blocksOf(worker);
                if (first != null && !first.equals(range) && find(own, measure) == null) {
                    settled.putIfAbsent(worker, new Amendment.OwnBound(name, after(own, place), measure, first));
                }
            }
        }
        return List.copyOf(settled.values());
    }

    /** A worker's own bound goes into its first block, or else after the block of the bound that it replaces. */
    private static Statement.Block after(List<Statement.Block> own, SpecIndex.Place replaced) {
        return own.isEmpty() ? replaced.block() : own.get(0);
    }

    private static SpecIndex.@Nullable Place find(List<Statement.Block> blocks, Measure measure) {
        for (Statement.Block block : blocks) {
            for (Entry entry : block.entries()) {
                if (entry instanceof Entry.Limit limit
                        && limit.strength().hard()
                        && limit.use().words().equals(Spelling.key(measure.phrase()))) {
                    return new SpecIndex.Place(block, limit);
                }
            }
        }
        return null;
    }
}
