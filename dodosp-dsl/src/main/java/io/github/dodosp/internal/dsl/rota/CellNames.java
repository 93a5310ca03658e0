package io.github.dodosp.internal.dsl.rota;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.ClockTimes;
import io.github.dodosp.internal.dsl.schedule.layout.DateHeading;
import io.github.dodosp.internal.dsl.schedule.layout.Labels;
import io.github.dodosp.internal.dsl.schedule.layout.Layout;
import io.github.dodosp.internal.dsl.schedule.layout.Legend;
import io.github.dodosp.internal.dsl.schedule.layout.Mark;
import io.github.dodosp.internal.dsl.schedule.layout.NameInCell;
import io.github.dodosp.internal.dsl.schedule.layout.NameLanes;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the people and the shifts of a rota whose cells have names. */
final class CellNames {
    private static final int ROWS_SAMPLED = 20;
    private static final LocalDate ANY_YEAR = LocalDate.of(2028, 7, 1);
    private static final Pattern TWO_HALVES = Pattern.compile("([^,/;&]+), *([^,/;&]+)");
    private static final Pattern JOINED = Pattern.compile(" *(?:-+>|=>|→|>) *| (?:[-–]|[ey]|en|for|or|with) ");
    private static final Pattern BETWEEN_PEOPLE = Pattern.compile("\\h*[;/&\\n]\\h*");

    private final Layout layout;
    private final Legend legend;
    private final Codes codes;
    private final List<String> notes;
    private final Problems problems;

    /** Each text of a lane of names, with its first cell. */
    private final Map<String, Cell> cells = new LinkedHashMap<>();

    private final Map<String, Cell> labels = new LinkedHashMap<>();
    private final Set<String> passedOver = new LinkedHashSet<>();
    private final Map<Strip, Boolean> lastHours = new HashMap<>();
    private boolean isOfOneName = true;

    CellNames(Layout layout, Legend legend, Codes codes, List<String> notes, Problems problems) {
        this.layout = layout;
        this.legend = legend;
        this.codes = codes;
        this.notes = notes;
        this.problems = problems;
    }

    List<String> find() {
        layout.blocks().forEach(this::read);
        if (labels.size() > 1
                && !labels.keySet().stream()
                        .allMatch(label -> Labels.isOfPeople(label)
                                || Weekdays.allOf(label).size() > 1)) {
            labels.forEach((label, place) -> {
                if (label.isEmpty()) {
                    problems.error(Code.TABLE, place.span(), "expected a shift for the names beside this cell");
                }
                codes.addShift(label, place);
            });
        }
        if (!passedOver.isEmpty()) {
            notes.add("these are not taken for shifts or workers: "
                    + passedOver.stream().map(Problems::quote).collect(Collectors.joining(", ")));
        }
        boolean surnameFirst = hasSurnamesFirst();
        Map<String, String> names = new LinkedHashMap<>();
        Set<String> written = new HashSet<>();
        for (String text : cells.keySet()) {
            NameInCell.split(
                            text,
                            part -> surnameFirst && TWO_HALVES.matcher(part).matches())
                    .stream()
                    .map(NameInCell::name)
                    .filter(name -> !name.isEmpty() && written.add(name))
                    .map(name -> name.replaceFirst("^'", ""))
                    .forEach(name -> names.putIfAbsent(Spelling.key(name), name));
        }
        reportOddNames(names.values());
        return List.copyOf(names.values());
    }

    /** Text that would else become a worker: shifts, and a name with a remark or a second name. */
    private void reportOddNames(Collection<String> names) {
        if (names.size() > 1
                && names.stream()
                        .allMatch(
                                name -> name.matches("[DELN]|LD") || (Labels.isShiftLike(name) && !name.contains(" ")))
                && labels.keySet().stream().allMatch(String::isEmpty)) {
            problems.error(
                    Code.TABLE,
                    cells.values().iterator().next().span(),
                    "these cells have shifts, and nobody's name stands beside them; add a column `Name`");
            return;
        }
        Set<String> all = Set.copyOf(names);
        for (String name : names) {
            List<String> parts = JOINED.splitAsStream(name).toList();
            if (ClockTimes.areIn(name.replaceAll("^\\S+$", ""))
                    || name.contains(": ")
                    || (parts.size() > 1 && parts.stream().anyMatch(all::contains))) {
                cells.entrySet().stream()
                        .filter(cell -> cell.getKey().contains(name))
                        .findFirst()
                        .ifPresent(
                                cell -> problems.error(
                                        Code.TABLE,
                                        cell.getValue().span(),
                                        Problems.quote(name)
                                                + " seems to be more than a name; write two people as `Ana / Bo`, a remark as `Ana (swap)`, and a shift in a column of its own"));
                return;
            }
        }
    }

    private void read(Block block) {
        NameLanes lanes = NameLanes.of(block, this::isNameLike, this::isShift, text -> false, Set.of());
        lanes.passedOver().stream()
                .map(lane -> lane.cell(lanes.label()))
                .filter(label -> !label.isEmpty())
                .forEach(passedOver::add);
        lanes.names().forEach((lane, label) -> {
            Mark mark = label.length() > 1 ? legend.mark(label) : null;
            if (legend.isEntry(lane) || (mark != null && Labels.isNote(label))) {
                return;
            }
            isOfOneName &= Labels.isOfPeople(label);
            if (!lanes.hasShiftsInRows() && (mark == null || mark == Mark.ON)) {
                labels.putIfAbsent(Labels.shiftIn(label), lane.place(lanes.label()));
                block.labelPositions()
                        .forEach(at -> codes.addTimes(Labels.shiftIn(label), ClockTimes.in(lane.cell(at))));
            }
            for (int at : positions(block)) {
                String text = lanes.namesAt(lane, at);
                if (!text.isEmpty()) {
                    cells.putIfAbsent(text, lane.place(at));
                    readShift(block, lanes, at);
                }
            }
        });
    }

