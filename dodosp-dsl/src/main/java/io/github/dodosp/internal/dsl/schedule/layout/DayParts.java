package io.github.dodosp.internal.dsl.schedule.layout;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the columns into which each day of a header is parted. */
final class DayParts {

    private DayParts() {}

    /** Each day has several columns if its heading is merged over them, or if they have a start and an end. */
    static int count(DayRow days, List<Strip> lanes) {
        List<String> texts = days.texts();
        List<String> distinct = HeadingKind.withoutRepeats(texts);
        int times = texts.size() / distinct.size();
        if (times > 1
                && distinct.size() > 1
                && days.last() - days.first() + 1 == distinct.size() * times
                && IntStream.range(0, texts.size()).allMatch(at -> texts.get(at).equals(distinct.get(at / times)))) {
            return times;
        }
        int step = days.size() > 1 ? days.positions().get(1) - days.first() : 1;
        boolean spaced = step > 1
                && days.positions().stream()
                        .allMatch(at -> (at - days.first()) % step == 0
                                && days.strip().cell(at + 1).isEmpty());
        return spaced
                        && (labels(days.positions(), step, lanes) != null
                                || lanes.stream()
                                        .limit(DaysAcross.ROWS_SEARCHED)
                                        .anyMatch(lane -> days.positions().stream()
                                                .anyMatch(at ->
                                                        ClockTimes.between(lane.cell(at), lane.cell(at + 1)) != null)))
                ? step
                : 1;
    }

    /** A lane just below the header that has the same shifts, such as `AM` and `PM`, under every day. */
    static @Nullable Strip labels(List<Integer> positions, int parts, List<Strip> lanes) {
        for (Strip lane : lanes.subList(0, parts > 1 ? Math.min(2, lanes.size()) : 0)) {
            List<String> own = IntStream.range(0, parts)
                    .mapToObj(part -> lane.cell(positions.get(0) + part))
                    .toList();
            if (Set.copyOf(own).size() == parts
                    && own.stream().allMatch(label -> Labels.isShiftLike(label) || label.matches("[\\p{Lu}&&[^XY]]"))
                    && positions.stream()
                            .allMatch(at -> IntStream.range(0, parts)
                                    .allMatch(part -> lane.cell(at + part).equals(own.get(part))))) {
                return lane;
            }
        }
        return null;
    }
}
