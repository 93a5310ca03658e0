package io.github.dodosp.internal.dsl.learn;

import io.github.dodosp.internal.model.basic.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What one measure came to in each run, week or other case of a rota. */
final class Sample {
    /** So many cases show a rule, and fewer only hint at one. */
    static final int ENOUGH = 10;

    /** A limit is nearly always kept if at most one case in so many breaks it. */
    private static final int RARE = 12;

    /** Beyond a limit, cases are fewer by this factor than at it. A tail that only thins out shows no limit. */
    private static final int DROP = 4;

    /** The number that a minimum is held against and the one for a maximum, which differ where there is leave. */
    private record Case(int forMin, int forMax) {}

    private final List<Case> cases = new ArrayList<>();

    void add(int forMin, int forMax) {
        cases.add(new Case(forMin, forMax));
    }

    /** A case that no minimum applies to, such as a run that the rota's edge cuts. */
    void addCut(int value) {
        add(Range.NO_MAX, value);
    }

    int size() {
        return cases.size();
    }

    int uncut() {
        return count(each -> each.forMin() != Range.NO_MAX);
    }

    /** 0 if every case is cut. */
    int min() {
        return cases.stream()
                .mapToInt(Case::forMin)
                .filter(value -> value != Range.NO_MAX)
                .min()
                .orElse(0);
    }

    int max() {
        return cases.stream().mapToInt(Case::forMax).max().orElse(0);
    }

    int atMin() {
        int min = min();
        return count(each -> each.forMin() == min);
    }

    int atMax() {
        int max = max();
        return count(each -> each.forMax() == max);
    }

    int keeping(Range range) {
        return count(each -> each.forMin() >= range.min() && each.forMax() <= range.max());
    }

    /** The maximum that all but a few cases keep, or that of all if there is none. */
    int usualMax() {
        int usual = max();
        for (int limit = usual - 1; limit >= 0; limit--) {
            int over = size() - keeping(new Range(0, limit));
            if (over * RARE > size()) {
                break;
            }
            int at = limit;
            usual = count(each -> each.forMax() == at) >= 2 * DROP * over ? limit : usual;
        }
        return usual;
    }

    /** The same for the minimum. */
    int usualMin() {
        int usual = min();
        for (int limit = usual + 1; limit <= max(); limit++) {
            int under = size() - keeping(new Range(limit, Range.NO_MAX));
            if (under * RARE > uncut()) {
                break;
            }
            int at = limit;
            usual = count(each -> each.forMin() == at) >= DROP * under ? limit : usual;
        }
        return usual;
    }

    /** As in "kept by 52 of 54 runs". */
    String evidence(Range range, String plural) {
        int kept = keeping(range);
        return "kept by " + (kept == size() ? "all " : kept + " of ") + size() + " " + plural;
    }

    private int count(Predicate<Case> test) {
        return (int) cases.stream().filter(test).count();
    }
}
