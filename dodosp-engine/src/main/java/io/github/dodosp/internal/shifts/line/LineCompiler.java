package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Quantity;
import io.github.dodosp.internal.model.rule.Rule;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.model.rule.Window;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.HeapGuard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Compiles workers' rules for one roster. Workers share automata and layers. It serves one thread. */
public final class LineCompiler {
    /** A count goes into the graph while a layer is expected to stay within so many nodes. */
    private static final long NODES_WITH_COUNTS = 600;

    /** A rotation has one graph, and all that is in it is decided exactly. */
    private static final long NODES_OF_ROTATION = 4_000;

    private final int days;
    private final int length;
    private final int values;
    private final boolean wraps;
    private final boolean rotating;
    private final Deadline deadline;
    private final Map<List<Object>, Automaton> automata = new HashMap<>();
    private final Map<List<Automaton>, ProductAutomaton> products = new HashMap<>();
    private final Automaton.Pool pool = new Automaton.Pool() {
        @Override
        public <T extends Automaton> T shared(Class<T> type, List<Object> key, Supplier<T> maker) {
            return type.cast(automata.computeIfAbsent(List.of(type, key), first -> maker.get()));
        }
    };
    private long bytes;

    public LineCompiler(Roster roster, Deadline deadline) {
        days = roster.days();
        rotating = roster.edges() == Edges.ROTATING;
        length = days * (rotating ? roster.workers() : 1);
        values = roster.shifts().values();
        wraps = roster.edges().wraps();
        this.deadline = deadline;
    }

    /**
     * Rules about other workers are left to the caller.
     *
     * @throws io.github.dodosp.internal.support.OutOfBudget if the graph is too large
     */
    public LineModel compile(List<Rule> rules) {
        deadline.check();
        take(days * (16L + 8L * values));
        Parts parts = new Parts();
        for (Rule rule : rules) {
            parts.strength = rule.strength();
            rule.condition().accept(parts);
        }
        List<Automaton.Use> uses = parts.uses;
        BitSet midWeekend = new BitSet();
        if (!parts.weekends.isEmpty()) {
            uses.add(0, WeekendAutomaton.of(parts.weekends, days, pool));
            for (int day = 0; day < days; day++) {
                midWeekend.set(day, WeekendAutomaton.goesOn(uses.get(0).letters[day]));
            }
        }
        LineGraph graph = graph(uses);
        List<SideCount> counts = new ArrayList<>();
        long usable = Arrays.stream(parts.allowed).reduce(0, (one, other) -> one | other);
        for (Rule rule : parts.counts) {
            counts.add(binding((Condition.Count) rule.condition(), rule.strength(), parts.allowed, usable));
        }
        counts.removeIf(count -> count.windows.isEmpty());
        counts.sort(Comparator.comparingDouble(this::states));
        List<SideCount> beside = new ArrayList<>();
        for (SideCount count : counts) {
            if (graph.widest() * states(count) <= (rotating ? NODES_OF_ROTATION : NODES_WITH_COUNTS)) {
                uses.add(CountAutomaton.of(count.amounts, count.windows, count.unit, count.strength, days, pool));
                graph = graph(uses);
            } else {
                beside.add(forEachLine(count));
            }
        }
        return new LineModel(length, values, wraps, graph, parts.allowed, parts.cellCost, beside, midWeekend);
    }

    private void take(long more) {
        bytes += more;
        HeapGuard.require(bytes);
    }

    private LineGraph graph(List<Automaton.Use> uses) {
        return products.computeIfAbsent(
                        uses.stream().map(use -> use.automaton).toList(),
                        parts -> new ProductAutomaton(parts, values, this::take, deadline))
                .graph(uses, days, wraps);
    }

