package io.github.dodosp.internal.dsl.rota;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.CellContent;
import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.ClockTimes;
import io.github.dodosp.internal.dsl.schedule.layout.HeadingKind;
import io.github.dodosp.internal.dsl.schedule.layout.Known;
import io.github.dodosp.internal.dsl.schedule.layout.Labels;
import io.github.dodosp.internal.dsl.schedule.layout.Layout;
import io.github.dodosp.internal.dsl.schedule.layout.Legend;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.schedule.layout.Titles;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a spec would declare of a rota.
 *
 * @param shifts none for a rota that has only on and off
 * @param times those of the shifts that the file gives any for
 */
record Cast(List<String> names, List<String> shifts, Map<String, ClockTimes> times) {
    private static final int NAMES_COMPARED = 500;

    /** Returns null after reporting that there are no names, or two readings. */
    static @Nullable Cast of(Layout layout, Legend legend, List<String> notes, Problems problems) {
        if (hasLanesOfMonths(layout.first())) {
            problems.error(
                    Code.TABLE,
                    layout.first().body().get(0).span(layout.first().firstPosition() - 1),
                    "this is a month, where a shift or a worker is expected; give each month a row, with the days 1 to 31 across");
            return null;
        }
        Codes codes = new Codes(legend, notes);
        List<String> names = switch (CellContent.of(layout, Known.marksOf(legend))) {
            case MARKS -> new LabelledNames(layout, legend, codes, notes, problems).find();
            case NAMES -> new CellNames(layout, legend, codes, notes, problems).find();
            case EITHER -> reportBoth(layout.first(), problems);
        };
        if (names.isEmpty() && problems.errors() == 0) {
            problems.error(
                    Code.TABLE,
                    layout.first().header().span(layout.first().firstPosition()),
                    "there are no workers' names beside these days");
        }
        noteSimilar(names, notes);
        List<String> shifts = problems.errors() > 0 ? List.of() : codes.shifts(problems);
        return problems.errors() > 0 ? null : new Cast(names, shifts, codes.times());
    }

    private static List<String> reportBoth(Block block, Problems problems) {
        Strip lane = block.body().stream()
                .filter(each -> !block.sample(each).isEmpty())
                .findFirst()
                .orElse(block.header());
        int at = block.labelPositions().stream()
                .filter(each -> !lane.cell(each).isEmpty())
                .findFirst()
                .orElse(0);
        String label = Problems.quote(lane.cell(at));
        String cell = Problems.quote(block.sample(lane).get(0));
        problems.error(
                Code.TABLE,
                lane.span(at),
                "this rota has two readings: " + label + " works the shift " + cell + ", or " + cell
                        + " works the shift " + label + "; write "
                        + (block.isDown()
                                ? "`Name` or `Shift` in place of " + Problems.quote(block.heading(at))
                                : "`Name` or `Shift` above " + label));
        return List.of();
    }

    /** As a year's planner has them. `April` and `June` alone can be people. */
    private static boolean hasLanesOfMonths(Block block) {
        List<Set<Integer>> months = block.body().stream()
                .limit(3)
                .map(lane ->
                        Titles.of(List.of(lane.cell(block.firstPosition() - 1))).months())
                .toList();
        return block.kind() == HeadingKind.NUMBER
                && months.size() > 1
                && months.stream().allMatch(each -> each.size() == 1)
                && !Labels.isOfPeople(block.heading(block.firstPosition() - 1));
    }

    /** A slip of the keys makes a second person. */
    private static void noteSimilar(List<String> names, List<String> notes) {
        List<String> bare = names.stream()
                .limit(NAMES_COMPARED)
                .map(name -> String.join(" ", CellWords.of(name)))
                .toList();
        for (int one = 0; one < bare.size(); one++) {
            for (int other = 0; other < one; other++) {
                String name = bare.get(one);
                if (name.equals(bare.get(other))
                        || (name.length() > 5
                                && !CellWords.hasDigit(name)
                                && Spelling.isOneEdit(name, bare.get(other)))) {
                    notes.add(Problems.quote(names.get(other)) + " and " + Problems.quote(names.get(one))
                            + " are taken for two people");
                    return;
                }
            }
        }
    }
}
