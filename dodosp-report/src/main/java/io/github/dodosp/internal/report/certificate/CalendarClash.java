package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Limit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A worker's fixed days against its bounds on weeks and weekends. */
final class CalendarClash {
    private final Horizon horizon;
    private final DaySet leave;
    private final Range window;
    private final List<Limit> limits;
    private final @Nullable FixedDayRule[] fixed;

    CalendarClash(Horizon horizon, WorkerRules rules, Certificate.Worker clash) {
        this.horizon = horizon;
        limits = clash.limits();
        window = Objects.requireNonNullElse(clash.window(), Range.ANY);
        leave = rules.leave();
        fixed = LimitWords.fixed(limits, rules, horizon.days());
    }

    Optional<String> sentence() {
        return weeks().or(this::weekends).or(this::splitWeekends);
    }

    private boolean isFixed(int day, boolean on) {
        return window.contains(day) && ClashConclusion.isFixed(fixed[day], on);
    }

    private boolean hasFixed(int weekendStart, boolean on) {
        return horizon.weekendFrom(weekendStart).anyMatch(day -> isFixed(day, on));
    }

    private Optional<String> weeks() {
        Range allowed = LimitWords.range(limits, OnOffMeasure.ON_PER_WEEK);
        for (int start = horizon.startOfWeek(0); start < horizon.days(); start += 7) {
            int first = Math.max(0, start);
            int[] days = IntStream.range(first, Math.min(horizon.days(), start + 7))
                    .filter(day -> !leave.contains(day))
                    .toArray();
            long on = Arrays.stream(days).filter(day -> isFixed(day, true)).count();
            long free = Arrays.stream(days).filter(day -> !isFixed(day, false)).count();
            long due = allowed.min() - (7L - days.length);
            String week = " in the week of " + new DayPhrases(horizon).day(first);
            if (on > allowed.max()) {
                return Optional.of("That makes " + Words.count(on, "day") + " on" + week + ", which is "
                        + (on - allowed.max()) + " too many.");
            }
            if (free < due) {
                return Optional.of("That leaves " + Words.count(free, "day") + " to work" + week + ", where " + due
                        + (due == 1 ? " is" : " are") + " due.");
            }
        }
        return Optional.empty();
    }

    private Optional<String> weekends() {
        Range allowed = LimitWords.range(limits, OnOffMeasure.WEEKENDS_ON);
        long all = horizon.weekendStarts().count();
        long on = horizon.weekendStarts().filter(day -> hasFixed(day, true)).count();
        long free = horizon.weekendStarts()
                .filter(day -> !horizon.weekendFrom(day).allMatch(each -> isFixed(each, false)))
                .count();
        if (Math.max(
                        allowed.min(),
                        LimitWords.range(limits, OnOffMeasure.SPLIT_WEEKENDS).min())
                > all) {
            return Optional.of("But the roster has only " + Words.count(all, "whole weekend") + ".");
        }
        if (on > allowed.max()) {
            return Optional.of("That makes " + Words.count(on, "weekend") + " on, which is " + (on - allowed.max())
                    + " too many.");
        }
        return free < allowed.min()
                ? Optional.of("That leaves " + free + " of the roster's " + Words.count(all, "weekend") + " to work.")
                : Optional.empty();
    }

    private Optional<String> splitWeekends() {
        long split = horizon.weekendStarts()
                .filter(day -> hasFixed(day, true) && hasFixed(day, false))
                .count();
        long over =
                split - LimitWords.range(limits, OnOffMeasure.SPLIT_WEEKENDS).max();
        return over > 0
                ? Optional.of("That splits " + Words.count(split, "weekend") + ", which is " + over + " too many.")
                : Optional.empty();
    }
}
