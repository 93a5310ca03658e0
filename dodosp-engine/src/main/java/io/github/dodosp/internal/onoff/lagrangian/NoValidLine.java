package io.github.dodosp.internal.onoff.lagrangian;

/** Unwinds the opening of a price search in which a worker has no line at all. */
final class NoValidLine extends RuntimeException {

    private static final long serialVersionUID = 1L;

    NoValidLine() {
        super("a worker without a line reached the price search");
    }
}
