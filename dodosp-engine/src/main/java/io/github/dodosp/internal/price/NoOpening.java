package io.github.dodosp.internal.price;

/** Unwinds the opening of a price search in which a worker has no line at all. */
final class NoOpening extends RuntimeException {

    private static final long serialVersionUID = 1L;

    NoOpening() {
        super("a worker without a line reached the price search");
    }
}
