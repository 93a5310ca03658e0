package io.github.dodosp.internal.benchmark.timefold;

import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Strength;

/** Scores the lengths of runs. A change is scored from the runs that touch its day or a neighbour. */
final class RunScore implements LineScore {

    private final Condition.RunLength runs;
    private final Strength strength;
    private final int[] line;
    private final Penalty penalty;

    RunScore(Condition.RunLength runs, Strength strength, int[] line, Penalty penalty) {
        this.runs = runs;
        this.strength = strength;
        this.line = line;
        this.penalty = penalty;
        score(0, line.length - 1, 1);
    }

    @Override
    public void changed(int day, int old) {
        int value = line[day];
        if (Kind.has(runs.values(), old) != member(day)) {
            int from = Math.max(0, day - 1);
            int to = Math.min(line.length - 1, day + 1);
            line[day] = old;
            score(from, to, -1);
            line[day] = value;
            score(from, to, 1);
        }
    }

    private void score(int from, int to, long sign) {
        int carried = runs.start().length();
        if (from == 0 && carried > 0 && !member(0)) {
            penalty.add(strength, sign * Math.max(0, runs.range().min() - carried), 0);
        }
        int first = from;
        while (first > 0 && member(first) && member(first - 1)) {
            first--;
        }
        while (first <= to) {
            int end = first;
            while (end < line.length && member(end)) {
                end++;
            }
            if (end > first) {
                scoreRun(first, end, sign);
            }
            first = end + 1;
        }
    }

    private void scoreRun(int first, int end, long sign) {
        Condition.RunLength.Start start = runs.start();
        boolean mayGoOn = (first == 0 && start.open()) || (end == line.length && runs.openEnd());
        int length = end - first + (first == 0 ? start.length() : 0);
        int earlier = first == 0 ? start.counted() : 0;
        int counted = earlier
                + end
                - first
                - (runs.uncounted().isEmpty() ? 0 : runs.uncounted().count(first, end));
        penalty.add(
                strength,
                mayGoOn ? 0 : sign * Math.max(0, runs.range().min() - length),
                sign * Math.max(0, counted - Math.max(runs.range().max(), earlier)));
    }

    private boolean member(int day) {
        return Kind.has(runs.values(), line[day]);
    }
}
