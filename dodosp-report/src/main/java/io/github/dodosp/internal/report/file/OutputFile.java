package io.github.dodosp.internal.report.file;

import java.io.IOException;
import java.io.OutputStream;

/**
 * One file of a format.
 *
 * @param suffix what follows the spec's name in its path
 */
public record OutputFile(String suffix, Content content) {
    /** Writes the bytes, and flushes whatever it wraps the stream in. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
