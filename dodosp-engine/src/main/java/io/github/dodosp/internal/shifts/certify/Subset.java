package io.github.dodosp.internal.shifts.certify;

import io.github.dodosp.internal.shifts.line.Segment;
import io.github.dodosp.internal.verdict.LowerBound;
import java.util.ArrayList;
import java.util.List;

/** The schedules for which some questions have given answers. It is immutable. */
public final class Subset {
    /** One answer. */
    private record Answer(LowerBound.Question question, boolean yes) {}

    public static final Subset ALL = new Subset(List.of());

    private final List<Answer> answers;

    private Subset(List<Answer> answers) {
        this.answers = answers;
    }

    public Subset with(LowerBound.Question question, boolean yes) {
        List<Answer> more = new ArrayList<>(answers);
        more.add(new Answer(question, yes));
        return new Subset(more);
    }

    /** Takes from a whole line the values that the answers rule out, and tells whether any answer is about it. */
    public boolean restrict(int line, Segment whole) {
        boolean any = false;
        for (Answer answer : answers) {
            if (answer.question() instanceof LowerBound.HasValue has) {
                // In a rotation the one line has the days of all workers.
                int cell = (has.worker() - line) * whole.model.days + has.day();
                if (cell >= 0 && cell < whole.length) {
                    whole.allowed[cell] &= answer.yes() ? has.values() : ~has.values();
                    any = true;
                }
            }
        }
        return any;
    }

    /** Narrows the range of each slot to what the answers allow. */
    public void restrict(int days, int[] low, int[] high) {
        for (Answer answer : answers) {
            if (answer.question() instanceof LowerBound.AtMost atMost) {
                int slot = atMost.tally() * days + atMost.day();
                high[slot] = answer.yes() ? Math.min(high[slot], atMost.most()) : high[slot];
                low[slot] = answer.yes() ? low[slot] : Math.max(low[slot], atMost.most() + 1);
            }
        }
    }
}
