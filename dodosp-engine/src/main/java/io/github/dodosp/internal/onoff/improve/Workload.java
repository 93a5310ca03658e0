package io.github.dodosp.internal.onoff.improve;

import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.fairness.Loads;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.onoff.line.ByteLines;
import java.util.List;

/** What is shared out fairly: the days of work, and the weekends with work. */
enum Workload {
    DAYS(OnOffMeasure.TOTAL_ON, Loads.DAYS),
    WEEKENDS(OnOffMeasure.WEEKENDS_ON, Loads.WEEKENDS);

    final OnOffMeasure measure;

    /** Among the {@link Loads}. */
    final int index;

    Workload(OnOffMeasure measure, int index) {
        this.measure = measure;
        this.index = index;
    }

    int of(byte[] line, Horizon horizon) {
        return this == DAYS ? ByteLines.total(line) : horizon.weekendsOn(day -> line[day] == 1);
    }

    int[] of(List<byte[]> lines, Horizon horizon) {
        return lines.stream().mapToInt(line -> of(line, horizon)).toArray();
    }
}
