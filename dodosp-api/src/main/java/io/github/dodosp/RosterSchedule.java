package io.github.dodosp;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shifts;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Who works when. It is immutable, and its lists are made as they are read, so a large one takes little memory. */
public final class RosterSchedule {
    /** What a worker does on a day. Later releases may add to these. */
    public enum Duty {
        /** Works. */
        ON,
        /** Does not work, or is not employed. */
        OFF,
        /** Is on leave. */
        LEAVE
    }

    /**
     * One day of one worker.
     *
     * @param day its number, from 1
     * @param date empty in a roster without dates
     * @param duty what the worker does
     * @param shift its name, on a day on in a roster that has shifts
     */
    public record Cell(int day, Optional<LocalDate> date, Duty duty, Optional<String> shift) {}

    private final Roster roster;
    private final Schedule schedule;

    RosterSchedule(Roster roster, Schedule schedule) {
        this.roster = roster;
        this.schedule = schedule;
    }

    /** {@return the workers' names, in the order of the spec} */
    public List<String> workers() {
        return view(roster.workers(), roster.staff()::name);
    }

    /** {@return the number of days} */
    public int days() {
        return roster.days();
    }

    /**
     * Gives one worker's days.
     *
     * @param worker a name as {@link #workers()} spells it
     * @return a cell for each day, in order
     * @throws IllegalArgumentException if there is no such worker
     */
    public List<Cell> row(String worker) {
        int index = roster.staff().indexOf(worker);
        if (index < 0) {
            throw new IllegalArgumentException("there is no worker \"" + worker + "\"");
        }
        return row(index);
    }

    private List<Cell> row(int worker) {
        Line line = schedule.line(worker);
        DaySet leave = roster.staff().cohortOf(worker).rules().shownLeave();
        Shifts shifts = roster.shifts();
        return view(days(), day -> {
            int value = line.value(day);
            return new Cell(
                    day + 1,
                    roster.horizon().date(day),
                    value != Line.OFF ? Duty.ON : leave.contains(day) ? Duty.LEAVE : Duty.OFF,
                    shifts.isKnown(value) ? Optional.of(shifts.of(value).name()) : Optional.empty());
        });
    }

    private List<List<Cell>> rows() {
        return view(roster.workers(), this::row);
    }

    private static <T> List<T> view(int size, IntFunction<T> items) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return items.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** Two schedules are equal if they have the same workers and cells. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RosterSchedule that && workers().equals(that.workers()) && rows().equals(that.rows());
    }

    @Override
    public int hashCode() {
        return 31 * roster.workers() + row(0).hashCode();
    }

    @Override
    public String toString() {
        return "RosterSchedule[workers=" + roster.workers() + ", days=" + days() + "]";
    }
}
