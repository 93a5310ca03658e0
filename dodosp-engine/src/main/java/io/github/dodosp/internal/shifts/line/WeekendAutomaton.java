package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.rule.Quantity;
import io.github.dodosp.internal.model.rule.Strength;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Remembers whether a weekend has had a day on and a day off so far, so that its last day can be counted. */
final class WeekendAutomaton extends Automaton {
    /** A weekend with a day on ends. */
    static final int WORKED = 1;

    /** A weekend with a day on and a day off ends. */
    static final int SPLIT = 2;

    private static final int INSIDE = 1;
    private static final int LAST = 2;
    private static final int HAD_ON = 1;
    private static final int HAD_OFF = 2;

    private WeekendAutomaton() {
        super(Strength.HARD);
    }

    static Use of(Collection<Quantity.Weekend> weekends, int days, Pool pool) {
        int[] letters = new int[days];
        for (Quantity.Weekend weekend : weekends) {
            Arrays.fill(letters, weekend.first(), weekend.end(), INSIDE);
            letters[weekend.end() - 1] = LAST;
        }
        return new Use(pool.shared(WeekendAutomaton.class, List.of(), WeekendAutomaton::new), 0, letters);
    }

    /** Whether a weekend goes on after a day with this letter. */
    static boolean goesOn(int letter) {
        return letter == INSIDE;
    }

    /** {@link #WORKED} and {@link #SPLIT}, for a day with this value. */
    static int flags(int letter, int state, int value) {
        int had = state | (value == Line.OFF ? HAD_OFF : HAD_ON);
        return letter != LAST || (had & HAD_ON) == 0 ? 0 : (had & HAD_OFF) == 0 ? WORKED : WORKED | SPLIT;
    }

    @Override
    int step(int letter, int state, int value, int weekend) {
        return letter == INSIDE ? state | (value == Line.OFF ? HAD_OFF : HAD_ON) : 0;
    }

    @Override
    int neutral() {
        return 0;
    }

    @Override
    Object signature(int value) {
        return value == Line.OFF;
    }
}
