package io.github.dodosp.internal.dsl.yaml;

import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Span;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Puts SnakeYAML's complaints in the user's words. */
final class YamlErrors {
    static final String UNREADABLE =
            "this cannot be read; expected `key: value`, with quotes round a value that has signs in it";
    static final String NO_KEY = "expected a key, a colon, a space and a value, as in `days: 28` or `daily: 2..3`";

    private YamlErrors() {}

    static Fault.Stop of(MarkedYAMLException e, String text, Tabs tabs) {
        String context = String.valueOf(e.getContext());
        String problem = String.valueOf(e.getProblem());
        Mark at = e.getProblemMark();
        Mark opened = e.getContextMark() == null ? at : e.getContextMark();
        boolean ended =
                problem.contains("stream end") || problem.contains("end of stream") || problem.contains("document");
        if (context.contains("quoted scalar")) {
            return ended
                    ? stop(opened, "this quote is not closed")
                    : stop(at, "inside double quotes a backslash starts an escape; write `\\\\` for a backslash");
        }
        if (context.contains("flow") && ended) {
            return unclosed(text, at, opened);
        }
        if (context.contains("flow sequence") || context.contains("flow mapping")) {
            return stop(
                    at,
                    "expected `,` or `" + (context.contains("sequence") ? "]" : "}") + "`, but found " + sign(text, at)
                            + "; text with `,` `:` `[` `]` `{` or `}` in it needs quotes here");
        }
        Span tab = context.contains("flow") ? null : tabs.inBlockAbove(at);
        if (tab != null && !context.startsWith("while scanning for the next token")) {
            return new Fault.Stop(tab, Tabs.MESSAGE, false);
        }
        if (context.contains("simple key")) {
            return stop(opened, NO_KEY);
        }
        if (problem.contains("mapping values")) {
            return stop(
                    at,
                    "this `:` does not fit here; each key needs a line of its own, indented like its neighbours"
                            + " and with a `:` and a space after it, and text with `: ` in it needs quotes");
        }
        if (problem.contains("sequence entries")) {
            return stop(at, "each `-` of a list needs a line of its own, below the key");
        }
        if (context.contains("block mapping")
                || context.contains("block collection")
                || problem.contains("document start")) {
            return stop(
                    at,
                    startsLine(text, at)
                            ? "this line does not line up with those above it; the lines of one block or list are indented alike"
                            : "expected the end of the line, but found " + sign(text, at)
                                    + "; put quotes round the whole value, or a list in brackets, as in `[\"Roy, Chloé\", Ben]`");
        }
        Mark start = context.startsWith("while scanning a") ? opened : at;
        return stop(start, sign(text, start) + " does not fit here; text that starts with it needs quotes");
    }

    private static Fault.Stop unclosed(String text, Mark end, Mark opened) {
        if (opened.getIndex() < end.getIndex()) {
            boolean list = text.charAt(opened.getIndex()) == '[';
            return stop(opened, list ? "this `[` is not closed; expected `]`" : "this `{` is not closed; expected `}`");
        }
        int last = text.substring(0, end.getIndex()).stripTrailing().length();
        int line = end.getLine()
                + 1
                - (int) text.substring(last, end.getIndex())
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
        int column = text.codePointCount(text.lastIndexOf('\n', last - 1) + 1, last) + 1;
        return new Fault.Stop(
                new Span(line, column, line, column), "a `[` or `{` is still open here; expected `]` or `}`", false);
    }

    private static boolean startsLine(String text, Mark at) {
        return text.substring(text.lastIndexOf('\n', at.getIndex() - 1) + 1, at.getIndex())
                .isBlank();
    }

    private static String sign(String text, Mark at) {
        return at.getIndex() >= text.length() || text.charAt(at.getIndex()) == '\n'
                ? "the end of the line"
                : Problems.quote(Character.toString(text.codePointAt(at.getIndex())));
    }

    private static Fault.Stop stop(Mark at, String message) {
        return new Fault.Stop(Cursor.span(at, at), message, false);
    }
}
