package io.github.dodosp.internal.onoff.lagrangian;

/** Thrown while a price search builds its first lines, if a worker has no valid line at all. */
final class NoValidLine extends RuntimeException {

    private static final long serialVersionUID = 1L;

    NoValidLine() {
        super("a worker without a line reached the price search");
    }
}
