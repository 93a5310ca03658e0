package io.github.dodosp.internal.dsl.yaml;

import io.github.dodosp.internal.source.Span;

/** A fault in the YAML itself, in the user's words. */
record Fault(Span at, String message) {

    /** Ends the reading of some lines, or of the whole file if it is {@code fatal}. */
    static final class Stop extends Exception {
        private static final long serialVersionUID = 1;

        final transient Fault fault;
        final boolean fatal;

        Stop(Span at, String message, boolean fatal) {
            super(message, null, false, false);
            this.fault = new Fault(at, message);
            this.fatal = fatal;
        }
    }
}
