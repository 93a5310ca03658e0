package io.github.dodosp.internal.lsp.text;

import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.source.Span;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/**
 * One version of a file's text. It converts between the reader's spans, which count code points from 1, and the protocol's
 * positions, which count UTF-16 units from 0. A place outside the text is taken for the nearest one inside.
 */
public final class Document {

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final String uri;
    private final Path path;
    private final String text;
    private final @Nullable Integer version;
    private final int[] lineStarts;

    private Document(String uri, Path path, String text, @Nullable Integer version) {
        this.uri = uri;
        this.path = path;
        this.text = text;
        this.version = version;
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1))) {
                starts.add(at + 1);
            }
        }
        lineStarts = starts.build().toArray();
    }

    public static Document inEditor(String uri, String text, int version) {
        return new Document(uri, FileUris.toPath(uri), text, version);
    }

    /** As an editor would open it, which is without its byte-order mark. */
    public static Document onDisk(Path path, String text) {
        return new Document(
                path.toUri().toString(), path, text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text, null);
    }

    public String uri() {
        return uri;
    }

    /** Absolute and normalised. */
    public Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    /** The editor's number for this text, or null if it is from disk. */
    public @Nullable Integer version() {
        return version;
    }

    /** This file with another text. */
    public Document withText(String other, @Nullable Integer otherVersion) {
        return new Document(uri, path, other, otherVersion);
    }

    /** This file after some edits that do not overlap. */
    public Document edited(List<TextEdit> edits) {
        StringBuilder edited = new StringBuilder();
        int copied = 0;
        for (TextEdit edit : edits.stream()
                .sorted(Comparator.comparingInt(each -> offset(each.getRange().getStart())))
                .toList()) {
            int start = Math.max(copied, offset(edit.getRange().getStart()));
            edited.append(text, copied, start).append(edit.getNewText());
            copied = Math.max(start, offset(edit.getRange().getEnd()));
        }
        return withText(edited.append(text, copied, text.length()).toString(), version);
    }

    /** A line without its end, counted from 0. */
    public String line(int line) {
        return line < 0 || line >= lineStarts.length ? "" : text.substring(lineStarts[line], endOf(line));
    }

    public String text(Range range) {
        return text.substring(offset(range.getStart()), offset(range.getEnd()));
    }

    public Range range(Span span) {
        return new Range(position(span.line(), span.column()), position(span.endLine(), span.endColumn()));
    }

    public Location location(Range range) {
        return new Location(uri, range);
    }

    /** From the start of a span to the last visible character of that line. */
    public Range restOfLine(Span span) {
        Position start = position(span.line(), span.column());
        int end = line(start.getLine()).stripTrailing().length();
        return new Range(start, new Position(start.getLine(), Math.max(start.getCharacter(), end)));
    }

    /** The empty span at a position. */
    public Span span(Position position) {
        int line = Math.max(0, Math.min(position.getLine(), lineStarts.length - 1));
        int first = firstOf(line);
        int column = text.codePointCount(first, Math.max(first, offset(position))) + 1;
        return new Span(line + 1, column, line + 1, column);
    }

    /** An edit of whole lines, with this file's line ends. */
    public TextEdit edit(Edit edit) {
        int first = edit.line() - 1;
        int next = first + edit.delete();
        StringBuilder lines = new StringBuilder();
        edit.insert().forEach(line -> lines.append(line).append(lineEnd()));
        String inserted = lines.toString();
        if (next >= lineStarts.length && !inserted.isEmpty()) {
            // The last line has no end, and is to stay without one.
            inserted = (first >= lineStarts.length ? lineEnd() : "")
                    + inserted.substring(0, inserted.length() - lineEnd().length());
        }
        return new TextEdit(new Range(position(first + 1, 1), position(next + 1, 1)), inserted);
    }

    /** The edits that turn this text into another. They leave alone the lines that both start or end with. */
    public List<TextEdit> editsTo(String other) {
        if (other.equals(text)) {
            return List.of();
        }
        Document target = withText(other, version);
        int most = Math.min(lineStarts.length, target.lineStarts.length) - 1;
        int before = 0;
        while (before < most && withEnd(before).equals(target.withEnd(before))) {
            before++;
        }
        int end = lineStarts.length;
        int targetEnd = target.lineStarts.length;
        while (Math.min(end, targetEnd) > before && withEnd(end - 1).equals(target.withEnd(targetEnd - 1))) {
            end--;
            targetEnd--;
        }
        return List.of(new TextEdit(
                new Range(new Position(before, 0), end == lineStarts.length ? end() : new Position(end, 0)),
                other.substring(target.startOf(before), target.startOf(targetEnd))));
    }

    /** That of the first line. */
    public String lineEnd() {
        return lineStarts.length == 1 ? "\n" : text.substring(endOf(0), lineStarts[1]);
    }

    private String withEnd(int line) {
        return text.substring(startOf(line), startOf(line + 1));
    }

    private Position position(int line, int column) {
        if (line > lineStarts.length) {
            return end();
        }
        int index = Math.max(0, line - 1);
        int first = firstOf(index);
        int points = Math.max(0, Math.min(column - 1, text.codePointCount(first, endOf(index))));
        return new Position(index, text.offsetByCodePoints(first, points) - lineStarts[index]);
    }

    private Position end() {
        int last = lineStarts.length - 1;
        return new Position(last, text.length() - lineStarts[last]);
    }

    private int offset(Position position) {
        if (position.getLine() >= lineStarts.length) {
            return text.length();
        }
        int line = Math.max(0, position.getLine());
        return lineStarts[line] + Math.max(0, Math.min(position.getCharacter(), endOf(line) - lineStarts[line]));
    }

    /** Where the reader's column 1 is. It does not count a byte-order mark. */
    private int firstOf(int line) {
        return line == 0 && text.startsWith(BYTE_ORDER_MARK) ? 1 : lineStarts[line];
    }

    private int startOf(int line) {
        return line < lineStarts.length ? lineStarts[line] : text.length();
    }

    private int endOf(int line) {
        if (line + 1 == lineStarts.length) {
            return text.length();
        }
        int next = lineStarts[line + 1];
        return next - (text.startsWith("\r\n", next - 2) ? 2 : 1);
    }
}
