package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.model.rule.Window;
import io.github.dodosp.internal.support.OutOfBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/** For a rule on windows. Its state has a number for each window that is open, oldest first. A letter lists those windows. */
abstract class WindowAutomaton extends Automaton {
    /** Stands for a window that will be within its range whatever follows. */
    static final int SAFE = -1;

    private static final int BROKEN = -2;
    private static final int FIELDS = 6;
    private static final int CONTINUED = -1;
    private static final long MOST_LISTED = 4_000_000;

    private final Tuples states = new Tuples();
    private final Tuples letters = new Tuples();

    WindowAutomaton(Strength strength) {
        super(strength);
    }

    /** A window's number after one more day that counts. */
    abstract int add(int number, int value, int weekend);

    /** The number with what can no longer matter taken out, {@link #SAFE}, or less than that if a hard rule must break. */
    abstract int reduce(int number, int min, int max, int daysLeft);

    /** Charges for a window that ends, and tells whether the line may go on. */
    abstract boolean close(int number, int min, int max);

    static int broken() {
        return BROKEN;
    }

    /**
     * @param opening a window's number before its first day in the roster
     * @param counted the days that can change a number
     */
    final Use use(List<Window> windows, ToIntFunction<Window> opening, DaySet counted, int days) {
        if (windows.stream()
                        .mapToLong(window -> window.end() - Math.max(0, window.first()))
                        .sum()
                > MOST_LISTED) {
            throw new OutOfBudget();
        }
        List<List<int[]>> byDay = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            byDay.add(new ArrayList<>());
        }
        for (Window window : windows) {
            int left = 0;
            for (int day = window.end() - 1; day >= Math.max(0, window.first()); day--) {
                int counts = counted.contains(day % days) ? 1 : 0;
                byDay.get(day % days).add(new int[] {
                    day == Math.max(0, window.first()) ? opening.applyAsInt(window) : CONTINUED,
                    window.min(),
                    window.max(),
                    left,
                    counts,
                    day == window.end() - 1 ? 1 : 0,
                    window.first() - day
                });
                left += counts;
            }
        }
        int[] numbers = new int[days];
        for (int day = 0; day < days; day++) {
            List<int[]> open = byDay.get(day);
            open.sort(Comparator.comparingInt(window -> window[FIELDS]));
            int[] letter = new int[FIELDS * open.size()];
            for (int index = 0; index < open.size(); index++) {
                System.arraycopy(open.get(index), 0, letter, FIELDS * index, FIELDS);
            }
            numbers[day] = letters.number(letter);
        }
        return new Use(this, neutral(), numbers);
    }

    @Override
    final int step(int letter, int state, int value, int weekend) {
        int[] open = letters.get(letter);
        int[] before = states.get(state);
        int[] after = new int[open.length / FIELDS];
        int read = 0;
        int written = 0;
        int length = 0;
        for (int at = 0; at < open.length; at += FIELDS) {
            int number = open[at] != CONTINUED ? open[at] : read < before.length ? before[read++] : SAFE;
            number = number == SAFE || open[at + 4] == 0 ? number : add(number, value, weekend);
            if (open[at + 5] == 1) {
                if (number != SAFE && !close(number, open[at + 1], open[at + 2])) {
                    return DEAD;
                }
                continue;
            }
            number = number == SAFE ? SAFE : reduce(number, open[at + 1], open[at + 2], open[at + 3]);
            if (number == BROKEN) {
                return DEAD;
            }
            after[written++] = number;
            length = number == SAFE ? length : written;
        }
        return states.number(Arrays.copyOf(after, length));
    }

    @Override
    final int neutral() {
        return states.number();
    }
}
