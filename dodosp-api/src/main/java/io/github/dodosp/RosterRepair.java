package io.github.dodosp;

import java.util.List;

/**
 * A change after which the spec has a schedule. The edited text has been read again, and a schedule checked against it.
 *
 * @param summary a line for people, whose wording may change
 * @param edits to make together, in the order of each file's lines
 */
public record RosterRepair(String summary, List<Edit> edits) {
    /**
     * Copies the list.
     *
     * @param summary the summary
     * @param edits the edits
     */
    public RosterRepair {
        edits = List.copyOf(edits);
    }

    /**
     * Puts some lines in the place of others.
     *
     * @param file the spec or one of its tables
     * @param line the first to replace, counted from 1 and as before any edit
     * @param delete how many lines go, which may be none
     * @param insert the lines that come, without line ends
     */
    public record Edit(String file, int line, int delete, List<String> insert) {
        /**
         * Copies the list.
         *
         * @param file the file
         * @param line the first line
         * @param delete how many go
         * @param insert those that come
         */
        public Edit {
            insert = List.copyOf(insert);
        }
    }
}
