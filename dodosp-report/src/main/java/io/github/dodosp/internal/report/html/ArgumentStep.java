package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.report.certificate.Part;
import io.github.dodosp.internal.report.words.DayNames;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A part of an argument in the one shape that the template knows: words, then a list, a sum or tables, then words. */
record ArgumentStep(String before, List<String> items, List<Part.Term> terms, List<Table> tables, String after) {
    private static final int MOST_COLUMNS = 14;

    record Table(List<Head> heads, List<Part.Row> rows) {}

    record Head(String weekday, String date) {}

    static ArgumentStep of(Horizon horizon, Part part) {
        if (part instanceof Part.Paragraph paragraph) {
            return new ArgumentStep(paragraph.text(), List.of(), List.of(), List.of(), "");
        }
        if (part instanceof Part.Items items) {
            return new ArgumentStep(items.lead(), items.items(), List.of(), List.of(), "");
        }
        if (part instanceof Part.Sum sum) {
            return new ArgumentStep(sum.lead(), List.of(), sum.terms(), List.of(), sum.conclusion());
        }
        if (part instanceof Part.Calendar calendar) {
            String total = calendar.total().isEmpty() ? "" : "In all: " + calendar.total() + ".";
            return new ArgumentStep("", List.of(), List.of(), tables(horizon, calendar.days(), calendar.rows()), total);
        }
        Part.Strip strip = (Part.Strip) part;
        List<Integer> days = IntStream.range(0, strip.lines().get(0).marks().length())
                .mapToObj(index -> strip.first() + index)
                .toList();
        List<Part.Row> rows = strip.lines().stream()
                .map(line -> new Part.Row(
                        line.label(),
                        line.marks().chars().mapToObj(Character::toString).toList()))
                .toList();
        return new ArgumentStep(strip.lead(), List.of(), List.of(), tables(horizon, days, rows), "");
    }

    private static List<Table> tables(Horizon horizon, List<Integer> days, List<Part.Row> rows) {
        DayNames names = new DayNames(horizon);
        List<Table> tables = new ArrayList<>();
        for (int from = 0; from < days.size(); from += MOST_COLUMNS) {
            int to = Math.min(days.size(), from + MOST_COLUMNS);
            List<Head> heads = new ArrayList<>();
            for (int day : days.subList(from, to)) {
                heads.add(new Head(
                        names.weekday(day),
                        DayRange.number(horizon, day) + (horizon.start() == null ? "" : " " + names.month(day))));
            }
            List<Part.Row> cut = new ArrayList<>();
            for (Part.Row row : rows) {
                cut.add(new Part.Row(row.label(), row.cells().subList(from, to)));
            }
            tables.add(new Table(heads, cut));
        }
        return tables;
    }

    boolean hasItems() {
        return !items.isEmpty();
    }

    boolean hasTerms() {
        return !terms.isEmpty();
    }
}
