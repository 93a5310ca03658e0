package io.github.dodosp.internal.shifts.flow;

import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.shifts.line.Layer;
import io.github.dodosp.internal.shifts.line.LineModel;
import io.github.dodosp.internal.support.OutOfBudget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The part of a rotation's graph that lies on cycles. Nodes are numbered across all days. A node with one way in, or one
 * way out, is left out and its arcs are joined, which leaves a fifth of the nodes or fewer under rules on runs.
 */
final class RotationGraph {
    /** One cell. {@code changeFrom} is the value of the cell before if that is known to be another, or else -1. */
    record Step(int day, int value, int changeFrom) {}

    /** Some cells in a row, from one node to another. */
    record Arc(List<Step> steps, int from, int to) {}

    private static final int MOST_STEPS = 200_000;

    final List<Arc> arcs;
    final int nodes;

    /**
     * @param mayHave whether the requests let anyone have a value on a day, given the day first
     * @throws OutOfBudget if it is too large
     */
    RotationGraph(LineModel model, BiPredicate<Integer, Integer> mayHave) {
        List<Arc> joined = joined(withChanges(onCycles(singleSteps(model, mayHave))));
        Map<Integer, Integer> numbers = new HashMap<>();
        joined.forEach(arc -> numbers.putIfAbsent(arc.from(), numbers.size()));
        arcs = joined.stream()
                .map(arc ->
                        new Arc(arc.steps(), numbers.getOrDefault(arc.from(), 0), numbers.getOrDefault(arc.to(), 0)))
                .toList();
        nodes = numbers.size();
    }

    private static List<Arc> singleSteps(LineModel model, BiPredicate<Integer, Integer> mayHave) {
        int[] first = new int[model.days + 1];
        for (int day = 0; day < model.days; day++) {
            first[day + 1] = first[day] + model.graph.layers[day].nodes;
        }
        if ((long) first[model.days] * model.values > MOST_STEPS) {
            throw new OutOfBudget();
        }
        List<Arc> all = new ArrayList<>();
        for (int day = 0; day < model.days; day++) {
            Layer layer = model.graph.layers[day];
            for (int value = 0; value < model.values; value++) {
                if (!Kind.has(model.allowed(day), value) || !mayHave.test(day, value)) {
                    continue;
                }
                List<Step> step = List.of(new Step(day, value, -1));
                for (int node = 0; node < layer.nodes; node++) {
                    int target = layer.target[node * layer.classes + model.graph.classOf[value]];
                    if (target != Layer.NO_ARC) {
                        all.add(new Arc(step, first[day] + node, first[(day + 1) % model.days] + target));
                    }
                }
            }
        }
        return all;
    }

    private static List<Arc> onCycles(List<Arc> all) {
        for (boolean shrank = true; shrank; ) {
            BitSet left = new BitSet();
            BitSet entered = new BitSet();
            for (Arc arc : all) {
                left.set(arc.from());
                entered.set(arc.to());
            }
            shrank = all.removeIf(arc -> !entered.get(arc.from()) || !left.get(arc.to()));
        }
        return all;
    }

    private static int nodeLimit(List<Arc> all) {
        return all.stream().mapToInt(Arc::from).max().orElse(-1) + 1;
    }

    private static List<Arc> withChanges(List<Arc> all) {
        long[] entering = new long[nodeLimit(all)];
        for (Arc arc : all) {
            entering[arc.to()] |= 1L << arc.steps().get(0).value();
        }
        List<Arc> marked = new ArrayList<>();
        for (Arc arc : all) {
            Step step = arc.steps().get(0);
            long before = entering[arc.from()];
            int changeFrom = Kind.has(before, step.value()) ? -1 : Long.numberOfTrailingZeros(before);
            marked.add(new Arc(List.of(new Step(step.day(), step.value(), changeFrom)), arc.from(), arc.to()));
        }
        return marked;
    }

