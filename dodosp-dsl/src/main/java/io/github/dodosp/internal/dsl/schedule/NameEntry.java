package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Labels;
import io.github.dodosp.internal.dsl.schedule.layout.NameInCell;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The names that one position of a block has on one day, as they are being edited. */
final class NameEntry {
    /** The position of an entry that the file does not have. */
    static final int NEW = -1;

    private final int position;
    private final int day;

    /** By lane. */
    private final List<List<NameInCell>> cells;

    private final BitSet changed = new BitSet();

    /** What it means to be named here, where each row has its own shift. */
    private int value;

    private boolean hasNewShift;

    NameEntry(int position, int day, int value, List<List<NameInCell>> cells) {
        this.position = position;
        this.day = day;
        this.value = value;
        this.cells = new ArrayList<>(cells);
    }

    int position() {
        return position;
    }

    int day() {
        return day;
    }

    int value() {
        return value;
    }

    int lanes() {
        return cells.size();
    }

    List<NameInCell> names(int lane) {
        return lane < cells.size() ? cells.get(lane) : List.of();
    }

    /** The number of people in one lane. */
    int count(int lane) {
        return (int) names(lane).stream().filter(each -> !each.name().isEmpty()).count();
    }

    int count() {
        return IntStream.range(0, cells.size()).map(this::count).sum();
    }

    /** The first name that it has, or nothing. */
    String firstName() {
        return cells.stream()
                .flatMap(List::stream)
                .map(NameInCell::name)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    boolean hasChanged(int lane) {
        return changed.get(lane);
    }

    boolean hasChanged() {
        return !changed.isEmpty();
    }

    boolean hasNewShift() {
        return hasNewShift;
    }

    void changeShift(int other) {
        hasNewShift |= other != value;
        value = other;
    }

    /** An empty name takes the person out, and leaves any remark. */
    void rename(int lane, int index, String name) {
        if (!names(lane).get(index).name().equals(name)) {
            List<NameInCell> names = editable(lane);
            names.set(index, names.get(index).named(name));
        }
    }

    /** Puts a name where one was taken out or `TBC` stands, or else after the others. */
    void add(int lane, String name, String separator) {
        List<NameInCell> names = editable(lane);
        int free = IntStream.range(0, names.size())
                .filter(index -> isFree(names.get(index)))
                .findFirst()
                .orElse(-1);
        if (free < 0) {
            names.add(new NameInCell(separator, name, ""));
        } else {
            names.set(free, new NameInCell(names.get(free).separator(), name, ""));
        }
    }

    private static boolean isFree(NameInCell place) {
        return place.name().isEmpty()
                && Labels.isNobody(place.remark())
                && !place.remark().matches(".*[\\d(].*")
                && !Labels.namesHoliday(place.remark());
    }

    /** Whether a lane has no name and no remark. */
    boolean isFree(int lane) {
        return names(lane).stream().allMatch(NameEntry::isFree);
    }

    boolean hasFreePlace(int lane) {
        return names(lane).isEmpty() || names(lane).stream().anyMatch(NameEntry::isFree);
    }

    private List<NameInCell> editable(int lane) {
        while (cells.size() <= lane) {
            cells.add(List.of());
        }
        if (!changed.get(lane)) {
            changed.set(lane);
            cells.set(lane, new ArrayList<>(cells.get(lane)));
        }
        return cells.get(lane);
    }

    String text(int lane) {
        return NameInCell.join(names(lane));
    }

    /** Whether one row can stand for this day and the other's. */
    boolean saysTheSameAs(NameEntry other) {
        return value == other.value
                && IntStream.range(0, Math.max(lanes(), other.lanes()))
                        .allMatch(lane -> text(lane).equals(other.text(lane)));
    }
}
