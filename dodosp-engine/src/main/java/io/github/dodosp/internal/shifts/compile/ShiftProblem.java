package io.github.dodosp.internal.shifts.compile;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.LineFrame;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Rule;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.shifts.line.LineCompiler;
import io.github.dodosp.internal.shifts.line.LineModel;
import io.github.dodosp.internal.shifts.line.WorkLine;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.HeapGuard;
import io.github.dodosp.internal.verdict.LowerBound;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A roster as lines and slots. There is a line for each worker, or in a rotation one for all. A slot is one day of one row:
 * a sum over workers of those who have some values, with a range. Rules that a worker needs company are rows too, in which
 * that worker counts as minus one. It does not change once it is built.
 */
public final class ShiftProblem {
    /** The cost of a side of a slot that is hard. */
    public static final long HARD = Long.MAX_VALUE;

    /** A row of slots. {@code requests} is null for a rule of company. */
    private record Row(
            long values,
            IntUnaryOperator sign,
            IntFunction<@Nullable Bound> bounds,
            @Nullable Requests requests) {}

    public final Roster roster;
    public final int days;
    public final int values;
    public final int[] min;

    /** The request's maximum, or the most that the slot can have if that is less. It can be below the minimum. */
    public final int[] max;

    /** What each unit under, or over, costs: {@link #HARD}, or 0 where the slot cannot be so. */
    public final long[] under;

    public final long[] over;

    private final List<Row> rows = new ArrayList<>();
    private final List<LineModel> models = new ArrayList<>();
    private final int[] classOf;

    /** By class and value, the first slot of each row that it adds to, or the complement of that where it takes from it. */
    private final List<int[][]> entries = new ArrayList<>();

    /**
     * @param preferred whether preferred rules and wishes are compiled too
     * @throws io.github.dodosp.internal.support.OutOfBudget if it is too large
     */
    public ShiftProblem(Roster roster, boolean preferred, Deadline deadline) {
        this.roster = roster;
        days = roster.days();
        values = roster.shifts().values();
        HeapGuard.require(64L * days * roster.workers());
        classOf = new int[roster.edges() == Edges.ROTATING ? 1 : roster.workers()];
        for (Requests row : roster.rows()) {
            if (row.hasBound(bound -> preferred || bound.isHard())) {
                rows.add(new Row(row.kind().values(), worker -> row.counts(worker) ? 1 : 0, row::at, row));
            }
        }
        List<List<Rule>> rules = lower(preferred);
        HeapGuard.require((100L * days + 8L * classOf.length) * rows.size());
        min = new int[rows.size() * days];
        max = new int[min.length];
        under = new long[min.length];
        over = new long[min.length];
        for (int row = 0; row < rows.size(); row++) {
            fillSlots(row);
        }
        classify(rules, deadline);
    }

    private List<List<Rule>> lower(boolean preferred) {
        List<List<Rule>> rules = new ArrayList<>();
        for (Cohort cohort : roster.staff().cohorts()) {
            List<Rule> shared = LoweredRules.of(roster, cohort.rules(), preferred);
            for (int worker = cohort.first();
                    worker < Math.min(classOf.length, cohort.first() + cohort.count());
                    worker++) {
                rules.add(shared);
                for (Rule rule : shared) {
                    if (rule.condition() instanceof Condition.Company company) {
                        addCompany(worker, company, rule.strength());
                    }
                }
            }
        }
        LineFrame frame = roster.frame(roster.staff().common());
        for (Wish wish : preferred ? roster.wishes() : List.<Wish>of()) {
            List<Rule> own = new ArrayList<>(rules.get(wish.worker()));
            own.add(wish.asBound().rule(frame));
            rules.set(wish.worker(), own);
        }
        return rules;
    }

    private void addCompany(int worker, Condition.Company company, Strength strength) {
        Bound bound = new Bound(
                Range.ANY,
                strength.hard() ? strength : Strength.preferred(strength.over(), 0),
                roster.staff().source());
        for (int value = 1; value < values; value++) {
            rows.add(new Row(
                    1L << value,
                    other -> other == worker ? -1 : company.members().contains(other) ? 1 : 0,
                    day -> day < company.past() ? null : bound,
                    null));
        }
    }

    private void fillSlots(int index) {
        Row row = rows.get(index);
        int most = row.requests() == null ? roster.workers() : roster.workers(row.requests());
        for (int day = 0, slot = index * days; day < days; day++, slot++) {
            Bound bound = row.bounds().apply(day);
            min[slot] = bound == null ? 0 : bound.range().min();
            max[slot] = bound == null ? most : Math.min(most, bound.range().max());
            under[slot] = bound == null || (min[slot] == 0 && row.requests() != null)
                    ? 0
                    : bound.isHard() ? HARD : bound.strength().under();
            over[slot] = bound == null || max[slot] == most
                    ? 0
                    : bound.isHard() ? HARD : bound.strength().over();
        }
    }

