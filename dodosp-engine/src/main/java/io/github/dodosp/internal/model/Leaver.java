package io.github.dodosp.internal.model;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Line;

/**
 * Somebody who is no longer one of the workers, and whose past days still count as cover.
 *
 * @param line its days on have all gone by
 */
public record Leaver(String name, Line line) {
    public DaySet worked() {
        return line.on();
    }
}
