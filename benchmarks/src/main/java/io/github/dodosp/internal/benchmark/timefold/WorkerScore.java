package io.github.dodosp.internal.benchmark.timefold;

import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Rule;
import io.github.dodosp.internal.model.rule.Strength;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Scores one worker's line. It starts empty, and a change goes only to the rules that look at its day. */
final class WorkerScore {

    private final int[] line;
    private final Penalty penalty;
    private final List<List<LineScore>> scoresByDay = new ArrayList<>();

    WorkerScore(int days, List<Rule> rules, Penalty penalty) {
        this.penalty = penalty;
        line = new int[days];
        IntStream.range(0, days).forEach(day -> scoresByDay.add(new ArrayList<>()));
        rules.forEach(this::register);
    }

    int value(int day) {
        return line[day];
    }

    void set(int day, int value) {
        int old = line[day];
        line[day] = value;
        for (LineScore score : scoresByDay.get(day)) {
            score.changed(day, old);
        }
    }

    private void register(Rule rule) {
        Strength strength = rule.strength();
        if (rule.condition() instanceof Condition.Cells cells) {
            // The hard ones are in the cells' value ranges.
            if (!strength.hard()) {
                Condition.Sequence denied = new Condition.Sequence(List.of(~cells.allowed()), cells.days(), List.of());
                watch(cells.days().stream(), new SequenceScore(denied, strength, line, penalty));
            }
        } else if (rule.condition() instanceof Condition.Sequence sequence) {
            watch(IntStream.range(0, line.length), new SequenceScore(sequence, strength, line, penalty));
        } else if (rule.condition() instanceof Condition.RunLength runs) {
            watch(IntStream.range(0, line.length), new RunScore(runs, strength, line, penalty));
        } else if (rule.condition() instanceof Condition.Count count) {
            WindowScore.register(
                    count,
                    strength,
                    line,
                    penalty,
                    (day, score) -> scoresByDay.get(day).add(score));
        } else {
            throw new IllegalArgumentException("the Timefold model takes no rest, off after, longest off or with");
        }
    }

    private void watch(IntStream days, LineScore score) {
        days.forEach(day -> scoresByDay.get(day).add(score));
    }
}