    private static List<Arc> joined(List<Arc> all) {
        int limit = nodeLimit(all);
        List<List<Arc>> entering =
                Stream.<List<Arc>>generate(ArrayList::new).limit(limit).toList();
        List<List<Arc>> leaving =
                Stream.<List<Arc>>generate(ArrayList::new).limit(limit).toList();
        for (Arc arc : all) {
            entering.get(arc.to()).add(arc);
            leaving.get(arc.from()).add(arc);
        }
        for (int node = 0; node < limit; node++) {
            int own = node;
            List<Arc> in = entering.get(node);
            List<Arc> out = leaving.get(node);
            if ((in.size() > 1 && out.size() > 1) || in.stream().anyMatch(arc -> arc.from() == own)) {
                continue;
            }
            in.forEach(arc -> leaving.get(arc.from()).removeIf(other -> other.to() == own));
            out.forEach(arc -> entering.get(arc.to()).removeIf(other -> other.from() == own));
            for (Arc first : in) {
                for (Arc second : out) {
                    List<Step> steps = new ArrayList<>(first.steps());
                    steps.addAll(second.steps());
                    Arc both = new Arc(steps, first.from(), second.to());
                    leaving.get(both.from()).add(both);
                    entering.get(both.to()).add(both);
                }
            }
            in.clear();
            out.clear();
        }
        return leaving.stream().flatMap(List::stream).toList();
    }

    /** The sets of nodes that these arcs join, the smallest first. */
    List<BitSet> components(IntPredicate used) {
        List<BitSet> components = new ArrayList<>();
        List<Arc> own =
                IntStream.range(0, arcs.size()).filter(used).mapToObj(arcs::get).toList();
        BitSet seen = new BitSet();
        for (Arc start : own) {
            if (seen.get(start.from())) {
                continue;
            }
            BitSet reached = new BitSet();
            reached.set(start.from());
            for (int before = 0; before < reached.cardinality(); ) {
                before = reached.cardinality();
                for (Arc arc : own) {
                    if (reached.get(arc.from()) || reached.get(arc.to())) {
                        reached.set(arc.from());
                        reached.set(arc.to());
                    }
                }
            }
            seen.or(reached);
            components.add(reached);
        }
        components.sort(Comparator.comparingInt(BitSet::cardinality));
        return components;
    }

    /** The values along one closed walk that takes each arc as often as it has flow, by Hierholzer's method. */
    byte[] walk(int[] flow) {
        int[] left = flow.clone();
        List<Deque<Integer>> leaving =
                Stream.<Deque<Integer>>generate(ArrayDeque::new).limit(nodes).toList();
        IntStream.range(0, flow.length)
                .filter(arc -> flow[arc] > 0)
                .forEach(arc -> leaving.get(arcs.get(arc).from()).add(arc));
        byte[] cells = new byte
                [IntStream.range(0, flow.length)
                        .map(arc -> flow[arc] * arcs.get(arc).steps().size())
                        .sum()];
        int written = cells.length;
        Deque<Integer> trail = new ArrayDeque<>();
        Arc first = arcs.get(IntStream.range(0, flow.length)
                .filter(arc -> flow[arc] > 0)
                .findFirst()
                .orElseThrow());
        int firstDay = first.steps().get(0).day();
        int node = first.from();
        while (written > 0) {
            Integer next = leaving.get(node).poll();
            if (next == null) {
                Arc last = arcs.get(trail.pop());
                written -= last.steps().size();
                for (int step = 0; step < last.steps().size(); step++) {
                    cells[(firstDay + written + step) % cells.length] =
                            (byte) last.steps().get(step).value();
                }
                node = last.from();
            } else {
                // An arc goes to the back of its queue, so that the lines take turns and no pattern repeats in a block.
                if (--left[next] > 0) {
                    leaving.get(node).add(next);
                }
                trail.push(next);
                node = arcs.get(next).to();
            }
        }
        return cells;
    }
}