    /** Without the windows that no line can break. */
    private SideCount binding(Condition.Count count, Strength strength, long[] allowed, long usable) {
        Amounts amounts = new Amounts(count.quantity(), values, usable);
        long[] most = new long[days + 1];
        for (int day = 0; day < days; day++) {
            most[day + 1] = most[day] + (amounts.days.contains(day) ? amounts.most(allowed[day]) : 0);
        }
        List<Window> windows = count.windows().stream()
                .filter(window -> window.carried() < window.min()
                        || window.carried()
                                        + window.end() / days * most[days]
                                        + most[window.end() % days]
                                        - most[Math.max(0, window.first())]
                                > window.max())
                .toList();
        take(40L * windows.size() * (length / days));
        return new SideCount(amounts, windows, count.unit(), strength);
    }

    /** About how many states a count would multiply the graph by. A total is better kept as a dimension of the table. */
    private double states(SideCount count) {
        Window first = count.windows.get(0);
        if (!rotating && count.windows.size() == 1 && first.end() - first.first() >= days) {
            return Double.POSITIVE_INFINITY;
        }
        int counted = 0;
        boolean overlap = false;
        int end = Integer.MIN_VALUE;
        for (Window window : count.windows) {
            int from = Math.max(0, window.first());
            counted = Math.max(
                    counted,
                    window.end() / days * count.amounts.days.size()
                            + count.amounts.days.count(0, window.end() % days)
                            - count.amounts.days.count(0, from));
            overlap |= from < end || window.end() > days + Math.max(0, first.first());
            end = window.end();
        }
        double sums = (double) counted * count.amounts.most / count.amounts.step + 1;
        return overlap
                ? Math.pow(count.amounts.variety(), Math.max(1, counted - 1))
                : Math.min(sums, Math.pow(count.amounts.variety(), counted)) * 0.6;
    }

    private SideCount forEachLine(SideCount count) {
        List<Window> windows = new ArrayList<>();
        for (int offset = 0; offset < length; offset += days) {
            for (Window window : count.windows) {
                windows.add(new Window(
                        offset + Math.max(0, window.first()),
                        offset + window.end(),
                        window.carried(),
                        window.min(),
                        window.max()));
            }
        }
        return new SideCount(count.amounts, windows, count.unit, count.strength);
    }

    /** Sorts the rules of one worker. */
    private final class Parts implements Condition.Visitor<Boolean> {
        final long[] allowed = new long[days];
        final long[] cellCost = new long[days * values];
        final List<Automaton.Use> uses = new ArrayList<>();
        final List<Rule> counts = new ArrayList<>();
        final List<Quantity.Weekend> weekends = new ArrayList<>();
        Strength strength = Strength.HARD;

        Parts() {
            Arrays.fill(allowed, (1L << values) - 1);
        }

        @Override
        public Boolean cells(Condition.Cells cells) {
            cells.days().stream().forEach(day -> {
                allowed[day] &= strength.hard() ? cells.allowed() : -1;
                for (int value = 0; value < values && !strength.hard(); value++) {
                    cellCost[day * values + value] += Kind.has(cells.allowed(), value) ? 0 : strength.over();
                }
            });
            return true;
        }

        @Override
        public Boolean count(Condition.Count count) {
            if (count.quantity() instanceof Quantity.Weekends own) {
                weekends.addAll(own.weekends());
            }
            return counts.add(new Rule(count, strength));
        }

        @Override
        public Boolean runLength(Condition.RunLength runs) {
            return uses.add(RunAutomaton.of(runs, strength, days, wraps ? length : 0, pool));
        }

        @Override
        public Boolean sequence(Condition.Sequence sequence) {
            return uses.add(SequenceAutomaton.of(sequence, strength, days, pool));
        }

        @Override
        public Boolean gap(Condition.Gap gap) {
            return uses.add(GapAutomaton.of(gap, strength, days, length, values, pool));
        }

        @Override
        public Boolean longestOff(Condition.LongestOff longest) {
            return uses.add(LongestOffAutomaton.of(longest, strength, days, pool));
        }

        @Override
        public Boolean company(Condition.Company company) {
            return false;
        }
    }
}
