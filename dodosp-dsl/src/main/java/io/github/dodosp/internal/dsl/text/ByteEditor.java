package io.github.dodosp.internal.dsl.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Goes through a file once, copying, skipping and inserting. Places are offsets in its {@link SourceText}, which has no
 * byte-order mark and one kind of line end. What is copied keeps its bytes, even those that are not valid in the encoding.
 */
public final class ByteEditor {
    private final String text;
    private final byte[] bytes;
    private final Charset charset;

    /** The bytes of a character of ASCII. */
    private final int unit;

    private final ByteArrayOutputStream out;
    private int offset;
    private int character;
    private int position;

    /** The line end that was last passed, or else the file's first. */
    private String lineEnd;

    public ByteEditor(TextFile file) {
        text = file.text();
        bytes = file.bytes();
        charset = file.charset();
        unit = "a".getBytes(charset).length;
        out = new ByteArrayOutputStream(bytes.length + 1024);
        Matcher first = Pattern.compile("\r\n?|\n").matcher(text);
        lineEnd = first.find() ? first.group() : "\n";
        if (text.startsWith("\uFEFF")) {
            passCharacter();
            out.write(bytes, 0, position);
        }
    }

    public void copyTo(int end) {
        int from = position;
        skipTo(end);
        out.write(bytes, from, position - from);
    }

    public void skipTo(int end) {
        while (offset < end && character < text.length()) {
            char sign = text.charAt(character);
            if (sign == '\r' || sign == '\n') {
                lineEnd = text.startsWith("\r\n", character) ? "\r\n" : sign == '\r' ? "\r" : "\n";
                character += lineEnd.length();
                position += unit * lineEnd.length();
                offset++;
            } else {
                offset += passCharacter();
            }
        }
    }

    public void insert(String inserted) {
        out.writeBytes(inserted.getBytes(charset));
    }

    public void insertLineEnd() {
        insert(lineEnd);
    }

    /** Copies the rest. A file that had no final line end gets none, even where its last row was added or removed. */
    public byte[] finish() {
        out.write(bytes, position, bytes.length - position);
        byte[] edited = out.toByteArray();
        if (text.endsWith("\n") || text.endsWith("\r")) {
            return edited;
        }
        for (String end : List.of("\r\n", "\n", "\r")) {
            byte[] last = end.getBytes(charset);
            if (standsAt(last, edited, edited.length - last.length)) {
                return Arrays.copyOf(edited, edited.length - last.length);
            }
        }
        return edited;
    }

    /** Returns its length in the text. A character that does not encode to what stands there came from a stray byte. */
    private int passCharacter() {
        int sign = text.codePointAt(character);
        if (sign < 0x80) {
            position += unit;
        } else {
            byte[] encoded = Character.toString(sign).getBytes(charset);
            boolean stray = charset.equals(StandardCharsets.UTF_8) && !standsAt(encoded, bytes, position);
            position = Math.min(bytes.length, position + (stray ? 1 : encoded.length));
        }
        character += Character.charCount(sign);
        return Character.charCount(sign);
    }

    private static boolean standsAt(byte[] part, byte[] whole, int at) {
        return at >= 0
                && at + part.length <= whole.length
                && Arrays.equals(part, 0, part.length, whole, at, at + part.length);
    }
}
