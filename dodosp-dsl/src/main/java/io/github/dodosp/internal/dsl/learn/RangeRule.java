package io.github.dodosp.internal.dsl.learn;

import io.github.dodosp.internal.model.basic.Range;
import java.util.ArrayList;
import java.util.List;

/** The hard and the preferred range of one measure, as far as a sample shows them. */
final class RangeRule {
    private final String measure;
    private final Sample sample;
    private final String noun;

    private int hardMin;
    private int hardMax = Range.NO_MAX;
    private int preferredMin;
    private int preferredMax = Range.NO_MAX;

    /** @param noun what the cases of the sample are, in the plural */
    RangeRule(String measure, Sample sample, String noun) {
        this.measure = measure;
        this.sample = sample;
        this.noun = noun;
    }

    void atLeast(int min, boolean hard) {
        if (hard) {
            hardMin = Math.max(hardMin, min);
        } else {
            preferredMin = Math.max(preferredMin, min);
        }
    }

    void atMost(int max, boolean hard) {
        if (hard) {
            hardMax = Math.min(hardMax, max);
        } else {
            preferredMax = Math.min(preferredMax, max);
        }
    }

    int hardMin() {
        return hardMin;
    }

    int preferredMin() {
        return preferredMin > hardMin ? preferredMin : 0;
    }

    /** None, one or two. */
    List<SpecLine> lines() {
        List<SpecLine> lines = new ArrayList<>();
        add(lines, true, hardMin, hardMax);
        add(lines, false, preferredMin(), preferredMax < hardMax ? preferredMax : Range.NO_MAX);
        return lines;
    }

    private void add(List<SpecLine> lines, boolean hard, int min, int max) {
        // Leave can put a sample's minimum above its maximum.
        Range range = new Range(Math.min(min, max), max);
        if (!range.equals(Range.ANY)) {
            lines.add(SpecLine.of(hard, measure, SpecLine.range(range), sample.evidence(range, noun)));
        }
    }
}
