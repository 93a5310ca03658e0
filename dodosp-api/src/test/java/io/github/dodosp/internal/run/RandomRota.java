package io.github.dodosp.internal.run;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded rota, and that rota written in one of the layouts that people keep. It shares nothing with the readers. */
final class RandomRota {
    /** How the days and the people are laid out. */
    enum Layout {
        ACROSS,
        DOWN,
        STACKED,
        COLUMN_OF_WEEKS,
        LIST,
        LIST_BY_NAME,
        SHIFT_COLUMNS,
        SHIFT_ROWS,
        STACKED_SHIFT_ROWS
    }

    static final String TITLE = "Ward 7 rota";
    static final String FOOTER = "Swaps: ask the ward manager";

    private static final List<String> NAMES = List.of(
            "Ana Ruiz",
            "Bo",
            "Chidi Okafor",
            "Di",
            "Émile",
            "Farah",
            "Gus",
            "Hana Sato",
            "Ivo",
            "May",
            "Max",
            "Zoë Day");
    private static final List<List<String>> SHIFTS = List.of(
            List.of(),
            List.of("E", "L", "N"),
            List.of("Early", "Late"),
            List.of("D", "N"),
            List.of("07:00-15:00", "14:00-22:00"));
    private static final List<String> HEADINGS = List.of(
            "yyyy-MM-dd",
            "EEE dd.MM.yyyy",
            "EEE - dd/MM",
            "d MMM yyyy",
            "M/d/yyyy",
            "EEEE d MMMM",
            "dd/MM/yy",
            "EEE d",
            "d",
            "d-MMM");

    final LocalDate start;
    final int days;
    final List<String> names;
    final List<String> shifts;

    /** By worker and day: 0 for off, or a shift from 1. */
    final int[][] cells;

    private final Layout layout;
    private final DateTimeFormatter heading;
    private final String off;
    private final String between;
    private final String separator;
    private final boolean hasTotals;

