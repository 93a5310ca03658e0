package io.github.dodosp.internal.improve;

import io.github.dodosp.internal.line.Lines;
import io.github.dodosp.internal.model.Horizon;
import io.github.dodosp.internal.model.Measure;
import java.util.List;

/** What is shared out fairly: the days of work, and the weekends with work. */
enum Load {
    DAYS(Measure.TOTAL_ON),
    WEEKENDS(Measure.WEEKENDS_ON);

    final Measure measure;

    Load(Measure measure) {
        this.measure = measure;
    }

    int of(byte[] line, Horizon horizon) {
        return this == DAYS ? Lines.total(line) : horizon.weekendsOn(day -> line[day] == 1);
    }

    int[] of(List<byte[]> lines, Horizon horizon) {
        return lines.stream().mapToInt(line -> of(line, horizon)).toArray();
    }
}