    /** Those that have a day's heading, or go on under one. */
    private static List<Integer> positions(Block block) {
        Set<Integer> headed = Set.copyOf(block.positions());
        List<Integer> positions = new ArrayList<>();
        for (int index = 0; index < block.positions().size(); index++) {
            int at = block.positions().get(index);
            do {
                positions.add(at++);
            } while (!headed.contains(at)
                    && (at < block.positions().get(index) + block.parts() || block.goesOn(index, at)));
        }
        return positions;
    }

    /** The times of a spell that lasts for days are those of a handover, and not of a shift. */
    private void readShift(Block block, NameLanes lanes, int at) {
        if (lanes.hasShiftsInRows()
                && (lanes.shifts() != null
                        || block.ends() == null
                        || lastHours.computeIfAbsent(block.header(), any -> lastsHours(block, lanes)))) {
            codes.add(
                    lanes.shiftAt(at),
                    Objects.requireNonNullElse(lanes.shifts(), block.header()).place(at));
            codes.addTimes(lanes.shiftAt(at), lanes.timesAt(at));
        }
    }

    private static boolean lastsHours(Block block, NameLanes lanes) {
        ClockTimes first = lanes.timesAt(block.firstPosition());
        List<Integer> rows =
                block.positions().subList(0, Math.min(block.positions().size(), ROWS_SAMPLED));
        return first != null
                && first.start() != first.end()
                && (rows.stream().allMatch(at -> first.equals(lanes.timesAt(at)))
                        || rows.stream().filter(at -> endsByNextDay(block, at)).count() * 2 > rows.size());
    }

    private static boolean endsByNextDay(Block block, int at) {
        String start = block.header().cell(at);
        String end = Objects.requireNonNull(block.ends()).cell(at);
        return end.isEmpty()
                || Stream.of(WrittenDate.Order.values())
                        .flatMap(order -> Stream.ofNullable(
                                Objects.requireNonNull(DateHeading.of(start)).read(order, ANY_YEAR)))
                        .anyMatch(date -> Set.of(0, 1).contains(DateHeading.daysBetween(start, end, date)));
    }

    private boolean isShift(String text) {
        return !text.isEmpty()
                && (Labels.isShiftLike(text)
                        || legend.mark(text) != null
                        || text.matches("\\p{Lu}\\d?")
                        || legend.meaning(text) != null);
    }

    private boolean isNameLike(String cell) {
        return !Labels.isNobody(cell)
                && !(Labels.isShiftLike(cell)
                        && !ClockTimes.without(cell).matches("\\p{Lu}\\p{Ll}+[,/].*")
                        && CellWords.of(ClockTimes.without(cell)).stream()
                                .allMatch(word -> word.length() < 5 || Labels.isShiftLike(word))
                        && !cell.matches("\\p{Lu}\\p{Ll}+ \\p{Lu}\\p{Ll}+"))
                && (Mark.plain(cell) == null && !cell.equalsIgnoreCase("y"))
                && DateHeading.of(cell) == null
                && !ClockTimes.isTime(cell)
                && (cell.length() < 4 || Weekdays.of(cell) == null);
    }

    /** `Ruiz, Ana` is one person if every name is written so, and no half stands anywhere else. */
    private boolean hasSurnamesFirst() {
        Set<List<String>> pairs = new LinkedHashSet<>();
        boolean partedOtherwise = false;
        for (String text : cells.keySet()) {
            List<String> people = BETWEEN_PEOPLE
                    .splitAsStream(text)
                    .filter(part -> !Labels.isNobody(part))
                    .toList();
            partedOtherwise |= people.size() > 1;
            for (String person : people) {
                Matcher halves = TWO_HALVES.matcher(person);
                if (!halves.matches()) {
                    return false;
                }
                pairs.add(List.of(halves.group(1), halves.group(2)));
            }
        }
        Set<String> before = pairs.stream().map(pair -> pair.get(0)).collect(Collectors.toSet());
        Set<String> after = pairs.stream().map(pair -> pair.get(1)).collect(Collectors.toSet());
        if (pairs.isEmpty()
                || !Collections.disjoint(before, after)
                || pairs.stream()
                        .allMatch(
                                pair -> pair.get(0).contains(" ") && pair.get(1).contains(" "))) {
            return false;
        }
        if (partedOtherwise
                || (isOfOneName
                        && layout.isDown()
                        && layout.first().lanes().stream()
                                .noneMatch(lane ->
                                        isPlural(lane.cell(layout.first().firstPosition() - 1))))) {
            return true;
        }
        if (pairs.size() <= Math.max(before.size(), after.size())) {
            Cell cell = cells.values().stream()
                    .filter(each -> each.text().contains(","))
                    .findFirst()
                    .orElseThrow();
            problems.error(
                    Code.TABLE,
                    cell.span(),
                    cell.quoted()
                            + " can be one person with the surname first, or two people; write two as `Ana / Bo`, and one without a comma");
        }
        return false;
    }

    private static boolean isPlural(String label) {
        return Labels.isOfPeople(label) && CellWords.bare(label).matches(".*s|staff|people|who");
    }
}
