package io.github.dodosp.internal.reference;

/** A kind of day, with a bit for each value of a cell that is of it. */
record DayKind(String name, int values) {
    static final DayKind ON = new DayKind("on", ~1);
    static final DayKind OFF = new DayKind("off", 1);

    boolean has(int value) {
        return (values >> value & 1) == 1;
    }

    DayKind not() {
        return new DayKind("not " + name, ~values);
    }

    DayKind or(DayKind other) {
        return new DayKind(name + " or " + other.name, values | other.values);
    }
}
