package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.DateHeading;
import io.github.dodosp.internal.dsl.schedule.layout.Labels;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.schedule.layout.Titles;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.model.basic.Horizon;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edits what stands round the people's cells of a block: it heads new days, and keeps totals and notes by their days. */
final class FrameEditor {
    private static final Pattern LAST_NUMBER = Pattern.compile("\\d{1,4}(?=\\D*$)");

    private final SheetEditor sheet;
    private final BlockPlan<?> plan;
    private final ScheduleHeader header;
    private final Block block;
    private final List<ScheduleHeader> all;
    private final SideNotes notes;
    private final Horizon horizon;
    private final boolean isPlain;

    /** @param isPlain whether all headings are to be written so that they can be read in only one way */
    FrameEditor(
            SheetEditor sheet,
            BlockPlan<?> plan,
            ScheduleTable table,
            SideNotes notes,
            Horizon horizon,
            boolean isPlain) {
        this.notes = notes;
        this.sheet = sheet;
        this.plan = plan;
        this.header = plan.header();
        this.block = header.block();
        this.all = table.blocks().stream().map(BlockReading::header).toList();
        this.horizon = horizon;
        this.isPlain = isPlain && !header.isShared();
    }

    /** For the strips that have nobody's days. Those of a block that is left without days go, but for notes. */
    void edit(BlockEditor editor) {
        boolean isGone = !plan.isNew() && editor.isEmptied() && !block.isDown();
        plan.model().others().forEach((lane, kind) -> {
            boolean headsDays = kind == RowKind.HEADER || kind == RowKind.WEEKDAYS || kind == RowKind.PARTS;
            if (plan.isNew()
                    && !header.isShared()
                    && block.above().contains(lane)
                    && lane.texts().size() == 1
                    && namesWeek(lane.cell(0))) {
                editor.edit(
                        lane,
                        position -> position.old() == 0 && !position.isNew()
                                ? sheet.dressed(lane, 0, week(lane.cell(0)))
                                : null);
            } else if (header.isShared() && (headsDays || block.above().contains(lane))) {
                editWeekTitle(editor, lane, isGone);
            } else if (isGone && (headsDays || kind == RowKind.TOTALS)) {
                drop(editor, lane);
            } else if (kind == RowKind.PARTS) {
                editor.edit(
                        lane,
                        position ->
                                position.isNew() ? sheet.raw(lane, header.firstPosition() + position.part()) : null);
            } else if (headsDays) {
                editor.edit(lane, headings(lane, kind, editor.gainsPositions()));
            } else if (!plan.isNew() && !isGone && kind == RowKind.TOTALS) {
                editor.edit(lane, position -> position.isNew() ? "" : null);
            } else if (!plan.isNew()
                    && !isGone
                    && kind == RowKind.NOTES
                    && lastFilled(lane) >= header.firstPosition()) {
                int last = lastFilled(lane);
                editor.edit(
                        lane,
                        position ->
                                position.isNew() && position.old() - (position.before() ? 1 : 0) < last ? "" : null);
            }
        });
    }

    /** Takes a row out of a block that has no day left. One with a note becomes a comment. */
    void drop(BlockEditor editor, Strip row) {
        if (notes.areIn(row, plan.model())) {
            editor.edit(
                    row, position -> position.old() == 0 ? sheet.dressed(row, 0, ("# " + row.cell(0)).strip()) : null);
        } else {
            editor.remove(row);
        }
    }

    private void editWeekTitle(BlockEditor editor, Strip lane, boolean isGone) {
        Cell week = block.week();
        if (week != null && lane.row(0).equals(week.row())) {
            if (isGone) {
                drop(editor, lane);
            } else if (plan.isNew()) {
                editor.edit(
                        lane,
                        position -> position.old() == week.column()
                                ? sheet.dressed(lane, week.column(), week(week.text()))
                                : null);
            }
        }
    }

    private static int lastFilled(Strip lane) {
        int at = lane.width() - 1;
        while (at >= 0 && lane.cell(at).isEmpty()) {
            at--;
        }
        return at;
    }

    private BlockEditor.Cells headings(Strip strip, RowKind kind, boolean gainsDays) {
        boolean plain = kind == RowKind.HEADER && isPlain;
        if (!plain && !gainsDays) {
            return position -> null;
        }
        HeadingStyle style = style(
                kind == RowKind.HEADER
                        ? ScheduleHeader::strip
                        : each -> each.block().weekdays(),
                strip);
        boolean isWeekday = kind == RowKind.WEEKDAYS || header.form() == HeaderDays.Form.WEEKDAYS;
        boolean repeats = header.headed().cardinality() == header.dayAt().size()
                || !strip.cell(header.firstPosition() + 1).isEmpty();
        Map<Integer, String> written = new HashMap<>();
        return position -> {
            Integer day = position.day();
            if (day == null) {
                return plan.isNew() && position.old() < header.firstPosition() && namesWeek(strip.cell(position.old()))
                        ? sheet.dressed(strip, position.old(), week(strip.cell(position.old())))
                        : null;
            }
            if (!position.isNew() && (!plain || strip.cell(position.old()).isEmpty())) {
                return null;
            }
            boolean isFurther = position.part() > 0 && !repeats && !block.isDown();
            String heading = written.computeIfAbsent(
                    day,
                    key -> plain
                            ? HeadingStyle.plain(horizon, day)
                            : isWeekday ? style.weekday(day) : style.heading(day));
            return isFurther ? "" : sheet.dressed(strip, header.headed().previousSetBit(position.old()), heading);
        };
    }

    /** Learnt from all blocks, since one short week shows little. */
    private HeadingStyle style(Function<ScheduleHeader, @Nullable Strip> counterpart, Strip own) {
        NavigableMap<Integer, String> samples = new TreeMap<>();
        for (ScheduleHeader each : all) {
            Strip strip = counterpart.apply(each);
            if (strip != null && own.equals(counterpart.apply(header))) {
                samples.putAll(each.samples(strip));
            }
        }
        samples.putAll(header.samples(own));
        return new HeadingStyle(samples, header.form(), horizon);
    }

    private static boolean namesWeek(String text) {
        return (Labels.hasWeek(text) || DateHeading.of(text) != null)
                && LAST_NUMBER.matcher(text).find();
    }

    /** The cell of the column of weeks for a new lane, or null at any other position. */
    @Nullable
    String weekCell(BlockEditor.Position position, boolean isNewLane) {
        Cell week = block.week();
        if (week == null || position.isNew() || !block.isWeekAt(position.old()) || !(plan.isNew() || isNewLane)) {
            return null;
        }
        return sheet.dressed("", plan.isNew() ? week(week.text()) : week.text());
    }

    /** A text that names the model's week, for the week of the new block. */
    private String week(String model) {
        int first = header.positions().firstKey();
        if (Titles.dateIn(model) != null && horizon.start() != null) {
            NavigableMap<Integer, String> samples = new TreeMap<>(Map.of(first, model));
            all.forEach(each -> Stream.ofNullable(each.block().week())
                    .forEach(week -> samples.put(each.positions().firstKey(), week.text())));
            return new HeadingStyle(samples, HeaderDays.Form.DATES, horizon).heading(first + plan.shift());
        }
        return LAST_NUMBER
                .matcher(model)
                .replaceFirst(number -> Integer.toString(Integer.parseInt(number.group()) + plan.shift() / 7));
    }
}
