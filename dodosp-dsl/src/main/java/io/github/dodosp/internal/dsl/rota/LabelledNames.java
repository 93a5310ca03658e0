package io.github.dodosp.internal.dsl.rota;

import io.github.dodosp.internal.dsl.schedule.NameColumn;
import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.Labels;
import io.github.dodosp.internal.dsl.schedule.layout.Layout;
import io.github.dodosp.internal.dsl.schedule.layout.Legend;
import io.github.dodosp.internal.dsl.schedule.layout.Mark;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the people of a rota that has a lane for each, among its totals, notes and headings. */
final class LabelledNames {
    private static final int LONGEST_CODE = 24;
    private static final Set<String> DETAILS =
            CellWords.set("role grade band position title job team group department dept"
                    + " unit ward skill skills level contract fte hours no nr number site location funktion");
    private static final Set<String> GROUPS = CellWords.set(
            "team staff nurses doctors seniors juniors assistants managers"
                    + " students agency bank locums section shift shifts rota roster signature signed date vacancy vacant hca hcas rn rns");

    private final Layout layout;
    private final Legend legend;
    private final Codes codes;
    private final List<String> notes;
    private final Problems problems;
    private final Map<String, String> names = new LinkedHashMap<>();
    private final Set<String> skipped = new LinkedHashSet<>();

    LabelledNames(Layout layout, Legend legend, Codes codes, List<String> notes, Problems problems) {
        this.layout = layout;
        this.legend = legend;
        this.codes = codes;
        this.notes = notes;
        this.problems = problems;
    }

    /** None after reporting a fault. */
    List<String> find() {
        for (Block block : layout.blocks()) {
            List<Strip> lanes =
                    block.body().stream().filter(lane -> !legend.isEntry(lane)).toList();
            NameColumn column = nameColumn(block, lanes);
            if (column == null) {
                return List.of();
            }
            read(block, lanes, column);
        }
        skipped.removeIf(label -> names.containsKey(Spelling.key(label)));
        if (!skipped.isEmpty()) {
            notes.add("these are not taken for workers: "
                    + skipped.stream().limit(12).map(Problems::quote).collect(Collectors.joining(", ")));
        }
        return List.copyOf(names.values());
    }

    /** The one that is headed so, or else the only one that has a different text in each lane. */
    private @Nullable NameColumn nameColumn(Block block, List<Strip> all) {
        NameColumn halves = NameColumn.halves(block);
        List<Strip> lanes =
                all.stream().filter(lane -> !block.sample(lane).isEmpty()).toList();
        ToIntFunction<Integer> rank = at -> {
            String heading = block.heading(at);
            List<String> labels = lanes.stream()
                    .map(lane -> lane.cell(at))
                    .filter(text -> !text.isEmpty())
                    .toList();
            long distinct = labels.stream().distinct().count();
            long plain = labels.stream()
                    .distinct()
                    .filter(text -> text.chars().noneMatch(Character::isDigit))
                    .count();
            boolean detail = CellWords.hasAny(heading, DETAILS)
                    || Labels.isAside(heading)
                    || NameColumn.namesColleagues(heading);
            return labels.isEmpty()
                    ? -1
                    : (Labels.isOfPeople(heading) ? 1 << 28 : detail ? 0 : 1 << 27)
                            + (CellWords.bare(heading).equals("worker") ? 1 << 26 : 0)
                            + (int) (2 * (distinct + plain))
                            + (CellWords.hasAny(heading, Set.of("name")) ? 1 : 0);
        };
        List<Integer> ranked = block.labelPositions().stream()
                .filter(at -> rank.applyAsInt(at) >= 0)
                .sorted(Comparator.comparingInt(rank).reversed())
                .toList();
        if (halves != null || ranked.isEmpty()) {
            return halves;
        }
        int best = ranked.get(0);
        if (ranked.size() > 1
                && rank.applyAsInt(best) == rank.applyAsInt(ranked.get(1))
                && lanes.stream().anyMatch(lane -> !lane.cell(best).equals(lane.cell(ranked.get(1))))) {
            NameColumn.reportTwo(block, best, ranked.get(1), problems);
            return null;
        }
        return new NameColumn(best, -1);
    }

