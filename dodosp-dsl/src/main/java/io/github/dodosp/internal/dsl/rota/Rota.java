package io.github.dodosp.internal.dsl.rota;

import io.github.dodosp.internal.dsl.schedule.layout.ClockTimes;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A rota as a file shows it, without a spec. Its days follow each other; one that the file leaves out is off for all.
 *
 * @param title the text above the header, if there is any
 * @param firstDate null where the file has no dates and no hint gave one
 * @param firstWeekday that of the first date, or the first that the file names; null where neither is known
 * @param workers in the file's order
 * @param shifts the codes in the file's own spelling; none for a rota that has only on and off
 * @param notes what was assumed or skipped, each a phrase without a capital or a full stop
 * @param times by code, the clock times that the code itself, a key, a heading or a list gives
 */
public record Rota(
        @Nullable String title,
        @Nullable LocalDate firstDate,
        @Nullable DayOfWeek firstWeekday,
        int days,
        List<Worker> workers,
        List<String> shifts,
        List<String> notes,
        Map<String, ClockTimes> times) {
    public static final int LEAVE = -1;
    public static final int OFF = 0;

    /** A day on in a rota without shifts. In one with shifts, it is the first of them. */
    public static final int ON = 1;

    /**
     * One person's days.
     *
     * @param cells for each day {@link #LEAVE}, {@link #OFF}, or the place of its code in {@link #shifts}, counted from 1
     */
    public record Worker(String name, List<Integer> cells) {
        public Worker {
            cells = List.copyOf(cells);
        }
    }

    public Rota {
        workers = List.copyOf(workers);
        shifts = List.copyOf(shifts);
        notes = List.copyOf(notes);
        times = Map.copyOf(times);
    }

    /** One that has no clock times. */
    public Rota(
            @Nullable String title,
            @Nullable LocalDate firstDate,
            @Nullable DayOfWeek firstWeekday,
            int days,
            List<Worker> workers,
            List<String> shifts,
            List<String> notes) {
        this(title, firstDate, firstWeekday, days, workers, shifts, notes, Map.of());
    }

    /** See {@link Worker#cells}. */
    public int cell(int worker, int day) {
        return workers.get(worker).cells().get(day);
    }
}
