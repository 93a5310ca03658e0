package io.github.dodosp.internal.dsl.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a file as text, in the encodings that editors save. */
public final class TextFile {

    private TextFile() {}

    /** A file that gives no text. */
    public static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1;

        private final String reason;

        private Unreadable(String reason, @Nullable Throwable cause) {
            super(reason, cause);
            this.reason = reason;
        }

        /** The cause in the user's words. */
        public String reason() {
            return reason;
        }
    }

    public static String read(Path file) throws Unreadable {
        return read(file, Limits.MEGABYTES);
    }

    public static String read(Path file, int megabytes) throws Unreadable {
        String text = decode(bytes(file, megabytes));
        if (text.indexOf('\0') >= 0) {
            throw new Unreadable("this is not a text file; save it as plain text in UTF-8", null);
        }
        return text;
    }

    private static byte[] bytes(Path file, int megabytes) throws Unreadable {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes((megabytes << 20) + 1);
            if (bytes.length > megabytes << 20) {
                throw new Unreadable("the file is larger than the limit of " + megabytes + " MB", null);
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new Unreadable("there is no such file", e);
        } catch (IOException e) {
            if (Files.isDirectory(file)) {
                throw new Unreadable("this is a folder, not a file", e);
            }
            String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new Unreadable("the file cannot be read: " + cause, e);
        }
    }

    private static String decode(byte[] bytes) throws Unreadable {
        Charset marked = markedEncoding(bytes);
        Charset charset = marked == null ? StandardCharsets.UTF_8 : marked;
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            if (marked != null) {
                throw new Unreadable(
                        "the file starts as " + marked + " and goes on as something else; save it again as UTF-8", e);
            }
            return decodeMixed(bytes);
        }
    }

    /** Windows-1252, unless most of what is not ASCII is UTF-8: then only the stray bytes are. */
    private static String decodeMixed(byte[] bytes) {
        String legacy = new String(bytes, Charset.forName("windows-1252"));
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (utf8.decode(in, out, true).isError()) {
            out.put(legacy.charAt(in.position()));
            in.get();
            strays++;
        }
        String mixed = out.flip().toString();
        long sound = mixed.codePoints().filter(c -> c >= 0x80).count() - strays;
        return sound > strays ? mixed : legacy;
    }

    /** The encoding that a byte-order mark shows, or the zero half of a first character in UTF-16. */
    private static @Nullable Charset markedEncoding(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        int start = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (start == 0xFEFF || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        if (start == 0xFFFE || bytes[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return start == 0xEFBB ? StandardCharsets.UTF_8 : null;
    }
}