    private void read(Block block, List<Strip> lanes, NameColumn column) {
        List<Strip> labelled = lanes.stream()
                .filter(lane ->
                        !column.in(lane).isEmpty() && !column.in(lane).startsWith("#") && !isComment(lane.cell(0)))
                .toList();
        List<Strip> filled = labelled.stream()
                .filter(lane -> isPersons(column.in(lane), block.sample(lane)))
                .toList();
        boolean digits =
                filled.stream().filter(lane -> areFigures(block.sample(lane))).count() * 2 > filled.size()
                        && filled.stream()
                                .allMatch(lane -> block.sample(lane).stream().anyMatch(CellWords::isFigure)
                                        || block.sample(lane).stream()
                                                .allMatch(cell ->
                                                        legend.mark(cell) != null && legend.mark(cell) != Mark.ON));
        Set<String> labels =
                filled.stream().map(lane -> Spelling.key(column.in(lane))).collect(Collectors.toSet());
        // Somebody can have only such shifts as are called by their hours.
        Set<String> mixed = filled.stream()
                .map(block::sample)
                .filter(cells -> !areFigures(cells))
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        Set<Strip> people = new HashSet<>();
        for (Strip lane : filled) {
            List<String> cells = block.sample(lane);
            boolean namesOthers = cells.stream()
                    .allMatch(cell ->
                            cell.length() > 1 && legend.mark(cell) == null && labels.contains(Spelling.key(cell)));
            if ((digits || !areFigures(cells) || mixed.containsAll(cells))
                    && !namesOthers
                    && !isOdd(block, lane, filled)) {
                people.add(lane);
                block.positions().forEach(at -> codes.add(block.text(lane, at), lane.place(at)));
            }
        }
        Strip previous = Objects.requireNonNullElse(block.weekdays(), block.header());
        boolean afterPerson = false;
        for (Strip lane : labelled) {
            String name = column.in(lane).substring(column.in(lane).startsWith("'") ? 1 : 0);
            boolean isPerson = people.contains(lane)
                    || (block.sample(lane).isEmpty()
                            && (codes.has("") || lane.texts().size() > 1)
                            && isNameLike(name, people, column)
                            && (lane.adjoins(previous) || lane.adjoins(block.header()))
                            && (afterPerson || lanes.indexOf(lane) == 0));
            if (isPerson) {
                names.putIfAbsent(Spelling.key(name), name);
            } else if (!Labels.isNote(name)
                    && !name.contains("=")
                    && !CellWords.hasAny(name, Labels.TOTAL_WORDS)
                    && !codes.has(name)) {
                skipped.add(name);
            }
            afterPerson = isPerson;
            previous = lane;
        }
    }

    /** `#12` is a staff number. */
    private static boolean isComment(String first) {
        return first.startsWith("#") && !CellWords.isFigure(first.substring(1));
    }

    private static boolean areFigures(List<String> cells) {
        return cells.stream().allMatch(CellWords::isFigure);
    }

    /** Whether a lane has cells that can be a person's, under a label that can be a name. `Max` and `Mary Holiday` can. */
    private boolean isPersons(String label, List<String> cells) {
        if (cells.isEmpty()
                || label.contains("=")
                || label.endsWith(":")
                || Labels.isVacancy(label)
                || (Labels.isAside(label)
                        && !cells.stream()
                                .allMatch(cell -> cell.matches("\\p{Lu}")
                                        || legend.mark(cell) != null
                                        || Labels.isShiftLike(cell)))) {
            return false;
        }
        List<String> words = CellWords.of(label);
        boolean figures = areFigures(cells);
        if (figures
                && (CellWords.hasAny(label, Labels.TOTAL_WORDS)
                        || Labels.isShiftLike(label)
                        || CellWords.hasAny(label, DETAILS))) {
            return false;
        }
        if (Labels.isNote(label)) {
            boolean isName = label.matches("(?i)m(?:in|ax)")
                    ? !(figures && Set.copyOf(cells).size() == 1 && cells.size() > 2)
                    : words.size() > 1
                            && !figures
                            && !words.stream()
                                    .allMatch(word -> Labels.isNote(word) || word.matches("bank|public|school|\\d+"));
            if (!isName) {
                return false;
            }
        }
        return cells.stream().filter(cell -> cell.length() > LONGEST_CODE).count() * 2 < cells.size();
    }

    /** Whether a lane has only long texts that nobody else has, where the others have short codes. */
    private boolean isOdd(Block block, Strip lane, List<Strip> lanes) {
        List<String> own = block.sample(lane);
        if (lanes.size() < 3
                || own.stream()
                        .anyMatch(
                                cell -> cell.length() <= 4 || legend.mark(cell) != null || Labels.isShiftLike(cell))) {
            return false;
        }
        return lanes.stream()
                .filter(other -> !other.equals(lane))
                .map(block::sample)
                .allMatch(cells -> Collections.disjoint(cells, own));
    }

    /** For a lane without marks, whose label can as well head a group of people. */
    private static boolean isNameLike(String label, Set<Strip> people, NameColumn column) {
        Function<String, String> shape = text -> CellWords.of(text).size() + " "
                + text.equals(text.toUpperCase(Locale.ROOT)) + text.matches(".*[\\d:=].*");
        return !Labels.isNote(label)
                && !Labels.isAside(label)
                && !Labels.isShiftLike(label)
                && !CellWords.hasAny(label, GROUPS)
                && people.stream().anyMatch(lane -> shape.apply(column.in(lane)).equals(shape.apply(label)));
    }
}
