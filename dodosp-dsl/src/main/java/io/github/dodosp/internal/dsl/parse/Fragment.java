package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.source.Span;

/** A key or a value that another syntax has cut out of a file, for the grammar to read. */
public interface Fragment {
    /** Without the quotes and escapes of that syntax. */
    String text();

    Span span();

    /** Whether it is written as it is, so that any quotes in the text are the language's own. */
    boolean plain();

    Ruler ruler();

    /** Finds stretches of the text in the file. */
    interface Ruler {
        /** The place of a stretch that neither starts nor ends in a space, and follows the one last asked for. */
        Span place(int start, int end);
    }
}
