package io.github.dodosp.internal.reference;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rules on days in a row, each as the manual words it. */
final class SequenceRules {
    private SequenceRules() {}

    static LineRule consecutive(DayKind kind, Limits limits) {
        return LineRule.ranged("consecutive " + kind.name(), limits.text(), (line, price) -> {
            int length = line.length();
            if (line.wraps() && IntStream.range(0, length).allMatch(day -> kind.has(line.value(day)))) {
                return limits.max() == Limits.NO_MAX ? 0 : price.over() * counted(line, 0, length);
            }
            boolean open = line.setting.edges().equals("open");
            long cost = 0;
            for (int first = -line.history(); first < length; first++) {
                if (!begins(line, kind, first)) {
                    continue;
                }
                int end = first;
                while ((line.wraps() || end < length) && kind.has(line.value(end))) {
                    end++;
                }
                // A run that ends on the eve of day 1 is still judged, since day 1 could have gone on with it.
                if (end >= 0) {
                    boolean mayBeLonger = open && (end == length || (first == 0 && line.history() == 0));
                    cost += mayBeLonger ? 0 : price.of(end - first, limits.min(), Limits.NO_MAX);
                    cost += price.of(counted(line, first, end), 0, Math.max(limits.max(), -first));
                }
            }
            return cost;
        });
    }

    private static int counted(Timeline line, int first, int end) {
        int days = 0;
        for (int day = first; day < end; day++) {
            days += line.isLeave(day) ? 0 : 1;
        }
        return days;
    }

    private static boolean begins(Timeline line, DayKind kind, int day) {
        return kind.has(line.value(day))
                && ((!line.wraps() && day == -line.history()) || !kind.has(line.value(day - 1)));
    }

    static LineRule starts(DayKind kind, DayList days) {
        return LineRule.daily(null, "starts " + kind.name() + ": " + days.text(), (line, day) -> {
            boolean beganEarlier =
                    day == 0 && line.history() == 0 && line.setting.edges().equals("open");
            return begins(line, kind, day) && !beganEarlier && !days.has(line.inLine(day));
        });
    }

    static LineRule never(List<DayKind> steps) {
        String text = "never: " + steps.stream().map(DayKind::name).collect(Collectors.joining(" then "));
        return LineRule.daily(null, text, (line, last) -> {
            int first = last + 1 - steps.size();
            boolean matches = line.wraps() || first >= -line.history();
            for (int step = 0; matches && step < steps.size(); step++) {
                matches = steps.get(step).has(line.value(first + step));
            }
            return matches;
        });
    }

    static LineRule rest(Limits limits) {
        return LineRule.ranged("rest", limits.inHours(), (line, price) -> {
            long cost = 0;
            for (int day = -line.history(); day < line.length(); day++) {
                int next = line.nextShift(day);
                if (line.isOn(day) && line.value(day) != Timeline.UNKNOWN && next >= 0 && next != Integer.MAX_VALUE) {
                    List<Setting.ClockShift> shifts = line.setting.shifts();
                    int rest = (next - day) * 24 * 60
                            + shifts.get(line.value(next) - 1).start()
                            - shifts.get(line.value(day) - 1).end();
                    cost += rest < limits.min() ? price.under() : rest > limits.max() ? price.over() : 0;
                }
            }
            return cost;
        });
    }

    static LineRule offAfter(DayKind kind, Limits limits) {
        return LineRule.ranged("off after " + kind.name(), limits.text(), (line, price) -> {
            long cost = 0;
            for (int day = -line.history(); day < line.length(); day++) {
                int next = line.nextShift(day);
                if (kind.has(line.value(day))
                        && next >= 0
                        && next != Integer.MAX_VALUE
                        && !kind.has(line.value(day + 1))) {
                    cost += price.of(next - day - 1, limits.min(), limits.max());
                }
            }
            return cost;
        });
    }

    static LineRule only(List<DayKind> kinds) {
        String text = "only: " + kinds.stream().map(DayKind::name).collect(Collectors.joining(", "));
        DayKind allowed = kinds.stream().reduce(DayKind.OFF, DayKind::or);
        return LineRule.daily("only", text, (line, day) -> !allowed.has(line.value(day)));
    }

    /** Leave wins, since the generator names a day of leave here by its weekday alone. */
    static LineRule must(DayKind kind, DayList days) {
        return LineRule.daily(
                null,
                kind.name() + ": " + days.text(),
                (line, day) -> days.has(day) && !line.isLeave(day) && !kind.has(line.value(day)));
    }
}
