package io.github.dodosp.internal.dsl.text;

import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Collects the diagnostics of one file. */
public final class Problems {
    /** A file with this many errors is hardly a spec, and reading on would only fill the memory. */
    private static final int MAX_ERRORS = 1000;

    private static final int MAX_QUOTED = 60;

    private final String file;
    private final SourceText source;
    private final BiFunction<String, Span, String> place;
    private final List<Diagnostic> found = new ArrayList<>();
    private int errors;
    private int warnings;
    private boolean givenUp;

    /** The faults of one line share its text, which can be as long as the file. */
    private String lastText = "";

    private int lastLine;

    private final Set<String> expected = new LinkedHashSet<>();
    private @Nullable Span watched;

    public Problems(String file, SourceText source) {
        this(file, source, (line, at) -> "");
    }

    /** @param place gives the start of a message from its line's text and its span, where a line and column say too little */
    public Problems(String file, SourceText source, BiFunction<String, Span, String> place) {
        this.place = place;
        this.file = file;
        this.source = source;
    }

    /** The user's text as a message shows it: marked off, cut if it is long, and with nothing invisible. */
    public static String quote(String text) {
        StringBuilder shown = new StringBuilder("`");
        text.codePoints().limit(MAX_QUOTED).forEach(c -> {
            if (Character.isISOControl(c) && c != '\t') {
                shown.append(String.format(Locale.ROOT, "<U+%04X>", c));
            } else {
                shown.appendCodePoint(c);
            }
        });
        return shown + (text.codePointCount(0, text.length()) > MAX_QUOTED ? " ...`" : "`");
    }

    /** Another line of the file, as a message shows it. */
    public static String cite(Excerpt line) {
        return quote(line.text()) + " on line " + line.span().line();
    }

    /** Takes over what was found in a file that this one names. */
    public void include(Problems other) {
        found.addAll(other.found);
        errors += other.errors;
    }

    public String file() {
        return file;
    }

    public void error(Code code, Span at, String message) {
        error(code, at, message, null);
    }

    public void error(Code code, Span at, String message, Diagnostic.@Nullable Fix fix) {
        if (errors >= MAX_ERRORS) {
            giveUp(at, "there are over " + Limits.show(MAX_ERRORS) + " errors; the rest are not shown");
        } else if (!givenUp) {
            add(Diagnostic.Severity.ERROR, code, at, message, fix);
        }
        errors++;
    }

    /** The fix that puts other text in the place of a span, or null if there is no such text. */
    public static Diagnostic.@Nullable Fix fix(Span at, @Nullable String replacement) {
        return replacement == null ? null : new Diagnostic.Fix(at, replacement);
    }

    /** Returns a set that will take the words which the parser expects at this place, if it finds a fault there. */
    public Set<String> watch(int line, int column) {
        watched = new Span(line, column, line, column);
        return expected;
    }

    /** Notes the words that would have fitted where a fault is about to be reported. */
    public void expect(Span at, Collection<String> words) {
        if (watched != null && watched.line() == at.line() && watched.column() == at.column()) {
            expected.addAll(words);
        }
    }

    /** Reports that a limit is passed, after which the file is read no further. */
    public void giveUp(Span at, String message) {
        giveUp(Code.LIMIT, at, message);
    }

    /** The same, where the cause is not a limit. */
    public void giveUp(Code code, Span at, String message) {
        if (!givenUp) {
            add(Diagnostic.Severity.ERROR, code, at, message, null);
        }
        givenUp = true;
        errors++;
    }

    /** Reports a fault that no line is to blame for. */
    public void errorOfFile(Code code, String message) {
        errors++;
        found.add(Diagnostic.ofFile(Diagnostic.Severity.ERROR, code, file, message));
    }

    public void warning(Code code, Span at, String message) {
        warning(code, at, message, null);
    }

    public void warning(Code code, Span at, String message, Diagnostic.@Nullable Fix fix) {
        if (++warnings <= MAX_ERRORS) {
            add(Diagnostic.Severity.WARNING, code, at, message, fix);
        } else if (warnings == MAX_ERRORS + 1) {
            add(
                    Diagnostic.Severity.WARNING,
                    Code.LIMIT,
                    at,
                    "there are over " + Limits.show(MAX_ERRORS) + " warnings; the rest are not shown",
                    null);
        }
    }

    public int errors() {
        return errors;
    }

    /** Whether further errors would be dropped. */
    public boolean hasGivenUp() {
        return givenUp;
    }

    /** A table is read once for each shift in it, so a fault that was found several times is given once. */
    public List<Diagnostic> sorted() {
        return new ArrayList<>(new TreeSet<>(found));
    }

    private void add(Diagnostic.Severity severity, Code code, Span at, String message, Diagnostic.@Nullable Fix fix) {
        if (at.line() != lastLine) {
            lastLine = at.line();
            lastText = source.line(at.line());
        }
        found.add(new Diagnostic(severity, code, file, at, place.apply(lastText, at) + message, fix, lastText));
    }

    /** Another collector for the same file, which has found nothing yet. */
    public Problems emptyCopy() {
        return new Problems(file, source, place);
    }
}
