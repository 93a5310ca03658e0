package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the days of a rota are.
 *
 * @param blocks one or more, which all run the same way and name their days alike
 */
public record Layout(List<Block> blocks, Titles titles) {
    private static final Set<String> MONTH = CellWords.set("month monat mois mes");

    /** Returns null after reporting that no row or column has days. */
    public static @Nullable Layout find(TableFile sheet, Known known) {
        DaysAcross across = new DaysAcross(sheet.table().rows(), known);
        DayRow header = across.header();
        boolean sure = header != null && across.isSure(header);
        DaysDown down = sure ? null : DaysDown.find(sheet.table().rows());
        List<Block> blocks = down != null && (header == null || down.beats(header))
                ? down.blocks()
                : header == null ? List.of() : across.blocks(header);
        if (blocks.isEmpty()) {
            sheet.problems()
                    .errorOfFile(
                            Code.TABLE,
                            "this is no schedule: expected a row or a column of days, such as `2027-03-01` or `Mon`,"
                                    + " and the workers' names beside it");
            return null;
        }
        Block first = blocks.get(0);
        String corner = first.heading(first.firstPosition() - 1);
        if (first.isDown() && first.kind() == HeadingKind.NUMBER && Labels.hasWeek(corner) && !Labels.isDate(corner)) {
            sheet.problems()
                    .error(
                            Code.TABLE,
                            first.header().span(first.firstPosition() - 1),
                            "these are numbers of weeks, which do not say when a week starts; add a column `Week commencing` with the dates");
            return null;
        }
        List<String> texts = new ArrayList<>();
        Stream.ofNullable(sheet.sheet()).forEach(texts::add);
        blocks.forEach(block -> texts.addAll(textsAround(block)));
        return new Layout(blocks, Titles.of(texts));
    }

    /** The titles over a block, and what its header has before the days. */
    private static List<String> textsAround(Block block) {
        List<String> texts = new ArrayList<>();
        block.above().stream()
                .filter(row -> !row.equals(block.weekdays())
                        && !Labels.isAside(row.texts().get(0)))
                .forEach(row -> texts.addAll(row.texts()));
        IntStream.range(0, block.firstPosition()).mapToObj(block.header()::cell).forEach(texts::add);
        if (block.isDown() && block.kind() != HeadingKind.DATE) {
            texts.addAll(block.header().texts().stream()
                    .filter(text -> !block.kind().fits(text))
                    .toList());
        }
        block.lanes().stream()
                .filter(lane -> CellWords.hasAny(lane.cell(block.isDown() ? block.firstPosition() - 1 : 0), MONTH))
                .forEach(lane -> texts.addAll(block.sample(lane)));
        return texts;
    }

    public Block first() {
        return blocks.get(0);
    }

    public boolean isDown() {
        return first().isDown();
    }

    public HeadingKind kind() {
        return first().kind();
    }
}
