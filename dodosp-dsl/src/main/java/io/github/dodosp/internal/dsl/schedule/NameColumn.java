package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.Labels;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the lanes of a grid have the workers' names. A heading decides, and content only where none does.
 *
 * @param surname the position of the names' second halves, or -1
 */
public record NameColumn(int position, int surname) {
    /** Headings of a column that names somebody else. */
    private static final Set<String> COLLEAGUES = CellWords.set(
            "stand standin standby cover covers covered backup deputy"
                    + " substitute sub relief replacement replaces replaced buddy partner mentor manager supervisor lead approver"
                    + " approved by with for swap swapped vertretung vertreter remplacant suplente sostituto vervanger");

    private static final int ROWS_SAMPLED = 2_000;
    private static final int COLUMNS_SAMPLED = 200;

    /** The two columns that are headed as first and last names, or null. */
    public static @Nullable NameColumn halves(Block block) {
        List<Integer> given = where(block.labelPositions(), at -> Labels.isGivenName(block.heading(at)));
        List<Integer> family = where(block.labelPositions(), at -> Labels.isSurname(block.heading(at)));
        family = family.isEmpty() ? where(block.labelPositions(), at -> Labels.isName(block.heading(at))) : family;
        return given.size() == 1 && family.size() == 1 ? new NameColumn(given.get(0), family.get(0)) : null;
    }

    /** Whether a heading is that of a stand-in or a manager. */
    public static boolean namesColleagues(String heading) {
        return CellWords.hasAny(heading, COLLEAGUES);
    }

    public String in(Strip lane) {
        return CellWords.onOneLine(
                surname < 0 ? lane.cell(position) : (lane.cell(position) + " " + lane.cell(surname)).strip());
    }

    boolean has(int at) {
        return at == position || at == surname;
    }

    /** What one of its positions has of a name. */
    String part(String name, int at) {
        int cut = surname < 0 || !name.contains(" ") ? name.length() : name.lastIndexOf(' ');
        return at == position ? name.substring(0, cut) : name.substring(cut).strip();
    }

    /** Returns null after reporting that there are no names, or that two columns could be meant. */
    static @Nullable NameColumn find(ScheduleHeader header, RowOwnerIndex workers, Problems problems) {
        Block block = header.block();
        if (block.labelPositions().isEmpty() && (block.isDown() || block.firstPosition() == 0)) {
            problems.error(
                    Code.TABLE,
                    block.header().span(0),
                    "expected a " + block.header().crossNoun() + " of workers' names before the days");
            return null;
        }
        Search search = new Search(
                block, block.lanes().subList(0, Math.min(block.lanes().size(), ROWS_SAMPLED)), workers);
        NameColumn halves = halves(block);
        if (halves != null && search.lanes.stream().anyMatch(lane -> workers.in(halves.in(lane)) >= 0)) {
            return halves;
        }
        int position = search.find(
                IntStream.range(0, block.header().width())
                        .filter(at -> !header.dayAt().containsKey(at) && !block.isWeekAt(at))
                        .limit(COLUMNS_SAMPLED)
                        .boxed()
                        .toList(),
                problems);
        return position < 0 ? null : new NameColumn(position, -1);
    }

    private record Search(Block block, List<Strip> lanes, RowOwnerIndex workers) {
        int find(List<Integer> others, Problems problems) {
            int firstDay = block.firstPosition();
            List<Integer> headed = where(others, at -> Labels.isName(block.heading(at)));
            List<Integer> left = where(others, at -> at < firstDay && !namesColleagues(block.heading(at)));
            List<Integer> found = where(headed, at -> named(at) > 0);
            if (found.isEmpty()) {
                // Where the spec lists staff numbers or initials, the column headed `Name` has none of its workers.
                found = where(left, at -> named(at) > 0 && (headed.isEmpty() || namesEachLaneOnce(at)));
            }
            if (found.isEmpty()) {
                return Stream.of(headed, left, others)
                        .flatMap(List::stream)
                        .findFirst()
                        .orElse(0);
            }
            found = narrowed(found, at -> CellWords.bare(block.heading(at)).equals("worker"));
            found = narrowed(found, at -> at < firstDay);
            found = narrowed(found, this::namesEachLaneOnce);
            int first = found.get(0);
            for (int other : found) {
                if (lanes.stream().anyMatch(lane -> disagree(lane.cell(first), lane.cell(other)))) {
                    reportTwo(block, first, other, problems);
                    return -1;
                }
            }
            return Collections.max(found, Comparator.comparingLong(this::named));
        }

        private boolean disagree(String one, String other) {
            return workers.in(one) >= 0 && workers.in(other) >= 0 && workers.in(one) != workers.in(other);
        }

        private long named(int at) {
            return lanes.stream()
                    .filter(lane -> workers.in(CellWords.onOneLine(lane.cell(at))) >= 0)
                    .count();
        }

        private boolean namesEachLaneOnce(int position) {
            List<String> names = lanes.stream()
                    .filter(lane -> !lane.cell(0).startsWith("#")
                            && IntStream.range(0, block.firstPosition()).anyMatch(at -> workers.in(lane.cell(at)) >= 0))
                    .map(lane -> Spelling.key(lane.cell(position)))
                    .toList();
            return !names.contains("") && new HashSet<>(names).size() == names.size();
        }
    }

    /** Reports that the names can be at either of two positions. */
    public static void reportTwo(Block block, int one, int other, Problems problems) {
        problems.error(
                Code.TABLE,
                block.header().span(other),
                "the workers can be in " + shown(block, one) + " or in " + shown(block, other)
                        + "; give the right one the heading `worker`, and the other a different one");
    }

    private static String shown(Block block, int at) {
        return !block.heading(at).isEmpty()
                ? Problems.quote(block.heading(at))
                : block.isDown() ? "row " + block.header().row(at).line() : "column " + (at + 1);
    }

    private static List<Integer> where(List<Integer> positions, Predicate<Integer> test) {
        return positions.stream().filter(test).toList();
    }

    private static List<Integer> narrowed(List<Integer> positions, Predicate<Integer> test) {
        List<Integer> passing = positions.size() > 1 ? where(positions, test) : positions;
        return passing.isEmpty() ? positions : passing;
    }
}
