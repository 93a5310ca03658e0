package io.github.dodosp.internal.shifts.flow;

import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.shifts.line.Layer;
import io.github.dodosp.internal.shifts.line.LineModel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The part of a rotation's graph that lies on cycles, with an arc for each node and value. Nodes are numbered across all days. */
final class RotationGraph {
    /** On this day, from one node to the next. */
    record Arc(int day, int value, int from, int to) {}

    final List<Arc> arcs;
    final int nodes;

    RotationGraph(LineModel model) {
        int[] first = new int[model.days + 1];
        for (int day = 0; day < model.days; day++) {
            first[day + 1] = first[day] + model.graph.layers[day].nodes;
        }
        List<Arc> all = new ArrayList<>();
        for (int day = 0; day < model.days; day++) {
            Layer layer = model.graph.layers[day];
            for (int node = 0; node < layer.nodes; node++) {
                for (int value = 0; value < model.values; value++) {
                    int target = layer.target[node * layer.classes + model.graph.classOf[value]];
                    if (target != Layer.NO_ARC && Kind.has(model.allowed(day), value)) {
                        all.add(new Arc(day, value, first[day] + node, first[(day + 1) % model.days] + target));
                    }
                }
            }
        }
        for (boolean shrank = true; shrank; ) {
            BitSet left = new BitSet();
            BitSet entered = new BitSet();
            all.forEach(arc -> {
                left.set(arc.from());
                entered.set(arc.to());
            });
            shrank = all.removeIf(arc -> !entered.get(arc.from()) || !left.get(arc.to()));
        }
        Map<Integer, Integer> numbers = new HashMap<>();
        all.forEach(arc -> numbers.putIfAbsent(arc.from(), numbers.size()));
        arcs = all.stream()
                .map(arc -> new Arc(
                        arc.day(), arc.value(), numbers.getOrDefault(arc.from(), 0), numbers.getOrDefault(arc.to(), 0)))
                .toList();
        nodes = numbers.size();
    }

    /** The nodes that the arcs with flow join to the first of those arcs. */
    BitSet component(int[] flow) {
        BitSet reached = new BitSet();
        reached.set(arcs.get(IntStream.range(0, flow.length)
                        .filter(arc -> flow[arc] > 0)
                        .findFirst()
                        .orElseThrow())
                .from());
        for (int before = 0; before < reached.cardinality(); ) {
            before = reached.cardinality();
            for (int arc = 0; arc < flow.length; arc++) {
                if (flow[arc] > 0 && reached.get(arcs.get(arc).from())) {
                    reached.set(arcs.get(arc).to());
                }
            }
        }
        return reached;
    }

    /** The values along one closed walk that takes each arc as often as it has flow, by Hierholzer's method. */
    byte[] walk(int[] flow) {
        int[] left = flow.clone();
        List<Deque<Integer>> leaving =
                Stream.<Deque<Integer>>generate(ArrayDeque::new).limit(nodes).toList();
        IntStream.range(0, flow.length)
                .filter(arc -> flow[arc] > 0)
                .forEach(arc -> leaving.get(arcs.get(arc).from()).add(arc));
        byte[] cells = new byte[Arrays.stream(flow).sum()];
        int written = cells.length;
        Deque<Integer> trail = new ArrayDeque<>();
        int node = arcs.get(IntStream.range(0, flow.length)
                        .filter(arc -> flow[arc] > 0)
                        .findFirst()
                        .orElseThrow())
                .from();
        while (written > 0) {
            Integer next = leaving.get(node).poll();
            if (next == null) {
                Arc last = arcs.get(trail.pop());
                cells[--written] = (byte) last.value();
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
