package io.github.dodosp.internal.reference;

import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.reference.Enumeration.CostedLine;
import io.github.dodosp.internal.source.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A seeded roster that is small enough for brute force. The product reads it from its text; the answers here come from
 * a judge that is written from the manual and shares no code with the product.
 */
public final class TinyRoster {
    private final Setting setting;
    private final Entries entries;
    private final int[][] known;
    private final ReferenceJudge judge;
    private final Map<Integer, List<CostedLine>> lines = new HashMap<>();
    private @Nullable Roster read;
    private @Nullable List<Schedule> cheapest;

    /** @param known for each worker and day, the value that the entries fix, or -1 */
    TinyRoster(Setting setting, Entries entries, int[][] known) {
        this.setting = setting;
        this.entries = entries;
        this.known = known;
        judge = new ReferenceJudge(setting, entries, known.length);
    }

    /** Any {@link TinyRosters#ROUND} seeds in a row have every pair of measures under every kind of edge. */
    public static TinyRoster of(int seed) {
        return new TinyRosters(seed, false).draw();
    }

    /** One with identical workers, which brute force can decide {@linkplain #withWorkers for up to three}. */
    public static TinyRoster identical(int seed) {
        return new TinyRosters(seed, true).draw();
    }

    /** The seeds of a test. {@code -Dseeds.factor=10} makes a longer run. */
    public static int[] seeds(int usual) {
        return IntStream.range(0, usual * Integer.getInteger("seeds.factor", 1)).toArray();
    }

    public TinyRoster withWorkers(int count) {
        int[][] free = new int[count][];
        Arrays.fill(free, known[0]);
        return new TinyRoster(setting, entries, free);
    }

    public String text() {
        List<String> statements = new ArrayList<>(setting.statements());
        statements.add("workers " + known.length);
        statements.addAll(entries.statements(setting));
        return String.join("\n", statements) + "\n";
    }

    /** What the product reads in the text. */
    public Roster roster() {
        if (read == null) {
            read = parsed();
        }
        return read;
    }

    private Roster parsed() {
        Reading reading = SpecReader.parse(text(), Path.of("tiny.roster"), "tiny.roster");
        if (reading.diagnostics().stream().anyMatch(each -> each.severity() == Diagnostic.Severity.ERROR)) {
            throw new AssertionError(text() + reading.diagnostics());
        }
        return reading.roster();
    }

    /** Empty if the schedule breaks a hard rule. */
    public OptionalLong cost(Schedule schedule) {
        int[][] cells = new int[known.length][setting.days()];
        for (int worker = 0; worker < cells.length; worker++) {
            Arrays.setAll(cells[worker], schedule.line(worker)::value);
        }
        long cost = judge.cost(cells);
        return cost < Price.BROKEN ? OptionalLong.of(cost) : OptionalLong.empty();
    }

    /** A valid schedule of the least cost, by brute force. */
    public Optional<Schedule> cheapest() {
        if (cheapest == null) {
            cheapest = enumeration().cheapest(this::costedLines).map(TinyRoster::schedule).stream()
                    .toList();
        }
        return cheapest.stream().findFirst();
    }

    /** The least cost of the schedules in which one cell has a value, by brute force. Empty if there is none. */
    OptionalLong leastCostWith(int worker, int day, int value) {
        return enumeration()
                .cheapestWith(this::costedLines, worker, day, value)
                .map(cells -> cost(schedule(cells)))
                .orElse(OptionalLong.empty());
    }

    /** Empty if the roster has no schedule. */
    public OptionalLong leastCost() {
        return cheapest().map(this::cost).orElse(OptionalLong.empty());
    }

    /**
     * Every line that meets a worker's own hard rules, with the cost of its own preferred rules and wishes, the cheapest
     * first. {@code with} is left out. Not for a rotation, whose lines cannot be judged one by one.
     */
    public Map<Line, Long> lines(int worker) {
        Map<Line, Long> costs = new LinkedHashMap<>();
        costedLines(worker).forEach(line -> costs.put(line(line.cells()), line.cost()));
        return costs;
    }

    /** Any schedule. Most of its lines meet their worker's own rules, where some line does. */
    public Schedule anySchedule(Random random) {
        int[][] cells = new int[known.length][];
        for (int worker = 0; worker < cells.length; worker++) {
            List<CostedLine> valid = setting.rotates() ? List.of() : costedLines(worker);
            int[] own = known[worker];
            cells[worker] = valid.isEmpty() || random.nextInt(2 * cells.length) == 0
                    ? IntStream.range(0, setting.days())
                            .map(day -> own[day] < 0 || random.nextInt(40) == 0
                                    ? random.nextInt(setting.values())
                                    : own[day])
                            .toArray()
                    : valid.get(random.nextInt(valid.size())).cells();
        }
        for (int day = 0; setting.rotates() && day < setting.days(); day++) {
            List<int[]> columns = enumeration().columns(day);
            if (!columns.isEmpty() && random.nextInt(20) > 0) {
                int[] column = columns.get(random.nextInt(columns.size()));
                for (int worker = 0; worker < cells.length; worker++) {
                    cells[worker][day] = column[worker];
                }
            }
        }
        return schedule(cells);
    }

    Enumeration enumeration() {
        return new Enumeration(setting, judge, known.length);
    }

    List<CostedLine> costedLines(int worker) {
        return lines.computeIfAbsent(worker, key -> enumeration().lines(worker, known[worker]));
    }

    private static Line line(int[] cells) {
        return Line.of(cells.length, day -> cells[day]);
    }

    private static Schedule schedule(int[][] cells) {
        return Schedule.Lines.ofLines(Arrays.stream(cells).map(TinyRoster::line).toList());
    }

    @Override
    public String toString() {
        return text();
    }
}
