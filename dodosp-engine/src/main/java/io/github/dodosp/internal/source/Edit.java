package io.github.dodosp.internal.source;

import java.util.List;

/** Replaces {@code delete} lines of an input, from {@code line} of the unedited file on, by {@code insert}. */
public record Edit(String file, int line, int delete, List<String> insert) {
    public Edit {
        insert = List.copyOf(insert);
    }
}
