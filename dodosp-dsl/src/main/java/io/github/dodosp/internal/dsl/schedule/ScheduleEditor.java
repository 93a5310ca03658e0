package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a schedule into the file that holds an earlier one, in that file's layout. Every other byte stays as it is. */
public final class ScheduleEditor {
    /** How the days of the edited file are headed. */
    public enum Headings {
        /** The old headings stay, and new ones follow their style. */
        OWN,
        /** All are written so that they can be read in only one way. */
        PLAIN
    }

    private final ScheduleTable table;
    private final TextFile file;
    private final Roster roster;
    private final Retention retention;
    private final UnaryOperator<String> asText;

    /** @param asText marks a name that a spreadsheet would not take for text */
    public ScheduleEditor(
            ScheduleTable table, TextFile file, Roster roster, Retention retention, UnaryOperator<String> asText) {
        this.table = table;
        this.file = file;
        this.roster = roster;
        this.retention = retention;
        this.asText = asText;
    }

    /** The bytes of the edited file. */
    public byte[] write(Schedule schedule, Headings headings) {
        SheetEditor sheet = new SheetEditor(table.sheet(), file);
        Editing editing = new Editing(
                table,
                roster,
                schedule,
                retention,
                new Marking(table, roster, retention),
                new MarkStyle(table, sheet, asText),
                sheet,
                asText);
        List<Integer> added = addedDays(schedule);
        SideNotes notes = new SideNotes(table);
        Function<BlockPlan<?>, FrameEditor> frames =
                plan -> new FrameEditor(sheet, plan, table, notes, roster.horizon(), headings == Headings.PLAIN);
        List<BlockEditor> editors = table.listsOnlyWork()
                ? new NameGridEditor(editing).edit(BlockPlan.of(table.nameGrids(), added), frames)
                : new MarkGridEditor(editing).edit(BlockPlan.of(table.markGrids(), added), frames);
        BlockReading last = table.blocks().get(table.blocks().size() - 1);
        editors.forEach(
                editor -> editor.finish(endOf(last), standsApart(last.header().block())));
        return sheet.finish();
    }

    /** The days that need a heading: those that the file lacks, and those that it leaves out and somebody now works. */
    private List<Integer> addedDays(Schedule schedule) {
        BitSet worked = new BitSet();
        IntStream.range(0, roster.workers())
                .forEach(worker -> worked.or(schedule.line(worker).on().toBitSet()));
        IntPredicate mayLeaveOut = table.mayLeaveOut();
        return IntStream.range(0, roster.days())
                .filter(day -> !table.headedDays().contains(day))
                .filter(day -> worked.get(day) || !(mayLeaveOut.test(day) || staysLeftOut(day)))
                .boxed()
                .toList();
    }

    /** A list has no rows for a day without work, unless that is its first or last. */
    private boolean staysLeftOut(int day) {
        boolean isInner = day > 0 && day < roster.days() - 1;
        return table.days().contains(day)
                ? retention.removedDays().isEmpty() || isInner
                : isInner && table.nameGrids().stream().anyMatch(NameGrid::isList);
    }

    /** The row that a new block follows, so that notes and keys stay below it. */
    private static Row endOf(BlockReading reading) {
        Block block = reading.header().block();
        Strip end = block.header();
        for (Strip lane : block.lanes()) {
            RowKind kind = reading.others().get(lane);
            boolean belongs = kind == RowKind.NOTES
                    && lane.adjoins(end)
                    && !block.sample(lane).isEmpty();
            end = belongs || (kind != RowKind.NOTES && kind != RowKind.TEXT) ? lane : end;
        }
        return end.row(0);
    }

    /** Whether an empty row stands over a block. */
    private boolean standsApart(Block block) {
        List<Row> rows = table.sheet().table().rows();
        Strip top = Stream.of(block.above(), block.week() == null ? List.of(block.header()) : block.lanes())
                .flatMap(List::stream)
                .findFirst()
                .orElse(block.header());
        int index = rows.indexOf(top.row(0));
        return index > 0
                && rows.get(index - 1).span().endLine() + 1 < top.row(0).line();
    }
}
