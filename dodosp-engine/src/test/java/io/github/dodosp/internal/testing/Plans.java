package io.github.dodosp.internal.testing;

import io.github.dodosp.internal.analysis.replan.Past;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.source.SourceRef;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Committed schedules and their past, from lines such as {@code "110"}. */
public final class Plans {
    private Plans() {}

    public static Past past(int days, String... lines) {
        return past(
                days,
                lines[0].length(),
                Schedule.Lines.of(Arrays.stream(lines).map(Plans::days).toList()));
    }

    public static Past past(int days, int length, Schedule schedule) {
        IntFunction<SourceRef> rows = worker -> new SourceRef("test.lock.csv", worker + 2, 1, "row " + worker);
        return new Past(CommittedSchedule.of(schedule, length, rows), days, rows);
    }

    public static DaySet days(String line) {
        return DaySet.where(line.length(), day -> line.charAt(day) == '1');
    }

    public static List<String> lines(Schedule schedule, int days) {
        return IntStream.range(0, schedule.workers())
                .mapToObj(worker -> IntStream.range(0, days)
                        .mapToObj(day -> schedule.daysOn(worker).contains(day) ? "1" : "0")
                        .collect(Collectors.joining()))
                .toList();
    }
}
