package io.github.dodosp.internal.dsl.text;

import io.github.dodosp.internal.source.Span;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of an input, without a byte-order mark and with every line ended by a line feed alone. */
public final class SourceText {

    /** The start of only one line in so many is kept, for a file can have millions. */
    private static final int STRIDE = 16;

    private final String text;
    /** Made on first use. It is a list that cannot change, so that threads may share a text. */
    private @Nullable List<Integer> starts;

    public SourceText(String raw) {
        String unmarked = raw.startsWith("\uFEFF") ? raw.substring(1) : raw;
        text = unmarked.replace("\r\n", "\n").replace('\r', '\n');
    }

    public String text() {
        return text;
    }

    /** A line, counted from 1. */
    public String line(int number) {
        List<Integer> known = starts;
        if (known == null) {
            known = index();
            starts = known;
        }
        int start = known.get((number - 1) / STRIDE);
        for (int skipped = (number - 1) % STRIDE; skipped > 0; skipped--) {
            start = text.indexOf('\n', start) + 1;
        }
        int end = text.indexOf('\n', start);
        return text.substring(start, end < 0 ? text.length() : end);
    }

    /** The place of the character at an index of the text. It takes time in proportion to the index. */
    public Span span(int index) {
        int line = 1;
        for (int end = text.indexOf('\n'); end >= 0 && end < index; end = text.indexOf('\n', end + 1)) {
            line++;
        }
        int column = text.codePointCount(text.lastIndexOf('\n', index - 1) + 1, index) + 1;
        return new Span(line, column, line, column + 1);
    }

    private List<Integer> index() {
        IntStream.Builder kept = IntStream.builder().add(0);
        int lines = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            if (++lines % STRIDE == 0) {
                kept.add(end + 1);
            }
        }
        return kept.build().boxed().toList();
    }
}
