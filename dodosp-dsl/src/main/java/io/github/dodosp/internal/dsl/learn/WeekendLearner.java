package io.github.dodosp.internal.dsl.learn;

import io.github.dodosp.internal.dsl.rota.Rota;
import io.github.dodosp.internal.model.basic.Range;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Learns how many weekends each works, and whether they are whole. */
final class WeekendLearner {
    /** A limit on weekends in a row is hard if chance would have broken it so often, and preferred if once. */
    private static final double EXPECTED = 4;

    private final Strictness strictness;
    private final int weekends;
    private final List<BitSet> worked = new ArrayList<>();
    private final Sample splits = new Sample();

    WeekendLearner(ObservedRota rota, Strictness strictness) {
        this.strictness = strictness;
        int[] saturdays = IntStream.range(0, rota.knowsWeekdays() ? rota.days() - 1 : 0)
                .filter(day -> rota.horizon().weekday(day) == DayOfWeek.SATURDAY)
                .toArray();
        weekends = saturdays.length;
        for (int worker = 0; worker < rota.workers(); worker++) {
            BitSet own = new BitSet();
            for (int weekend = 0; weekend < weekends; weekend++) {
                int days = rota.count(worker, saturdays[weekend], saturdays[weekend] + 2, cell -> cell > Rota.OFF);
                if (days > 0) {
                    own.set(weekend);
                    splits.add(2 - days, 2 - days);
                }
            }
            if (!own.isEmpty()) {
                worked.add(own);
            }
        }
    }

    List<SpecLine> lines() {
        List<SpecLine> lines = new ArrayList<>();
        if (splits.size() < Sample.ENOUGH / 2) {
            return lines;
        }
        int implied = weekends;
        for (int length = 2; length <= 4 && length < weekends && lines.isEmpty(); length++) {
            Sample sample = windows(length);
            int most = sample.usualMax();
            double expected = sample.size() * chanceOfMore(most, length);
            if (most < length && expected >= 1) {
                lines.addAll(limit(
                        "weekends on in any " + length + " weeks",
                        sample,
                        "stretches of " + length + " weeks",
                        expected >= EXPECTED && sample.max() < length));
                implied = weekends / length * most + Math.min(weekends % length, most);
            }
        }
        Sample total = windows(weekends);
        if (weekends > 2 && total.usualMax() < implied) {
            // The next period may have one more weekend, and the same number of people to cover it.
            lines.addAll(limit("weekends on", total, "workers", false));
        }
        Range whole = new Range(0, 0);
        int split = splits.size() - splits.keeping(whole);
        if (split * Sample.ENOUGH <= splits.size()) {
            lines.add(SpecLine.of(
                    split == 0 && splits.size() >= Sample.ENOUGH && strictness.holdsWeekends(),
                    "split weekends",
                    "0",
                    splits.evidence(whole, "worked weekends")));
        }
        return lines;
    }

    private List<SpecLine> limit(String measure, Sample sample, String noun, boolean mayBeHard) {
        RangeRule rule = new RangeRule(measure, sample, noun);
        rule.atMost(sample.max(), mayBeHard && strictness.holdsWeekends());
        rule.atMost(sample.usualMax(), false);
        return rule.lines();
    }

    private Sample windows(int length) {
        Sample sample = new Sample();
        for (BitSet own : worked) {
            for (int first = 0; first + length <= weekends; first++) {
                sample.addCut(own.get(first, first + length).cardinality());
            }
        }
        return sample;
    }

    /** The binomial tail, if each weekend were worked with the same chance whatever the others were. */
    private double chanceOfMore(int most, int length) {
        double share = (double) splits.size() / (worked.size() * weekends);
        double chance = 0;
        for (int pattern = 0; pattern < 1 << length; pattern++) {
            int on = Integer.bitCount(pattern);
            chance += on > most ? Math.pow(share, on) * Math.pow(1 - share, length - on) : 0;
        }
        return chance;
    }
}
