package io.github.dodosp.internal.run.output;

import io.github.dodosp.internal.dsl.text.Checksum;
import io.github.dodosp.internal.report.file.OutputFile;
import io.github.dodosp.internal.run.io.AtomicFile;
import io.github.dodosp.internal.run.io.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Checksums what passes through it. Carriage returns do not count, since Git adds and removes them in a clone. */
final class OutputChecksum extends OutputStream {
    private final Checksum checksum = new Checksum();
    private final OutputStream out;

    private OutputChecksum(OutputStream out) {
        this.out = out;
    }

    /** Writes a file whole, and returns the checksum of what was written. */
    static String write(Path file, OutputFile.Content content) throws IOException {
        StringBuilder value = new StringBuilder();
        try {
            AtomicFile.write(file, out -> value.append(of(content, out)));
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + IoErrors.reason(e), e);
        }
        return value.toString();
    }

    static String of(OutputFile.Content content) throws IOException {
        return of(content, OutputStream.nullOutputStream());
    }

    static String of(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        Checksum checksum = new Checksum();
        checksum.add(bytes, bytes.length);
        return checksum.value();
    }

    /** Empty for what is missing, unreadable, a link, or no plain file. */
    static String of(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return of(in::transferTo);
        } catch (IOException e) {
            return "";
        }
    }

    private static String of(OutputFile.Content content, OutputStream out) throws IOException {
        OutputChecksum stream = new OutputChecksum(out);
        content.writeTo(stream);
        return stream.checksum.value();
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
        byte[] kept = new byte[length];
        int count = 0;
        for (int i = offset; i < offset + length; i++) {
            if (bytes[i] != '\r') {
                kept[count++] = bytes[i];
            }
        }
        checksum.add(kept, count);
    }
}
