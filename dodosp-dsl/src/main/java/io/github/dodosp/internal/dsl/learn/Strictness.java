package io.github.dodosp.internal.dsl.learn;

/** Which of the rules that a rota always keeps are written as hard ones. The others are preferred. */
public enum Strictness {
    ALL,
    /** All but those on weekends. */
    NOT_WEEKENDS,
    /** Only those that more days off cannot break, but for the ones on weekends. */
    MAXIMUMS,
    /** None but the cover, and what one worker never does. */
    NONE;

    boolean holdsWeekends() {
        return this == ALL;
    }

    boolean holdsMinimums() {
        return this == ALL || this == NOT_WEEKENDS;
    }

    boolean holdsMaximums() {
        return this != NONE;
    }
}
