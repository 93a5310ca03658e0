package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** Several automata read side by side. It keeps the layers that it has built, since most days and workers repeat them. */
final class ProductAutomaton {
    private static final int MOST_NODES = 30_000;
    private static final long BYTES_PER_ARC = 60;

    /** The arcs from one state under one letter, by class. */
    private static final class Arcs {
        final int[] next;
        final long[] cost;
        final byte[] weekend;

        Arcs(int classes) {
            next = new int[classes];
            cost = new long[classes];
            weekend = new byte[classes];
        }
    }

    private final List<Automaton> parts;
    private final int[] classOf;
    private final List<Integer> examples = new ArrayList<>();
    private final Tuples states = new Tuples();
    private final Tuples letters = new Tuples();
    private final Tuples sets = new Tuples();
    private final Map<Long, Arcs> arcs = new HashMap<>();
    private final Map<Long, Integer> successors = new HashMap<>();
    private final Map<List<Integer>, Layer> layers = new HashMap<>();
    private final LongConsumer memory;
    private final Deadline deadline;

    /** @param memory is told the bytes that are taken */
    ProductAutomaton(List<Automaton> parts, int values, LongConsumer memory, Deadline deadline) {
        this.parts = parts;
        this.memory = memory;
        this.deadline = deadline;
        classOf = new int[values];
        Map<List<Object>, Integer> classes = new HashMap<>();
        for (int value = 0; value < values; value++) {
            List<Object> signature = new ArrayList<>();
            for (Automaton part : parts) {
                signature.add(part.signature(value));
            }
            if (classes.putIfAbsent(signature, examples.size()) == null) {
                examples.add(value);
            }
            classOf[value] = Objects.requireNonNull(classes.get(signature));
        }
    }

    /** @throws OutOfBudget if a layer would be too large */
    LineGraph graph(List<Automaton.Use> uses, int days, boolean wraps) {
        int[] letter = new int[days];
        for (int day = 0; day < days; day++) {
            int[] tuple = new int[uses.size()];
            for (int part = 0; part < tuple.length; part++) {
                tuple[part] = uses.get(part).letters[day];
            }
            letter[day] = letters.number(tuple);
        }
        int first = states.number(uses.stream()
                .mapToInt(use -> wraps ? use.automaton.neutral() : use.start)
                .toArray());
        int[] set = new int[days + 1];
        Arrays.fill(set, sets.number(first));
        for (boolean grew = true; grew; ) {
            int before = set[0];
            for (int day = 0; day < days; day++) {
                int next = successors(letter[day], set[day]);
                set[day + 1] = wraps ? with(next, first) : next;
            }
            set[0] = wraps ? set[days] : before;
            grew = set[0] != before;
        }
        Layer[] built = new Layer[days];
        int[] neutral = new int[wraps ? days : 0];
        for (int day = 0; day < days; day++) {
            built[day] = layer(letter[day], set[day], set[day + 1]);
        }
        Arrays.setAll(neutral, day -> Arrays.binarySearch(sets.get(set[day]), first));
        long[] endCost = Arrays.stream(sets.get(set[days]))
                .mapToLong(state -> wraps ? 0 : end(state))
                .toArray();
        return new LineGraph(built, classOf, Arrays.binarySearch(sets.get(set[0]), first), neutral, endCost);
    }

    private int with(int set, int state) {
        return sets.number(IntStream.concat(Arrays.stream(sets.get(set)), IntStream.of(state))
                .distinct()
                .sorted()
                .toArray());
    }

    private int successors(int letter, int set) {
        long key = pair(letter, set);
        Integer known = successors.get(key);
        if (known == null) {
            deadline.check();
            BitSet reached = new BitSet();
            for (int state : sets.get(set)) {
                for (int next : arcs(letter, state).next) {
                    if (next != Automaton.DEAD) {
                        reached.set(next);
                    }
                }
            }
            if (reached.cardinality() > MOST_NODES) {
                throw new OutOfBudget();
            }
            memory.accept(4L * reached.cardinality());
            known = sets.number(reached.stream().toArray());
            successors.put(key, known);
        }
        return known;
    }

    /** Spread out, since a long's hash code is its two halves combined. */
    private static long pair(int one, int other) {
        return ((long) one << 32 | other) * 0x9E3779B97F4A7C15L;
    }

    private Arcs arcs(int letter, int state) {
        Arcs known = arcs.get(pair(letter, state));
        if (known != null) {
            return known;
        }
        memory.accept(BYTES_PER_ARC * (examples.size() + 2));
        Arcs found = new Arcs(examples.size());
        int[] own = letters.get(letter);
        int[] from = states.get(state);
        for (int kind = 0; kind < examples.size(); kind++) {
            int value = examples.get(kind);
            int weekend = !parts.isEmpty() && parts.get(0) instanceof WeekendAutomaton
                    ? WeekendAutomaton.flags(own[0], from[0], value)
                    : 0;
            int[] to = new int[from.length];
            boolean alive = true;
            for (int part = 0; part < to.length && alive; part++) {
                Automaton automaton = parts.get(part);
                automaton.cost = 0;
                to[part] = automaton.step(own[part], from[part], value, weekend);
                found.cost[kind] += automaton.cost;
                alive = to[part] != Automaton.DEAD;
            }
            found.next[kind] = alive ? states.number(to) : Automaton.DEAD;
            found.weekend[kind] = (byte) weekend;
        }
        arcs.put(pair(letter, state), found);
        return found;
    }

    private Layer layer(int letter, int from, int to) {
        return layers.computeIfAbsent(List.of(letter, from, to), key -> {
            int[] nodes = sets.get(from);
            int classes = examples.size();
            memory.accept(20L * nodes.length * classes);
            int[] target = new int[nodes.length * classes];
            long[] cost = new long[target.length];
            byte[] weekend = new byte[target.length];
            for (int node = 0; node < nodes.length; node++) {
                Arcs own = arcs(letter, nodes[node]);
                for (int kind = 0; kind < classes; kind++) {
                    target[node * classes + kind] = own.next[kind] == Automaton.DEAD
                            ? Layer.NO_ARC
                            : Arrays.binarySearch(sets.get(to), own.next[kind]);
                }
                System.arraycopy(own.cost, 0, cost, node * classes, classes);
                System.arraycopy(own.weekend, 0, weekend, node * classes, classes);
            }
            return new Layer(nodes.length, classes, target, cost, weekend);
        });
    }

    private long end(int state) {
        long cost = 0;
        for (int part = 0; part < parts.size(); part++) {
            Automaton automaton = parts.get(part);
            automaton.cost = 0;
            if (!automaton.end(states.get(state)[part])) {
                return LineGraph.NO_END;
            }
            cost += automaton.cost;
        }
        return cost;
    }
}
