package io.github.dodosp.internal.reference;

/**
 * The days that one worker's rules judge: a line with its history at negative days, or all the lines of a rotation in
 * turn. Where the edges wrap, any day can be asked for.
 */
final class Timeline {
    /** The value of a day of history on a shift that is not known. */
    static final int UNKNOWN = 9;

    final Setting setting;
    private final int[] before;
    private final int[] cells;
    private final long leave;
    private final DayList employed;

    Timeline(Setting setting, int[] before, int[] cells, long leave, DayList employed) {
        this.employed = employed;
        this.setting = setting;
        this.before = before;
        this.cells = cells;
        this.leave = leave;
    }

    int length() {
        return cells.length;
    }

    int history() {
        return before.length;
    }

    boolean wraps() {
        return setting.wraps();
    }

    int value(int day) {
        return wraps() ? cells[Math.floorMod(day, cells.length)] : day < 0 ? before[before.length + day] : cells[day];
    }

    boolean isOn(int day) {
        return value(day) != 0;
    }

    boolean isLeave(int day) {
        return (wraps() || day >= 0) && ((leave >> inLine(day) & 1) == 1 || !employed.has(inLine(day)));
    }

    /** The day's number within its own line. */
    int inLine(int day) {
        return Math.floorMod(day, setting.days());
    }

    int minutes(int day) {
        if (isLeave(day)) {
            return employed.has(inLine(day)) ? setting.leaveMinutes(inLine(day)) : 0;
        }
        int value = value(day);
        return value == 0 || value == UNKNOWN
                ? 0
                : setting.shifts().get(value - 1).counts();
    }

    /** The next day on after this one, or {@link Integer#MAX_VALUE}. */
    int nextShift(int day) {
        for (int next = day + 1; next < (wraps() ? day + 1 + length() : length()); next++) {
            if (isOn(next)) {
                return next;
            }
        }
        return Integer.MAX_VALUE;
    }
}
