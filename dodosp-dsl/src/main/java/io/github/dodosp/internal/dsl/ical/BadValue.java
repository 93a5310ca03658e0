package io.github.dodosp.internal.dsl.ical;

import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;

/** A property that cannot be read. It ends the reading of its event. */
final class BadValue extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Span span;

    BadValue(Span span, String message) {
        super(message, null, false, false);
        this.span = span;
    }

    void report(Problems problems) {
        problems.error(Code.TABLE, span, String.valueOf(getMessage()));
    }
}
