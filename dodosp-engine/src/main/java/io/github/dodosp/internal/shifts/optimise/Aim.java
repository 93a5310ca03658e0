package io.github.dodosp.internal.shifts.optimise;

/** What makes a schedule better, in order: each counts only where those before it are equal. Fair shares come after all these. */
enum Aim {
    /** Workers by which hard requests are missed, and steps by which lines break hard rules. */
    VALIDITY(0),
    /** Cells that differ from the earlier schedule. */
    CHANGES(1),
    COST(2),
    /** Days with a shift. */
    WORK(3),
    /** The sum of the squares of each request's cover above its minimum. */
    SURPLUS(4);

    /** Its place in a score. */
    final int index;

    Aim(int index) {
        this.index = index;
    }
}
