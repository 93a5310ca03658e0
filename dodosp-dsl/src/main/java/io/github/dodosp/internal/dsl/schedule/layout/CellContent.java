package io.github.dodosp.internal.dsl.schedule.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the cells under a rota's days hold. */
public enum CellContent {
    /** Each lane is a person's, and has marks or shifts. */
    MARKS,
    /** Each lane is a shift's, or is the list's column of names. */
    NAMES,
    /** Nothing shows which. */
    EITHER;

    private static final int BLOCKS_SAMPLED = 8;
    private static final int LANES_SAMPLED = 60;

    /** By where the workers' names are, and where there are none, by the look of the labels and the cells. */
    public static CellContent of(Layout layout, Known known) {
        if (!known.hasWorkers()) {
            return guess(layout, known);
        }
        boolean labelled = false;
        boolean named = false;
        for (Block block : layout.blocks()) {
            List<Integer> labels = block.labelPositions();
            for (Strip lane : block.body()) {
                if (labels.stream().anyMatch(at -> known.isWorker(lane.cell(at)))) {
                    List<String> cells = block.sample(lane);
                    if (!cells.isEmpty()
                            && cells.stream().filter(known::isValue).count() * 2 >= cells.size()) {
                        return MARKS;
                    }
                    labelled = true;
                } else if (!named && labels.stream().noneMatch(at -> isNote(lane.cell(at)))) {
                    named = block.sample(lane).stream().distinct().anyMatch(cell -> namesWorker(cell, known));
                }
            }
        }
        CellContent guess = named == labelled ? guess(layout, known) : EITHER;
        return guess != EITHER ? guess : labelled ? MARKS : named ? NAMES : EITHER;
    }

    private static boolean isNote(String label) {
        return Labels.isNote(label) || Labels.isAside(label);
    }

    private static boolean namesWorker(String cell, Known known) {
        return NameInCell.split(cell, known::isWorker).stream().anyMatch(each -> known.isWorker(each.name()));
    }

    private static CellContent guess(Layout layout, Known known) {
        List<String> labels = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        int repeats = 0;
        int days = 0;
        int most = 0;
        for (Block block : layout.blocks().subList(0, Math.min(layout.blocks().size(), BLOCKS_SAMPLED))) {
            List<Integer> positions = block.labelPositions();
            if (positions.stream().anyMatch(at -> Labels.isOfPeople(block.heading(at)))) {
                return MARKS;
            }
            List<Strip> lanes = new ArrayList<>();
            for (Strip lane : block.body().stream().limit(LANES_SAMPLED).toList()) {
                List<String> own = positions.stream()
                        .map(lane::cell)
                        .filter(text -> !text.isEmpty())
                        .toList();
                List<String> sample = block.sample(lane);
                if (block.isDown()
                        && own.stream().anyMatch(Labels::isOfPeople)
                        && (sample.isEmpty() || share(sample, known) < 0.75)) {
                    return NAMES;
                }
                if (own.stream().noneMatch(CellContent::isNote) && (!own.isEmpty() || !sample.isEmpty())) {
                    // A name can have a role beside it, and a shift its times.
                    own.stream()
                            .min(Comparator.comparingDouble(text -> likeness(text, known)))
                            .ifPresent(labels::add);
                    cells.addAll(sample);
                    lanes.add(lane);
                }
            }
            for (int at :
                    block.positions().subList(0, Math.min(block.positions().size(), LANES_SAMPLED))) {
                List<String> texts = lanes.stream()
                        .map(lane -> lane.cell(at))
                        .filter(text -> !Labels.isNobody(text))
                        .toList();
                repeats += Set.copyOf(texts).size() < texts.size() ? 1 : 0;
                days++;
            }
            most = Math.max(most, lanes.size());
        }
        if (labels.isEmpty()) {
            return cells.stream().allMatch(known::isValue) ? MARKS : NAMES;
        }
        List<String> filled = cells.stream()
                .filter(cell -> cell.length() > 1 || "-–—?".indexOf(cell.charAt(0)) < 0)
                .toList();
        double lead = share(labels, known) - share(filled, known);
        boolean headed = layout.first().labelPositions().stream()
                .anyMatch(at -> Labels.isOfShifts(layout.first().heading(at)));
        if (Math.abs(lead) >= 0.25 || headed) {
            return lead + (headed ? 0.5 : 0) > 0 ? NAMES : MARKS;
        }
        long distinct = filled.stream()
                .distinct()
                .flatMap(cell -> NameInCell.split(cell, text -> false).stream())
                .map(NameInCell::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .count();
        // Several people have the same shift on one day, and there are more people than shifts.
        if (repeats * 4 > days || most * 2L >= distinct * 3) {
            return MARKS;
        }
        return distinct * 2 >= most * 3L ? NAMES : EITHER;
    }

    private static double share(List<String> texts, Known known) {
        Map<String, Double> each = new HashMap<>();
        return texts.stream()
                .mapToDouble(text -> each.computeIfAbsent(text, key -> likeness(key, known)))
                .average()
                .orElse(0);
    }

    /** How like a shift or a mark a text is, from 0 to 1. A single letter can be a person too. */
    private static double likeness(String text, Known known) {
        boolean letter = text.length() <= 2 && text.matches("\\p{L}\\d?");
        if (ClockTimes.without(text).matches("\\p{Lu}\\p{Ll}{2}.*")
                && !known.isValue(text)
                && !Labels.isShiftLike(ClockTimes.without(text).replaceAll("\\d", ""))) {
            return 0;
        }
        if (Mark.plain(text) != null || (!letter && (known.isValue(text) || Labels.isShiftLike(text)))) {
            return 1;
        }
        return !CellWords.hasLetter(text) ? 0.75 : letter ? 0.5 : 0;
    }
}
