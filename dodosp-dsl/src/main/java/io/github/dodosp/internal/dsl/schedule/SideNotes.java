package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the notes beside the days of a week from what every week has there, such as a role or the heading `Total`. */
final class SideNotes {
    private final ScheduleTable table;

    /** For each text beside the days, the number of blocks that have it. It is filled when it is first needed. */
    private final Map<String, Integer> blocks = new HashMap<>();

    SideNotes(ScheduleTable table) {
        this.table = table;
    }

    /** Whether a row has a text that would be lost with its block. */
    boolean areIn(Strip row, BlockReading reading) {
        if (blocks.isEmpty()) {
            for (BlockReading each : table.blocks()) {
                Block block = each.header().block();
                Stream.concat(Stream.of(block.header()), block.lanes().stream())
                        .flatMap(lane -> beside(lane, each))
                        .distinct()
                        .forEach(text -> blocks.merge(text, 1, Integer::sum));
            }
        }
        return beside(row, reading).anyMatch(text -> blocks.getOrDefault(text, 0) < 2);
    }

    private static Stream<String> beside(Strip row, BlockReading reading) {
        ScheduleHeader header = reading.header();
        return IntStream.range(0, row.width())
                .filter(at -> at != reading.labelPosition()
                        && !header.dayAt().containsKey(at)
                        && !header.block().isWeekAt(at))
                .mapToObj(row::cell)
                .filter(text -> !text.isEmpty() && !CellWords.isFigure(text));
    }
}
