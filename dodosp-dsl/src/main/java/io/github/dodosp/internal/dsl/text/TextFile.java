package io.github.dodosp.internal.dsl.text;

import io.github.dodosp.internal.source.Code;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file's content as text, in the encodings that editors and spreadsheets save. */
public final class TextFile {

    private final String text;
    private final Charset charset;
    private final String checksum;

    /** Kept only where encoding the text might not give them back. */
    private final byte @Nullable [] bytes;

    private TextFile(String text, Charset charset, byte[] bytes, boolean unicode) {
        this.text = text;
        this.charset = charset;
        this.checksum = new Checksum().add(bytes, bytes.length).value();
        this.bytes = unicode ? null : bytes;
    }

    /** A file that gives no text. */
    public static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1;

        private final String reason;
        private final boolean absent;

        private Unreadable(String reason, boolean absent, @Nullable Throwable cause) {
            super(reason, cause);
            this.reason = reason;
            this.absent = absent;
        }

        public Unreadable(String reason) {
            this(reason, false, null);
        }

        public Unreadable(String reason, @Nullable Throwable cause) {
            this(reason, false, cause);
        }

        static Unreadable absent(String reason) {
            return new Unreadable(reason, true, null);
        }

        /** The cause in the user's words. */
        public String reason() {
            return reason;
        }

        /** Whether there is nothing of that name. */
        public boolean isAbsent() {
            return absent;
        }
    }

    public static TextFile open(Path file, int megabytes) throws Unreadable {
        return of(load(file, megabytes));
    }

    /** Decodes what a file holds, or would hold. */
    public static TextFile of(byte[] bytes) throws Unreadable {
        TextFile file = decode(bytes);
        if (file.text.indexOf('\0') >= 0) {
            throw new Unreadable("this is not a text file; save it as plain text in UTF-8", null);
        }
        return file;
    }

    /** All of it, with its byte-order mark and its own line ends. */
    public String text() {
        return text;
    }

    /** What it was read as. UTF-8 may have stray bytes of Windows-1252 in it. */
    public Charset charset() {
        return charset;
    }

    public byte[] bytes() {
        return bytes == null ? text.getBytes(charset) : bytes.clone();
    }

    public String checksum() {
        return checksum;
    }

    /** Warns at the first character outside ASCII, if the encoding was told from nothing but the look of the text. */
    public void warnOfGuessedEncoding(SourceText source, Problems problems) {
        String name = bytes == null ? null : LegacyEncodings.nameIfGuessed(charset);
        if (name != null) {
            int at = 0;
            while (at < source.text().length() - 1 && source.text().charAt(at) < 0x80) {
                at++;
            }
            problems.warning(
                    Code.FILE,
                    source.span(at),
                    "this file is not UTF-8, and is read as " + name
                            + ", which it looks most like; to be sure of its names, save it as UTF-8");
        }
    }

    static byte[] load(Path file, int megabytes) throws Unreadable {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes((megabytes << 20) + 1);
            if (bytes.length > megabytes << 20) {
                throw new Unreadable("the file is larger than the limit of " + megabytes + " MB", null);
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw Files.isSymbolicLink(file)
                    ? new Unreadable("this is a link to a file that does not exist", e)
                    : new Unreadable("there is no such file", true, e);
        } catch (IOException e) {
            if (Files.isDirectory(file)) {
                throw new Unreadable("this is a folder, not a file", e);
            }
            throw new Unreadable(
                    "the file cannot be read: " + cause(e), !Files.exists(file, LinkOption.NOFOLLOW_LINKS), e);
        }
    }

    /** A stream wraps the system's complaint in a second exception, whose message starts with the first one's class. */
    private static String cause(IOException e) {
        Throwable root = e;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = root instanceof FileSystemException system ? system.getReason() : root.getMessage();
        return reason == null ? "the file system refused" : reason;
    }

    private static TextFile decode(byte[] bytes) throws Unreadable {
        Charset marked = markedEncoding(bytes);
        Charset charset = marked == null ? StandardCharsets.UTF_8 : marked;
        try {
            return new TextFile(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), charset, bytes, true);
        } catch (CharacterCodingException e) {
            if (marked != null) {
                throw new Unreadable(
                        "the file starts as " + marked + " and goes on as something else; save it again as UTF-8", e);
            }
            String mixed = mostlyUtf8(bytes);
            Charset legacy = mixed == null ? LegacyEncodings.guess(bytes) : StandardCharsets.UTF_8;
            return new TextFile(mixed == null ? new String(bytes, legacy) : mixed, legacy, bytes, false);
        }
    }

    /** The text with its stray bytes read as Windows-1252, or null unless most of what is not ASCII is UTF-8. */
    private static @Nullable String mostlyUtf8(byte[] bytes) {
        String legacy = new String(bytes, LegacyEncodings.WESTERN);
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (utf8.decode(in, out, true).isError()) {
            out.put(legacy.charAt(in.position()));
            in.get();
            strays++;
        }
        long sound = out.flip().codePoints().filter(c -> c >= 0x80).count() - strays;
        return sound > strays ? out.toString() : null;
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
