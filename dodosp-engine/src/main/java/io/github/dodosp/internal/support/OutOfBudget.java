package io.github.dodosp.internal.support;

/** Unwinds work that has run out of time, or that would not fit in memory. It never leaves the engine. */
public final class OutOfBudget extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OutOfBudget() {
        super(null, null, false, false);
    }
}
