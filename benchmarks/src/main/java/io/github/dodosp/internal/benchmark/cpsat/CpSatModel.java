package io.github.dodosp.internal.benchmark.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.github.dodosp.internal.benchmark.support.WorkerConditions;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Rule;
import io.github.dodosp.internal.model.rule.Strength;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A roster as CP-SAT's users would write it: a Boolean for each worker, day and shift, clauses for runs and sequences,
 * linear rows for sums, and the preferred rules in the objective.
 */
public final class CpSatModel {

    /** With fewer, CP-SAT leaves out much of its portfolio, and is weaker even on two cores. */
    private static final int WORKERS = 8;

    static {
        Loader.loadNativeLibraries();
    }

    private final CpModel model = new CpModel();
    private final Penalties penalties = new Penalties(model);
    private final List<CellLiterals> cellsByWorker = new ArrayList<>();
    private final Roster roster;

    private CpSatModel(Roster roster, boolean preferred) {
        this.roster = roster;
        List<List<Rule>> rules = WorkerConditions.of(roster, preferred);
        List<long[]> allowed =
                rules.stream().map(own -> WorkerConditions.allowed(roster, own)).toList();
        int values = roster.shifts().values();
        if (roster.edges() == Edges.ROTATING) {
            long[] ring = allowed.stream().flatMapToLong(Arrays::stream).toArray();
            cellsByWorker.addAll(Collections.nCopies(roster.workers(), new CellLiterals(penalties, ring, values)));
        } else {
            allowed.forEach(line -> cellsByWorker.add(new CellLiterals(penalties, line, values)));
        }
        for (int worker = 0; worker < roster.workers(); worker++) {
            for (Rule rule : rules.get(worker)) {
                rule.condition().accept(new RulePoster(worker, rule.strength()));
            }
        }
        roster.rows().forEach(row -> postRequests(row, preferred));
    }

    /** Without an objective, for a verdict. */
    public static CpSatModel ofHardRules(Roster roster) {
        return new CpSatModel(roster, false);
    }

    /** With the cost as its objective. */
    public static CpSatModel withCosts(Roster roster) {
        CpSatModel costed = new CpSatModel(roster, true);
        costed.model.minimize(costed.cost());
        return costed;
    }

    public static CpSolver solver(Duration limit) {
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(WORKERS).setMaxTimeInSeconds(Math.max(0, limit.toMillis() / 1000.0));
        return solver;
    }

    LinearExpr cost() {
        return penalties.objective();
    }

    public CpModel model() {
        return model;
    }

    /** A literal that is true exactly if the worker has one of these values on the day. */
    public Literal has(int worker, int day, long values) {
        return cellsByWorker.get(worker).in(offset(worker) + day, values);
    }

    public Schedule schedule(Predicate<Literal> solution) {
        return Schedule.Lines.ofLines(IntStream.range(0, roster.workers())
                .mapToObj(worker ->
                        Line.of(roster.days(), day -> cellsByWorker.get(worker).value(offset(worker) + day, solution)))
                .toList());
    }

    private int offset(int worker) {
        return roster.edges() == Edges.ROTATING ? worker * roster.days() : 0;
    }

    private void postRequests(Requests row, boolean preferred) {
        for (int day = 0; day < roster.days(); day++) {
            Bound bound = row.at(day);
            if (bound != null && (preferred || bound.isHard())) {
                LinearExprBuilder cover = LinearExpr.newBuilder();
                for (int worker = 0; worker < roster.workers(); worker++) {
                    if (row.counts(worker)) {
                        cellsByWorker
                                .get(worker)
                                .terms(offset(worker) + day, row.kind().values())
                                .forEach(cover::add);
                    }
                }
                penalties.within(
                        cover.build(),
                        roster.workers(row),
                        bound.range().min(),
                        bound.range().max(),
                        bound.strength(),
                        1);
            }
        }
    }

    /** Posts one rule of one worker. */
    private final class RulePoster implements Condition.Visitor<RulePoster> {

        private final int worker;
        private final Strength strength;
        private final CellLiterals cells;

        RulePoster(int worker, Strength strength) {
            this.worker = worker;
            this.strength = strength;
            cells = cellsByWorker.get(worker);
        }

        /** A value that a hard rule forbids has no Boolean in the first place. */
        @Override
        public RulePoster cells(Condition.Cells condition) {
            if (!strength.hard()) {
                condition.days().stream()
                        .forEach(day -> penalties.forbid(
                                List.of(has(worker, day, ~condition.allowed())), strength, strength.over()));
            }
            return this;
        }

        @Override
        public RulePoster count(Condition.Count count) {
            new WindowConstraints(penalties, cells, offset(worker), roster.days(), strength).count(count);
            return this;
        }

        /** The runs of a rotation are posted once, with its first line. */
        @Override
        public RulePoster runLength(Condition.RunLength runs) {
            if (offset(worker) == 0) {
                new RunConstraints(penalties, cells, roster.edges().wraps(), runs, strength).post();
            }
            return this;
        }

        @Override
        public RulePoster sequence(Condition.Sequence sequence) {
            new SequenceConstraints(penalties, roster, cells, offset(worker), strength).sequence(sequence);
            return this;
        }

        @Override
        public RulePoster gap(Condition.Gap gap) {
            new SequenceConstraints(penalties, roster, cells, offset(worker), strength).gap(gap);
            return this;
        }

        @Override
        public RulePoster longestOff(Condition.LongestOff longest) {
            new WindowConstraints(penalties, cells, offset(worker), roster.days(), strength).longestOff(longest);
            return this;
        }

        @Override
        public RulePoster company(Condition.Company company) {
            for (int day = 0; day < roster.days(); day++) {
                for (int shift = 1; shift < roster.shifts().values(); shift++) {
                    List<Literal> alone = new ArrayList<>(List.of(has(worker, day, 1L << shift)));
                    for (int other : company.members()) {
                        if (other != worker) {
                            alone.add(has(other, day, 1L << shift).not());
                        }
                    }
                    penalties.forbid(alone, strength, strength.over());
                }
            }
            return this;
        }
    }
}
