package io.github.dodosp.internal.onoff.improve;

import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.onoff.line.ByteLines;
import java.util.List;

/** What is shared out fairly: the days of work, and the weekends with work. */
enum Workload {
    DAYS(OnOffMeasure.TOTAL_ON),
    WEEKENDS(OnOffMeasure.WEEKENDS_ON);

    final OnOffMeasure measure;

    Workload(OnOffMeasure measure) {
        this.measure = measure;
    }

    int of(byte[] line, Horizon horizon) {
        return this == DAYS ? ByteLines.total(line) : horizon.weekendsOn(day -> line[day] == 1);
    }

    int[] of(List<byte[]> lines, Horizon horizon) {
        return lines.stream().mapToInt(line -> of(line, horizon)).toArray();
    }
}
