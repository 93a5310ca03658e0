package io.github.dodosp.internal.dsl.text;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** A short text that changes when bytes do: their number and two unrelated CRCs, which start far faster than a digest. */
public final class Checksum {
    private final CRC32 first = new CRC32();
    private final CRC32C second = new CRC32C();
    private long length;

    /** Takes in the first {@code count} bytes. */
    public Checksum add(byte[] bytes, int count) {
        first.update(bytes, 0, count);
        second.update(bytes, 0, count);
        length += count;
        return this;
    }

    public String value() {
        return length + "-" + Long.toHexString(first.getValue() << 32 | second.getValue());
    }
}
