package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.parse.Names;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.source.Span;
import io.github.dodosp.internal.verdict.Change;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Widens bounds where they stand. A worker whose groups then disagree gets a bound of its own that settles it. */
final class BoundAmendments {
    private BoundAmendments() {}

    static List<Amendment> of(SpecIndex spec, List<Change.WiderBound> changes) {
        Map<Entry.Limit, Range> ranges = new LinkedHashMap<>();
        changes.forEach(change ->
                ranges.put((Entry.Limit) spec.place(change.from().source()).entry(), change.to()));
        return widen(spec, ranges);
    }

    static List<Amendment> widen(SpecIndex spec, Map<Entry.Limit, Range> ranges) {
        Map<Span, Range> widened = new HashMap<>();
        List<Amendment> amendments = new ArrayList<>();
        List<Entry.Limit> measures = new ArrayList<>();
        ranges.forEach((limit, range) -> {
            widened.put(limit.excerpt().span(), range);
            amendments.add(new Amendment.NewRange(
                    limit.range(), range, limit.use().form().value()));
            if (measures.stream().noneMatch(other -> spec.haveSameMeasure(limit, other))) {
                measures.add(limit);
            }
        });
        measures.forEach(like -> amendments.addAll(settle(spec, like, widened)));
        return amendments;
    }

    static Amendment of(SpecIndex spec, Change.OwnBound change) {
        Change.WiderBound bound = change.bound();
        SpecIndex.Place place = spec.place(bound.from().source());
        return new Amendment.OwnBound(
                spec.name(change.worker()),
                after(spec.blocksOf(change.worker()), place),
                (Entry.Limit) place.entry(),
                bound.to());
    }

    static List<Amendment> ofShifts(SpecIndex spec, List<Change.OneMoreShift> changes) {
        Map<Integer, List<Change.OneMoreShift>> byWorker = changes.stream()
                .collect(Collectors.groupingBy(Change.OneMoreShift::worker, TreeMap::new, Collectors.toList()));
        List<Amendment> amendments = new ArrayList<>();
        byWorker.forEach((worker, own) -> {
            SpecIndex.Place place = spec.place(own.get(0).only());
            Entry.Limit only = (Entry.Limit) place.entry();
            List<String> shifts =
                    own.stream().map(more -> Names.written(more.shift().name())).toList();
            amendments.add(
                    place.block().keyword() == Statement.Keyword.WORKER
                            ? new Amendment.LongerOnly(
                                    new SpecIndex.Place(
                                            spec.blocksWith(worker, only).get(0), only),
                                    shifts)
                            : new Amendment.OwnOnly(
                                    spec.name(worker), after(spec.blocksOf(worker), place), only, shifts));
        });
        return amendments;
    }

    /** The first of a worker's groups is the one whose bound the roster holds for it. */
    private static List<Amendment> settle(SpecIndex spec, Entry.Limit like, Map<Span, Range> widened) {
        Map<Integer, Range> held = new HashMap<>();
        Map<Integer, Amendment> settled = new TreeMap<>();
        for (Statement.Members group : spec.all(Statement.Members.class)) {
            SpecIndex.Place place = find(spec, spec.blocksOf(group), like);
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
                if (first != null && !first.equals(range) && find(spec, own, like) == null) {
                    settled.putIfAbsent(worker, new Amendment.OwnBound(name.text(), after(own, place), limit, first));
                }
            }
        }
        return List.copyOf(settled.values());
    }

    /** A worker's own bound goes into its first block, or else after the block of the bound that it replaces. */
    private static Statement.Block after(List<Statement.Block> own, SpecIndex.Place replaced) {
        return own.isEmpty() ? replaced.block() : own.get(0);
    }

    /** The first hard bound of these blocks on the same measure as {@code like}. */
    static SpecIndex.@Nullable Place find(SpecIndex spec, List<Statement.Block> blocks, Entry.Limit like) {
        for (Statement.Block block : blocks) {
            for (Entry entry : block.entries()) {
                if (entry instanceof Entry.Limit limit
                        && limit.strength().hard()
                        && spec.haveSameMeasure(limit, like)) {
                    return new SpecIndex.Place(block, limit);
                }
            }
        }
        return null;
    }
}
