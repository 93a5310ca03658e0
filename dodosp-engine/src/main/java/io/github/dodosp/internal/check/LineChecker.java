package io.github.dodosp.internal.check;

import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.measure.LineFrame;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds lines against the rules of one cohort. */
final class LineChecker {
    private final Roster roster;
    private final Schedule schedule;
    private final WorkerRules rules;
    private final List<Rule> lowered = new ArrayList<>();
    private final @Nullable FixedDayRule[] fixed;
    private final Findings findings;

    LineChecker(Roster roster, Schedule schedule, WorkerRules rules, Findings findings) {
        this.roster = roster;
        this.schedule = schedule;
        this.rules = rules;
        this.findings = findings;
        fixed = rules.fixedByDay(roster.days());
        LineFrame frame = roster.frame(rules);
        for (BoundedMeasure each : rules.bounds()) {
            lowered.add(each.rule(frame));
        }
    }

    /** Reports at least every broken rule that involves one of the days {@code from} to {@code to}, for workers who share a line. */
    void check(int worker, int sharing, LineCells cells, int from, int to) {
        checkFixed(worker, cells, from, to);
        for (int index = 0; index < lowered.size(); index++) {
            lowered.get(index)
                    .condition()
                    .accept(new Pass(rules.bounds().get(index), worker, sharing, cells, 0, from, to));
        }
    }

    /** Reports at least every broken rule that involves one of these days, which must be in ascending order. */
    void checkDays(int worker, LineCells cells, int[] days) {
        int last = cells.days - 1;
        for (int index = 0; index < days.length && !rules.fixed().isEmpty(); index++) {
            checkFixed(worker, cells, Math.max(0, days[index] - 1), Math.min(last, days[index] + 1));
        }
        for (int index = 0; index < lowered.size(); index++) {
            Condition condition = lowered.get(index).condition();
            Pass pass = new Pass(rules.bounds().get(index), worker, 1, cells, 0, days[0], days[days.length - 1]);
            if (condition instanceof Condition.RunLength runs && !cells.wraps) {
                RunChecker checker = new RunChecker(runs, cells, pass);
                for (int day : days) {
                    checker.check(Math.max(0, day - 1), Math.min(last, day + 1));
                }
            } else {
                condition.accept(pass);
            }
        }
    }

    /** Runs belong to no single line of a rotation, so they are checked once, after all lines. */
    void checkRotation(LineCells cells) {
        for (int line = 0; line <= roster.workers(); line++) {
            for (int index = 0; index < lowered.size(); index++) {
                Condition condition = lowered.get(index).condition();
                if ((condition instanceof Condition.RunLength) == (line == roster.workers())) {
                    condition.accept(new Pass(
                            rules.bounds().get(index),
                            0,
                            1,
                            cells,
                            line % roster.workers() * cells.days,
                            0,
                            cells.days - 1));
                }
            }
        }
    }

    private void checkFixed(int worker, LineCells cells, int from, int to) {
        int day = from;
        while (day <= to) {
            FixedDayRule rule = fixed[day];
            int last = day;
            if (rule != null && rule.kind() != FixedDayRule.Kind.EXCUSED && breaks(rule, cells.value(day))) {
                while (last < to && rule.equals(fixed[last + 1]) && breaks(rule, cells.value(last + 1))) {
                    last++;
                }
                findings.broken(new Violation.FixedDay(worker, day, last, rule));
            }
            day = last + 1;
        }
    }

    private static boolean breaks(FixedDayRule rule, int value) {
        return (value != Line.OFF) != (rule.kind() == FixedDayRule.Kind.ON);
    }

    /** One bound, held against one line. */
    private final class Pass implements Condition.Visitor<Pass>, BreachSink {
        private final BoundedMeasure bounded;
        private final int worker;
        private final int sharing;
        private final LineCells cells;
        private final int offset;
        private final int from;
        private final int to;

        Pass(BoundedMeasure bounded, int worker, int sharing, LineCells cells, int offset, int from, int to) {
            this.bounded = bounded;
            this.worker = worker;
            this.sharing = sharing;
            this.cells = cells;
            this.offset = offset;
            this.from = from;
            this.to = to;
        }

        @Override
        public Pass cells(Condition.Cells condition) {
            new SequenceChecker(cells, offset, this).cells(condition);
            return this;
        }

        @Override
        public Pass count(Condition.Count count) {
            new WindowChecker(cells, offset, from, to, this).count(count);
            return this;
        }

        @Override
        public Pass runLength(Condition.RunLength runs) {
            new RunChecker(runs, cells, this).check(from, to);
            return this;
        }

        @Override
        public Pass sequence(Condition.Sequence sequence) {
            new SequenceChecker(cells, offset, this).sequence(sequence);
            return this;
        }

        @Override
        public Pass gap(Condition.Gap gap) {
            new SequenceChecker(cells, offset, this).gap(gap);
            return this;
        }

        @Override
        public Pass longestOff(Condition.LongestOff longest) {
            new WindowChecker(cells, offset, from, to, this).longestOff(longest);
            return this;
        }

        /** Workers who share a line are all in the group or all outside it, so the first stands for them. */
        @Override
        public Pass company(Condition.Company company) {
            List<Line> others = company.members().stream()
                    .filter(other -> other != worker)
                    .map(schedule::line)
                    .toList();
            for (int day = company.past(); day < cells.days; day++) {
                int at = day;
                int value = cells.value(day);
                if (value != Line.OFF && others.stream().noneMatch(other -> other.value(at) == value)) {
                    broken(day, day, 1);
                }
            }
            return this;
        }

        /** In a rotation it is reported for the worker in whose line it begins. */
        @Override
        public void accept(int first, int last, long value, long min, long max, long under, long over) {
            boolean inHistory = first < 0 && !cells.wraps;
            int start = inHistory ? 0 : Math.floorMod(first, cells.length);
            Breach breach = new Breach(
                    inHistory ? first : start % cells.days,
                    last % cells.days,
                    value,
                    min,
                    max,
                    inHistory ? valueBefore(first) : cells.value(first),
                    cells.value(last));
            findings.add(
                    new Violation.OutOfBounds(
                            worker + start / cells.days,
                            bounded.measure(),
                            breach,
                            bounded.bound().source()),
                    bounded.bound().strength(),
                    under * sharing,
                    over * sharing);
        }

        private int valueBefore(int day) {
            History before = rules.before();
            return before == null ? Line.OFF : before.valueOn(day);
        }
    }
}