    private void classify(List<List<Rule>> rules, Deadline deadline) {
        LineCompiler compiler = new LineCompiler(roster, deadline);
        IdentityHashMap<List<Rule>, LineModel> byIdentity = new IdentityHashMap<>();
        Map<List<Rule>, LineModel> byRules = new HashMap<>();
        Map<List<Object>, Integer> classes = new HashMap<>();
        for (int line = 0; line < classOf.length; line++) {
            int worker = line;
            LineModel model =
                    byIdentity.computeIfAbsent(rules.get(line), own -> byRules.computeIfAbsent(own, compiler::compile));
            List<Integer> signs =
                    rows.stream().map(row -> row.sign().applyAsInt(worker)).toList();
            classOf[line] = classes.computeIfAbsent(List.of(model, signs), first -> {
                models.add(model);
                entries.add(entries(signs));
                return models.size() - 1;
            });
        }
    }

    private int[][] entries(List<Integer> signs) {
        int[][] byValue = new int[values][];
        Arrays.setAll(
                byValue,
                value -> IntStream.range(0, rows.size())
                        .filter(row ->
                                signs.get(row) != 0 && Kind.has(rows.get(row).values(), value))
                        .map(row -> signs.get(row) > 0 ? row * days : ~(row * days))
                        .toArray());
        return byValue;
    }

    public int lines() {
        return classOf.length;
    }

    public int slots() {
        return min.length;
    }

    /** Lines of one class have the same rules and count in the same rows. */
    public int classOf(int line) {
        return classOf[line];
    }

    public int classes() {
        return models.size();
    }

    public LineModel model(int line) {
        return models.get(classOf[line]);
    }

    /** For each value: the first slot of each row that it adds to, and the complement of that where it takes from it. */
    public int[][] entries(int line) {
        return entries.get(classOf[line]);
    }

    /** The requests that a slot stands for, or null if it is a rule of company. */
    public @Nullable Requests requests(int slot) {
        return rows.get(slot / days).requests();
    }

    /** What a slot counts. */
    public LowerBound.Tally tally(int slot) {
        Row row = rows.get(slot / days);
        return new LowerBound.Tally(
                row.values() & ((1L << values) - 1),
                IntStream.range(0, roster.workers())
                        .filter(worker -> row.sign().applyAsInt(worker) > 0)
                        .boxed()
                        .toList(),
                IntStream.range(0, roster.workers())
                        .filter(worker -> row.sign().applyAsInt(worker) < 0)
                        .findFirst()
                        .orElse(LowerBound.Tally.NOBODY));
    }

    /** Adds a line, so many times, to the sums of the slots. */
    public void count(int line, byte[] cells, int times, int[] sums) {
        int[][] own = entries(line);
        for (int cell = 0, day = 0; cell < cells.length; cell++, day = day + 1 == days ? 0 : day + 1) {
            for (int entry : own[cells[cell]]) {
                if (entry >= 0) {
                    sums[entry + day] += times;
                } else {
                    sums[~entry + day] -= times;
                }
            }
        }
    }

    /** By how much a slot with this sum is outside a range that is hard. */
    public int shortOrOver(int slot, int sum) {
        return (under[slot] == HARD ? Math.max(0, min[slot] - sum) : 0)
                + (over[slot] == HARD ? Math.max(0, sum - max[slot]) : 0);
    }

    /** What a slot with this sum costs under a range that is preferred. */
    public long cost(int slot, int sum) {
        return (under[slot] == HARD ? 0 : under[slot] * Math.max(0, min[slot] - sum))
                + (over[slot] == HARD ? 0 : over[slot] * Math.max(0, sum - max[slot]));
    }

    public Schedule schedule(List<WorkLine> lines) {
        List<Line> own = new ArrayList<>();
        for (WorkLine line : lines) {
            for (int first = 0; first < line.cells.length; first += days) {
                own.add(line.line(first, days));
            }
        }
        return Schedule.Lines.ofLines(own);
    }

    public List<WorkLine> lines(Schedule schedule) {
        List<WorkLine> lines = new ArrayList<>();
        for (int line = 0; line < lines(); line++) {
            byte[] cells = new byte[model(line).length];
            for (int first = 0; first < cells.length; first += days) {
                Line own = schedule.line(line + first / days);
                for (int day = 0; day < days; day++) {
                    cells[first + day] = (byte) own.value(day);
                }
            }
            lines.add(new WorkLine(model(line), cells));
        }
        return lines;
    }
}