    RandomRota(Layout layout, long seed) {
        Random random = new Random(seed * 7919 + layout.name().hashCode());
        this.layout = layout;
        LocalDate any = LocalDate.of(2027, 1, 4).plusDays(random.nextInt(400));
        boolean wholeWeeks = layout == Layout.COLUMN_OF_WEEKS;
        start = wholeWeeks ? any.with(DayOfWeek.MONDAY) : any;
        days = wholeWeeks ? 7 * (2 + random.nextInt(3)) : 14 + random.nextInt(15);
        List<String> all = new ArrayList<>(NAMES);
        Collections.shuffle(all, random);
        names = all.subList(0, 5 + random.nextInt(5));
        shifts = pick(SHIFTS, random);
        String pattern = pick(HEADINGS, random);
        boolean needsDates = layout == Layout.LIST_BY_NAME || wholeWeeks;
        heading = DateTimeFormatter.ofPattern(
                needsDates && !pattern.contains("M") ? "yyyy-MM-dd" : pattern, Locale.ENGLISH);
        off = pick(List.of("", "-", "OFF", "D/O"), random);
        between = pick(List.of(", ", " / ", "\n", " & "), random);
        separator = pick(List.of(",", ";", "\t"), random);
        hasTotals = random.nextBoolean();
        cells = new int[names.size()][days];
        for (int day = 0; day < days; day++) {
            for (int worker = 0; worker < names.size(); worker++) {
                int shift = (worker + day) % names.size();
                cells[worker][day] =
                        shift < kinds() ? shift + 1 : random.nextInt(3) == 0 ? 1 + random.nextInt(kinds()) : 0;
            }
        }
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    int kinds() {
        return Math.max(1, shifts.size());
    }

    String text() {
        return text(rows());
    }

    List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        LocalDate last = start.plusDays(days - 1L);
        rows.add(List.of(TITLE + ", "
                + Stream.of(start, last)
                        .map(DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH)::format)
                        .distinct()
                        .collect(Collectors.joining(" to "))));
        rows.addAll(
                switch (layout) {
                    case ACROSS -> marks(0, days);
                    case DOWN -> turned(marks(0, days));
                    case STACKED -> stacked(this::marks);
                    case COLUMN_OF_WEEKS -> byWeek();
                    case LIST, LIST_BY_NAME -> list();
                    case SHIFT_COLUMNS -> turned(namesByShift(0, days));
                    case SHIFT_ROWS -> namesByShift(0, days);
                    case STACKED_SHIFT_ROWS -> stacked(this::namesByShift);
                });
        rows.add(List.of());
        rows.add(List.of(FOOTER));
        return rows;
    }

    String text(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream()
                                .map(cell -> cell.matches("(?s).*[,\n].*") ? '"' + cell + '"' : cell)
                                .collect(Collectors.joining(separator))
                        + "\n")
                .collect(Collectors.joining());
    }

    private List<String> row(String label, int from, int to, IntFunction<String> cell) {
        List<String> row = new ArrayList<>(List.of(label));
        IntStream.range(from, to).mapToObj(cell).forEach(row::add);
        return row;
    }

    private String date(int day) {
        return heading.format(start.plusDays(day));
    }

    private String mark(int worker, int day) {
        return cells[worker][day] == 0 ? off : shifts.isEmpty() ? "X" : shifts.get(cells[worker][day] - 1);
    }

    private List<List<String>> marks(int from, int to) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(layout == Layout.DOWN ? "Date" : "Name", from, to, this::date));
        for (int each = 0; each < names.size(); each++) {
            int worker = each;
            rows.add(row(names.get(worker), from, to, day -> mark(worker, day)));
        }
        if (hasTotals) {
            rows.add(row(
                    "Total",
                    from,
                    to,
                    day -> Long.toString(
                            Arrays.stream(cells).filter(line -> line[day] > 0).count())));
            for (int row = 0; row <= names.size(); row++) {
                rows.get(row)
                        .add(
                                row == 0
                                        ? "Total"
                                        : Long.toString(Arrays.stream(cells[row - 1], from, to)
                                                .filter(cell -> cell > 0)
                                                .count()));
            }
        }
        return rows;
    }

    private List<List<String>> namesByShift(int from, int to) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(layout == Layout.SHIFT_COLUMNS ? "Date" : "", from, to, this::date));
        for (int each = 1; each <= kinds(); each++) {
            int shift = each;
            rows.add(row(
                    shifts.isEmpty() ? "On call" : shifts.get(shift - 1),
                    from,
                    to,
                    day -> IntStream.range(0, names.size())
                            .filter(worker -> cells[worker][day] == shift)
                            .mapToObj(names::get)
                            .collect(Collectors.joining(between))));
        }
        return rows;
    }

    private List<List<String>> stacked(BiFunction<Integer, Integer, List<List<String>>> week) {
        List<List<String>> rows = new ArrayList<>();
        for (int from = 1 - start.getDayOfWeek().getValue(); from < days; from += 7) {
            rows.add(List.of());
            for (List<String> row : week.apply(Math.max(0, from), Math.min(days, from + 7))) {
                row.addAll(1, Collections.nCopies(Math.max(0, -from), ""));
                rows.add(row);
            }
        }
        return rows;
    }

    private List<List<String>> byWeek() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Week starting Name Mon Tue Wed Thu Fri Sat Sun".split("(?<!Week) ", -1)));
        for (int from = 0; from < days; from += 7) {
            for (int each = 0; each < names.size(); each++) {
                int worker = each;
                rows.add(row(names.get(worker), from, from + 7, day -> mark(worker, day)));
                rows.get(rows.size() - 1).add(0, date(from));
            }
        }
        return rows;
    }

    private List<List<String>> list() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Date", "Name", "Staff no", "Shift"));
        for (int index = 0; index < days * names.size(); index++) {
            int worker = layout == Layout.LIST ? index % names.size() : index / days;
            int day = layout == Layout.LIST ? index / names.size() : index % days;
            if (cells[worker][day] > 0 || (hasTotals && !shifts.isEmpty())) {
                rows.add(List.of(date(day), names.get(worker), Integer.toString(500 + 7 * worker), mark(worker, day)));
            }
        }
        return rows.stream()
                .map(row -> row.subList(0, shifts.isEmpty() ? 3 : 4))
                .toList();
    }

    private static List<List<String>> turned(List<List<String>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(at -> rows.stream()
                        .map(row -> at < row.size() ? row.get(at) : "")
                        .toList())
                .toList();
    }

    /** A spec that the rota keeps, for these days and people. */
    String spec(LocalDate first, int count, List<String> people) {
        return "days " + count + " from " + first + "|edges open|workers "
                + people.stream().map(name -> '"' + name + '"').collect(Collectors.joining(", ")) + "|"
                + (shifts.isEmpty()
                        ? "requests { daily: 1.. }|"
                        : shifts.stream()
                                .map(shift -> "shifts { \"" + shift + "\": 8h }|requests on \"" + shift
                                        + "\" { daily: 1.. }|")
                                .collect(Collectors.joining()));
    }
}
