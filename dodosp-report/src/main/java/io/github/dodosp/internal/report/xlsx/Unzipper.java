package io.github.dodosp.internal.report.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Unpacks the zip that fastexcel writes while it is being written, so that a workbook needs no temporary file. Java's
 * own readers cannot: one needs a file, and the other misreads fastexcel's Zip64 data descriptors.
 */
final class Unzipper extends OutputStream {
    private static final int LOCAL_HEADER = 0x04034b50;
    private static final int CENTRAL_HEADER = 0x02014b50;
    private static final int HEADER_BYTES = 30;
    private static final int NAME_LENGTH_AT = 26;
    private static final int EXTRA_LENGTH_AT = 28;
    private static final int DESCRIPTOR_BYTES = 24;

    /** Takes the entries, one after the other. */
    interface Entries {
        void open(String name) throws IOException;

        void write(byte[] bytes, int length) throws IOException;

        void close() throws IOException;
    }

    private enum Part {
        HEADER,
        NAME,
        DATA,
        DESCRIPTOR,
        DIRECTORY
    }

    private final Entries entries;
    private final Inflater inflater = new Inflater(true);
    private final byte[] inflated = new byte[1 << 16];
    private Part part = Part.HEADER;

    /** Collects a part of known length, which is any but the data and the directory. */
    private ByteBuffer collected = ByteBuffer.allocate(HEADER_BYTES);

    private int nameLength;

    Unzipper(Entries entries) {
        this.entries = entries;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        ByteBuffer input = ByteBuffer.wrap(bytes, offset, length);
        while (input.hasRemaining() && part != Part.DIRECTORY) {
            if (part == Part.DATA) {
                inflate(input);
            } else if (!collected.put(input.get()).hasRemaining()) {
                readCollected();
            }
        }
    }

    private void readCollected() throws IOException {
        collected.order(ByteOrder.LITTLE_ENDIAN);
        if (part == Part.DESCRIPTOR) {
            expect(Part.HEADER, HEADER_BYTES);
        } else if (part == Part.NAME) {
            entries.open(new String(collected.array(), 0, nameLength, StandardCharsets.UTF_8));
            inflater.reset();
            part = Part.DATA;
        } else if (collected.getInt(0) == LOCAL_HEADER) {
            nameLength = collected.getChar(NAME_LENGTH_AT);
            expect(Part.NAME, nameLength + collected.getChar(EXTRA_LENGTH_AT));
        } else if (collected.getInt(0) == CENTRAL_HEADER) {
            part = Part.DIRECTORY;
        } else {
            throw new IllegalStateException("the workbook's zip has an unknown layout");
        }
    }

    private void inflate(ByteBuffer input) throws IOException {
        inflater.setInput(input);
        try {
            for (int count = inflater.inflate(inflated); count > 0; count = inflater.inflate(inflated)) {
                entries.write(inflated, count);
            }
        } catch (DataFormatException e) {
            throw new IllegalStateException("the workbook's zip cannot be unpacked", e);
        }
        if (inflater.finished()) {
            entries.close();
            expect(Part.DESCRIPTOR, DESCRIPTOR_BYTES);
        }
    }

    private void expect(Part next, int length) {
        part = next;
        collected = ByteBuffer.allocate(length);
    }

    @Override
    public void close() {
        inflater.end();
    }
}
