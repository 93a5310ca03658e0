package io.github.dodosp.internal.dsl.schedule.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the lanes of a block are, where its cells have names.
 *
 * @param label the position of the lanes' labels, or -1
 * @param names the lanes that have names, each with the label that holds for it
 * @param surnames the second half of the only lane of names
 * @param shifts the lane that says which shift the names beside it have
 * @param start with {@code end}, the lanes that say this by the clock
 * @param passedOver the other lanes that seem to have names
 */
public record NameLanes(
        int label,
        Map<Strip, String> names,
        @Nullable Strip surnames,
        @Nullable Strip shifts,
        @Nullable Strip start,
        @Nullable Strip end,
        List<Strip> passedOver) {

    /**
     * Sorts the lanes of a block by their labels and their cells.
     *
     * @param hasName whether a cell seems to name somebody
     * @param isShift whether a cell or a label is a shift, or a mark such as `Leave`
     * @param isDeclared whether a label is the name of one of the spec's shifts
     * @param staffed the labels under which any block has a worker
     */
    public static NameLanes of(
            Block block,
            Predicate<String> hasName,
            Predicate<String> isShift,
            Predicate<String> isDeclared,
            Set<String> staffed) {
        List<Strip> body = block.body();
        int label = label(block, body, isShift);
        Strip shifts = block.partLabels() != null ? block.partLabels() : shifts(block, body, label, hasName, isShift);
        Strip start = times(block, label, true);
        Strip end = times(block, label, false);
        boolean timed = start != null && end != null;
        Map<Strip, String> duties = new LinkedHashMap<>();
        Map<Strip, String> headed = new LinkedHashMap<>();
        Map<Strip, String> all = new LinkedHashMap<>();
        List<Strip> passedOver = new ArrayList<>();
        Strip previous = null;
        boolean apart = false;
        for (Strip lane : body) {
            List<String> cells = block.sample(lane);
            String own = lane.cell(label);
            boolean named = cells.stream().distinct().anyMatch(hasName);
            boolean continues =
                    own.isEmpty() && previous != null && all.containsKey(previous) && lane.adjoins(previous);
            String text = continues && previous != null ? all.getOrDefault(previous, "") : own;
            apart |= block.isDown() && own.isEmpty() && cells.isEmpty() && !all.isEmpty();
            boolean marked = !named
                    && cells.stream()
                            .anyMatch(
                                    cell -> !Labels.isNobody(cell) ? isShift.test(cell) : cell.matches("(?i)x|\\d.*"));
            if (lane.equals(shifts)
                    || marked
                    || (own.isEmpty() && !named)
                    || text.startsWith("#")
                    || (Labels.isAboutDuty(text) && !isDeclared.test(text))) {
                previous = lane;
                continue;
            }
            if (!text.isEmpty() && isShift.test(text) && (named || !Labels.isNote(text))) {
                duties.put(lane, text);
                all.put(lane, text);
            } else if (Labels.isOfPeople(text) && !apart) {
                headed.put(lane, text);
                all.put(lane, text);
            } else if (named && !Labels.isNote(text) && !Labels.isOfPeople(text)) {
                if (apart || Labels.isAside(text) || (text.isEmpty() && label >= 0 && !all.isEmpty())) {
                    passedOver.add(lane);
                } else {
                    all.put(lane, text);
                }
            }
            previous = lane;
        }
        // A lane such as `Doctor` or `Clinic` that has none of the workers is not theirs to lose.
        List<Strip> foreign = all.keySet().stream()
                .filter(lane -> !isDeclared.test(all.getOrDefault(lane, "")) && !staffed.contains(all.get(lane)))
                .filter(lane ->
                        block.positions().stream().map(lane::cell).distinct().noneMatch(hasName))
                .filter(lane -> !block.sample(lane).stream().allMatch(Labels::isNobody))
                .toList();
        if (foreign.size() < all.size()
                && surnames(headed) == null
                && all.keySet().stream()
                        .anyMatch(lane -> block.sample(lane).stream().anyMatch(hasName))) {
            Stream.of(all, headed, duties).forEach(lanes -> foreign.forEach(lanes::remove));
            passedOver.addAll(foreign);
        }
        boolean listed = shifts != null || (timed && duties.isEmpty());
        boolean leads = headed.keySet().stream()
                .limit(1)
                .anyMatch(lane -> lane.equals(all.keySet().iterator().next())
                        && !block.sample(lane).isEmpty());
        if (block.isDown() && !all.values().stream().allMatch(Labels::isDetail)) {
            all.keySet().stream()
                    .filter(lane -> Labels.isDetail(lane.cell(label)) && !duties.containsKey(lane))
                    .toList()
                    .forEach(lane -> {
                        all.remove(lane);
                        passedOver.add(lane);
                    });
        }
        boolean byJob = headed.values().stream().allMatch(Labels::isJob)
                && (headed.size() > 1 || (!listed && headed.size() + duties.size() == all.size()));
        Map<Strip, String> names = !headed.isEmpty() && !byJob && (listed || leads || duties.isEmpty()) ? headed : all;
        all.keySet().stream().filter(lane -> !names.containsKey(lane)).forEach(passedOver::add);
        Strip surnames = surnames(names);
        names.remove(surnames);
        return new NameLanes(
                label,
                names,
                surnames,
                shifts,
                listed && timed ? start : null,
                listed && timed ? end : null,
                passedOver);
    }

    private static int label(Block block, List<Strip> body, Predicate<String> isShift) {
        return block.labelPositions().stream()
                .max(Comparator.comparingInt(at -> body.stream()
                        .map(lane -> lane.cell(at))
                        .mapToInt(text -> text.isEmpty()
                                ? 0
                                : ClockTimes.without(text).isEmpty()
                                        ? 2
                                        : isShift.test(text)
                                                ? 9
                                                : Labels.isOfPeople(text) || Labels.isOfShifts(text) ? 3 : 1)
                        .sum()))
                .orElse(-1);
    }

    /** The lane that is headed so, or else one that has little but shifts. */
    private static @Nullable Strip shifts(
            Block block, List<Strip> body, int label, Predicate<String> hasName, Predicate<String> isShift) {
        boolean listed = body.stream().anyMatch(lane -> Labels.isOfPeople(lane.cell(label)));
        Strip best = null;
        double most = 0;
        Strip start = times(block, label, true);
        Strip end = times(block, label, false);
        boolean timed = start != null
                && end != null
                && block.positions().stream()
                        .limit(20)
                        .map(at -> ClockTimes.between(start.cell(at), end.cell(at)))
                        .anyMatch(own -> own != null && own.start() != own.end());
        for (Strip lane : body.size() > 1 ? body : List.<Strip>of()) {
            String text = lane.cell(label);
            List<String> cells = block.sample(lane);
            double share = share(cells, isShift);
            boolean headed = Labels.isOfShifts(text) && (listed || share(cells, hasName) <= Math.max(share, 0.5));
            // The times say more than a place of work that happens to be called `Ward`.
            boolean isOther = (start != null && end != null && (lane.equals(start) || lane.equals(end)))
                    || (timed && Labels.isDetail(text) && Set.copyOf(cells).size() == 1);
            boolean plausible = !isOther
                    && share >= 0.8
                    && block.isDown()
                    && cells.size() * 2 > Math.min(block.positions().size(), 400)
                    && (text.isEmpty()
                            || !(isShift.test(text)
                                    || Labels.isOfPeople(text)
                                    || Labels.isNote(text)
                                    || Labels.isAside(text)))
                    && cells.stream()
                            .anyMatch(cell -> Mark.usual(cell) == null
                                    || cell.equalsIgnoreCase("l")
                                    || cell.matches("(?i)work(?:ing)?|on duty"))
                    && !cells.stream().allMatch(CellWords::isFigure);
            boolean flags = block.isDown()
                    && Labels.isOfWork(text)
                    && cells.stream().allMatch(cell -> Mark.usual(cell) != null || cell.equals("N"))
                    && cells.stream().anyMatch(cell -> Mark.usual(cell) == Mark.ON)
                    && cells.stream().anyMatch(cell -> Mark.usual(cell) != Mark.ON)
                    && !timed
                    && body.stream().anyMatch(other -> !other.equals(lane) && Labels.isOfPeople(other.cell(label)));
            double score = headed
                    ? 2 + share + (cells.stream().anyMatch(CellWords::hasLetter) ? 0.5 : 0)
                    : plausible ? share : flags ? 0.5 : 0;
            best = score > most ? lane : best;
            most = Math.max(most, score);
        }
        return best;
    }

    private static double share(List<String> cells, Predicate<String> test) {
        Map<String, Boolean> each = new HashMap<>();
        return cells.stream()
                        .filter(cell -> each.computeIfAbsent(cell, test::test))
                        .count()
                / Math.max(1.0, cells.size());
    }

    private static @Nullable Strip times(Block block, int label, boolean start) {
        List<Strip> timed = Stream.concat(block.lanes().stream(), Stream.of(block.header()))
                .filter(lane -> block.sample(lane).stream().limit(20).anyMatch(ClockTimes::isTime))
                .toList();
        return timed.stream()
                .filter(lane -> start ? Labels.isStart(lane.cell(label)) : Labels.isEnd(lane.cell(label)))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Strip surnames(Map<Strip, String> names) {
        return names.size() == 2
                        && names.values().stream().filter(Labels::isGivenName).count() == 1
                ? names.keySet().stream()
                        .filter(lane -> !Labels.isGivenName(names.getOrDefault(lane, "")))
                        .findFirst()
                        .orElse(null)
                : null;
    }

    /** Whether each row says its own shift. */
    public boolean hasShiftsInRows() {
        return shifts != null || start != null;
    }

    /** What a position says of its shift, or nothing. */
    public String shiftAt(int at) {
        String text = shifts == null ? "" : shifts.cell(at);
        ClockTimes times = text.isEmpty() ? timesAt(at) : null;
        if (times != null) {
            return times.text();
        }
        // A day off can be written in the place of the times.
        return text.isEmpty() && start != null && Mark.usual(start.cell(at)) != null ? start.cell(at) : text;
    }

    public @Nullable ClockTimes timesAt(int at) {
        return start == null || end == null ? null : ClockTimes.between(start.cell(at), end.cell(at));
    }

    /** The text of a lane's names at a position. */
    public String namesAt(Strip lane, int at) {
        return surnames == null ? lane.cell(at) : (lane.cell(at) + " " + surnames.cell(at)).strip();
    }
}
