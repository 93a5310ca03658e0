package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.report.certificate.Explanation;
import io.github.dodosp.internal.report.certificate.Quote;
import io.github.dodosp.internal.report.certificate.Shortfall;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One certificate as a picture: where it lies, its two figures, its argument and the lines that it rests on. */
record ConflictView(
        String lead,
        String headline,
        @Nullable Place place,
        @Nullable Scales scales,
        List<ArgumentStep> steps,
        List<QuotedLine> quotes,
        String unquoted) {
    private static final int MOST_QUOTES = 60;
    private static final int MOST_MONTHS = 3;

    /** The days at fault in words, on a line from the first day to the last, and on their first few months. */
    record Place(
            String words, String from, String to, List<Stretch> stretches, List<MonthView> months, boolean goesOn) {}

    /** Percentages of a width. */
    record Stretch(BigDecimal left, BigDecimal width) {
        static Stretch of(long from, long to, long whole) {
            return new Stretch(percent(from, whole), percent(to - from, whole));
        }

        private static BigDecimal percent(long part, long whole) {
            return BigDecimal.valueOf(Math.round(1000.0 * part / whole), 1);
        }
    }

    record Scales(Shortfall gap, Stretch need, Stretch capacity, Stretch lack, long difference) {}

    static ConflictView of(String lead, Roster roster, Certificate certificate, Explanation explanation) {
        List<Quote> all = new ArrayList<>(explanation.quotes());
        // The spec's own lines come first, since a table may have a line for every day.
        all.sort(Comparator.comparing(
                quote -> !quote.source().file().equals(roster.staff().source().file())));
        List<QuotedLine> quotes = all.stream()
                .limit(MOST_QUOTES)
                .map(quote ->
                        QuotedLine.of(roster, quote.source(), quote.owner().isEmpty() ? "" : "for " + quote.owner()))
                .toList();
        int left = all.size() - quotes.size();
        return new ConflictView(
                lead,
                Words.capital(explanation.headline()),
                explanation.days().isEmpty() ? null : place(roster.horizon(), explanation.days()),
                certificate instanceof Certificate.Counting counting ? scales(Shortfall.of(roster, counting)) : null,
                explanation.parts().stream()
                        .map(part -> ArgumentStep.of(roster.horizon(), part))
                        .toList(),
                quotes,
                left == 0 ? "" : "And " + Words.count(left, "more line") + ", listed in the JSON result.");
    }

    private static Place place(Horizon horizon, DaySet days) {
        List<MonthView> months = new ArrayList<>();
        int first = 0;
        for (; first < horizon.days() && months.size() < MOST_MONTHS; first = MonthView.end(horizon, first)) {
            if (days.count(first, MonthView.end(horizon, first)) > 0) {
                List<DayCell> cells = IntStream.range(first, MonthView.end(horizon, first))
                        .mapToObj(day -> days.contains(day) ? DayCell.OFF.atFault() : DayCell.OFF)
                        .toList();
                months.add(MonthView.of(horizon, first, cells));
            }
        }
        Map<List<BigDecimal>, Stretch> stretches = new LinkedHashMap<>();
        for (Range range : DayPhrases.stretches(days)) {
            Stretch stretch = Stretch.of(range.min(), range.max() + 1L, horizon.days());
            stretches.putIfAbsent(List.of(stretch.left(), stretch.width()), stretch);
        }
        DayNames names = new DayNames(horizon);
        return new Place(
                new DayPhrases(horizon).of(days),
                names.day(0),
                names.day(horizon.days() - 1),
                List.copyOf(stretches.values()),
                months,
                days.next(first) >= 0);
    }

    /** Points can be below zero, and their bars then run to the left. */
    private static Scales scales(Shortfall gap) {
        long zero = Math.max(0, -gap.capacity());
        long need = zero + gap.need();
        long capacity = zero + gap.capacity();
        long whole = Math.max(zero, need);
        return new Scales(
                gap,
                Stretch.of(Math.min(zero, need), Math.max(zero, need), whole),
                Stretch.of(Math.min(zero, capacity), Math.max(zero, capacity), whole),
                Stretch.of(capacity, need, whole),
                need - capacity);
    }

    boolean hasQuotes() {
        return !quotes.isEmpty();
    }
}
