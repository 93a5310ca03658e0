package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.report.certificate.Part;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of an argument as indented lines that fit the width. */
final class PartText {
    private static final int LONGEST_LABEL = 20;

    private final Horizon horizon;
    private final DayNames names;

    PartText(Horizon horizon) {
        this.horizon = horizon;
        names = new DayNames(horizon);
    }

    String of(Part part) {
        List<String> lines = new ArrayList<>();
        if (part instanceof Part.Paragraph paragraph) {
            lines.add(Words.paragraph(paragraph.text()));
        } else if (part instanceof Part.Items items) {
            lines.add(Words.paragraph(items.lead()));
            items.items().forEach(item -> lines.add(Words.wrap("    - ", item, 6)));
        } else if (part instanceof Part.Calendar calendar) {
            calendar(calendar, lines);
        } else if (part instanceof Part.Sum sum) {
            sum(sum, lines);
        } else {
            strip((Part.Strip) part, lines);
        }
        return lines.stream().map(String::stripTrailing).collect(Collectors.joining("\n"));
    }

    private void calendar(Part.Calendar calendar, List<String> lines) {
        List<Integer> days = calendar.days();
        List<Part.Row> rows = new ArrayList<>();
        rows.add(new Part.Row("", days.stream().map(names::weekday).toList()));
        if (horizon.start() == null) {
            rows.add(new Part.Row(
                    "day", days.stream().map(day -> Integer.toString(day + 1)).toList()));
        } else {
            rows.add(new Part.Row(
                    "",
                    days.stream()
                            .map(day -> Integer.toString(
                                    horizon.date(day).orElseThrow().getDayOfMonth()))
                            .toList()));
            if (days.stream().map(names::month).distinct().count() > 1) {
                rows.add(new Part.Row("", days.stream().map(names::month).toList()));
            }
        }
        rows.addAll(calendar.rows());
        int label = 2 + widest(rows.stream().map(Part.Row::label));
        int cell = 1 + widest(rows.stream().flatMap(row -> row.cells().stream()));
        int columns = (Words.WIDTH - 2 - label) / cell;
        for (int from = 0; from < days.size(); from += columns) {
            if (from > 0) {
                lines.add("");
            }
            for (Part.Row row : rows) {
                StringBuilder line = new StringBuilder("  " + Words.padRight(row.label(), label));
                row.cells()
                        .subList(from, Math.min(days.size(), from + columns))
                        .forEach(text -> line.append(Words.padLeft(text, cell)));
                lines.add(line.toString());
            }
        }
        if (!calendar.total().isEmpty()) {
            String last = lines.get(lines.size() - 1) + "   = " + calendar.total();
            if (UserText.width(last) <= Words.WIDTH) {
                lines.set(lines.size() - 1, last);
            } else {
                lines.add(" ".repeat(2 + label) + " = " + calendar.total());
            }
        }
    }

    private static void sum(Part.Sum sum, List<String> lines) {
        lines.add(Words.paragraph(sum.lead()));
        int factors = widest(sum.terms().stream().map(Part.Term::factors));
        int values = widest(sum.terms().stream().map(term -> Long.toString(term.value())));
        for (Part.Term term : sum.terms()) {
            String head = "    " + Words.padRight(term.factors(), factors) + " = " + Words.padLeft(term.value(), values)
                    + "   ";
            lines.add(Words.wrap(head, term.which(), head.length()));
        }
        if (!sum.conclusion().isEmpty()) {
            lines.add(Words.paragraph(sum.conclusion()));
        }
    }

    private void strip(Part.Strip strip, List<String> lines) {
        lines.add(Words.paragraph(strip.lead()));
        StringBuilder initials = new StringBuilder();
        for (int day = 0; day < strip.lines().get(0).marks().length(); day++) {
            initials.append(names.weekday(strip.first() + day).charAt(0));
        }
        List<Part.Line> rows =
                new ArrayList<>(List.of(new Part.Line("from " + names.day(strip.first()), initials.toString())));
        strip.lines()
                .forEach(line -> rows.add(new Part.Line(UserText.fitted(line.label(), LONGEST_LABEL), line.marks())));
        int label = 2 + widest(rows.stream().map(Part.Line::label));
        for (Part.Line row : rows) {
            StringBuilder line = new StringBuilder("    " + Words.padRight(row.label(), label));
            for (int index = 0; index < row.marks().length(); index++) {
                int day = strip.first() + index;
                line.append(index > 0 && horizon.startOfWeek(day) == day ? " " : "")
                        .append(row.marks().charAt(index));
            }
            lines.add(line.toString());
        }
    }

    private static int widest(Stream<String> texts) {
        return texts.mapToInt(UserText::width).max().orElse(0);
    }
}
