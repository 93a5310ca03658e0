package io.github.dodosp.internal.dsl.rota;

import io.github.dodosp.internal.dsl.schedule.ExpectedDays;
import io.github.dodosp.internal.dsl.schedule.RowOwnerIndex;
import io.github.dodosp.internal.dsl.schedule.ScheduleRow;
import io.github.dodosp.internal.dsl.schedule.ScheduleSheets;
import io.github.dodosp.internal.dsl.schedule.ScheduleTable;
import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.HeaderWeekdays;
import io.github.dodosp.internal.dsl.schedule.layout.HeadingKind;
import io.github.dodosp.internal.dsl.schedule.layout.Headings;
import io.github.dodosp.internal.dsl.schedule.layout.Known;
import io.github.dodosp.internal.dsl.schedule.layout.Labels;
import io.github.dodosp.internal.dsl.schedule.layout.Layout;
import io.github.dodosp.internal.dsl.schedule.layout.Legend;
import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a rota from a CSV file or a workbook. It first finds what a spec would say, and then reads the file as any
 * committed schedule is read, so that the two readings cannot differ.
 */
public final class RotaReader {
    /**
     * What the user knows and the file may not say.
     *
     * @param firstDate the rota's first day, for a file without a year or without dates
     * @param today a year or a month that nothing gives is the nearest to it
     */
    public record Hints(@Nullable LocalDate firstDate, LocalDate today) {
        public Hints(@Nullable LocalDate firstDate) {
            this(firstDate, LocalDate.now(ZoneId.systemDefault()));
        }
    }

    private static final int LONGEST_TITLE = 80;

    private final TableFile sheet;
    private final Layout layout;
    private final List<String> notes = new ArrayList<>();

    private RotaReader(TableFile sheet, Layout layout) {
        this.sheet = sheet;
        this.layout = layout;
    }

    /**
     * Returns null after adding an error to the diagnostics. Warnings may be added either way.
     *
     * @param shownAs what diagnostics call the file
     * @param sheet the sheet of a workbook, or null for its only one
     */
    public static @Nullable Rota read(
            Path file, String shownAs, @Nullable String sheet, Hints hints, List<Diagnostic> diagnostics) {
        TableFile table = ScheduleSheets.open(file, shownAs, sheet, new InputFiles(), diagnostics);
        if (table == null) {
            return null;
        }
        Legend legend = new Legend(table.table());
        Layout layout = Layout.find(table, Known.marksOf(legend));
        Rota rota = layout == null ? null : new RotaReader(table, layout).read(legend, hints);
        diagnostics.addAll(table.problems().sorted());
        return table.problems().errors() > 0 ? null : rota;
    }

    private @Nullable Rota read(Legend legend, Hints hints) {
        Problems problems = sheet.problems();
        Horizon guess =
                new RotaPeriod(layout, String.valueOf(sheet.path().getFileName()), hints, notes, problems).find();
        Cast cast = guess == null ? null : Cast.of(layout, legend, notes, problems);
        if (guess == null || cast == null) {
            return null;
        }
        Shifts shifts = new Shifts(
                cast.shifts().stream().map(name -> Shift.ofLength(name, 0)).toList(), Shifts.LeaveHours.NONE, null);
        ScheduleTable table = ScheduleTable.read(
                sheet,
                ExpectedDays.of(guess),
                new RowOwnerIndex(cast.names(), cast.names().size()),
                shifts);
        return table == null ? null : rota(table, guess, cast);
    }

    private @Nullable Rota rota(ScheduleTable table, Horizon guess, Cast cast) {
        int first = table.days().first();
        int last = table.days().last();
        // A form for any month has 31 days, and those that this month lacks are empty.
        while (layout.kind() == HeadingKind.NUMBER && last >= guess.days() && isEmpty(table, last)) {
            last--;
        }
        int days = last - first + 1;
        if (days > Limits.DAYS || table.days().stream().anyMatch(day -> isFarFromNext(table, day))) {
            int gap = table.days().stream()
                    .max(Comparator.comparingInt(day -> gapAfter(table, day)))
                    .orElseThrow();
            int later = gap + gapAfter(table, gap);
            sheet.problems()
                    .error(
                            Code.TABLE,
                            table.headingSpan(gap - first < last - later ? gap : later),
                            "this day is " + Limits.show(later - gap)
                                    + " days from the nearest other; correct it, or take it out");
            return null;
        }
        List<Rota.Worker> workers = table.lines().stream()
                .map(line -> new Rota.Worker(
                        line.name(),
                        IntStream.range(first, first + days)
                                .mapToObj(day -> cell(line, day))
                                .toList()))
                .toList();
        if (workers.stream().allMatch(worker -> Collections.max(worker.cells()) <= Rota.OFF)) {
            sheet.problems()
                    .errorOfFile(
                            Code.TABLE,
                            "nobody works in this rota; if it shows work by colours alone, write a mark such as `X` too");
            return null;
        }
        long missing = IntStream.range(first, first + days)
                .filter(day -> !table.headedDays().contains(day))
                .count();
        if (missing > 0) {
            notes.add("the rota leaves out " + (missing == 1 ? "1 day" : missing + " days")
                    + ", on which nobody is taken to work"
                    + (table.headedDays().stream().allMatch(day -> (day - first) % 7 == 0)
                            ? "; if each date stands for a week, head the dates `Week commencing`"
                            : ""));
        }
        boolean isDated = guess.start() != null && !RotaPeriod.isConventional(guess);
        HeaderWeekdays.Sequence weekdays = HeaderWeekdays.sequence(new Headings(layout).weekdays());
        LocalDate start = isDated ? guess.date(first).orElseThrow() : null;
        return new Rota(
                title(),
                start,
                start != null ? start.getDayOfWeek() : weekdays == null ? null : weekdays.first(),
                days,
                workers,
                cast.shifts(),
                notes,
                cast.times());
    }

    private static boolean isEmpty(ScheduleTable table, int day) {
        return table.lines().stream().allMatch(line -> line.value(day) == Line.OFF);
    }

    /** Such a gap shows a mistyped year. */
    private static boolean isFarFromNext(ScheduleTable table, int day) {
        return gapAfter(table, day) > 300;
    }

    private static int gapAfter(ScheduleTable table, int day) {
        Integer next = table.headedDays().higher(day);
        return next == null || !table.headedDays().contains(day) ? 0 : next - day;
    }

    private static int cell(ScheduleRow line, int day) {
        int value = line.value(day);
        return value == History.LEAVE ? Rota.LEAVE : value == Line.SOME_SHIFT ? Rota.ON : value;
    }

    /** The first text above the header that has its row to itself, and is no date, week or key. */
    private @Nullable String title() {
        return layout.first().above().stream()
                .map(row -> row.texts().stream().distinct().toList())
                .filter(texts -> texts.size() == 1)
                .map(texts -> CellWords.onOneLine(texts.get(0)))
                .filter(text -> CellWords.hasLetter(text)
                        && text.length() <= LONGEST_TITLE
                        && !text.startsWith("#")
                        && !text.contains("=")
                        && !Labels.isAside(text)
                        && !Labels.hasWeek(text.split(" ", 2)[0]))
                .findFirst()
                .orElse(null);
    }
}
