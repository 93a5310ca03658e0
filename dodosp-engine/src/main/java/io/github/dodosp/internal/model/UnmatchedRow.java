package io.github.dodosp.internal.model;

import io.github.dodosp.internal.model.basic.DaySet;

/**
 * A row of an earlier schedule whose name is not one of the workers.
 *
 * @param likest the worker who has no row and a name like it, or -1
 * @param ahead its days on that have not gone by
 */
public record UnmatchedRow(String name, Kind kind, int likest, DaySet ahead) {
    /** What an update does with the row. */
    public enum Kind {
        /** It gets the name of {@code likest}. */
        RENAMED,
        /** Its past stays, and the days ahead become days off. */
        LEFT,
        /** It becomes a comment, for it has a note. */
        COMMENTED,
        REMOVED
    }
}
