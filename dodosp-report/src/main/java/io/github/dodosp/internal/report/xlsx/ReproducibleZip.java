package io.github.dodosp.internal.report.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs a workbook's parts again without anything that comes from the clock or the machine, and with the sheet's size. */
final class ReproducibleZip implements Unzipper.Entries {
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final String PROPERTIES = "docProps/core.xml";
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    /** Builds of zlib compress to different bytes, so only a part that is larger than this is compressed. */
    private static final int MOST_STORED = 16 << 20;

    private final ZipOutputStream zip;
    private final String dimension;
    private final ByteArrayOutputStream head = new ByteArrayOutputStream();
    private String name = "";
    private boolean begun;

    /** @param dimension the cells in use, such as {@code A1:K9}; fastexcel always says {@code A1} */
    ReproducibleZip(OutputStream out, String comment, String dimension) {
        this.zip = new ZipOutputStream(out);
        this.dimension = dimension;
        zip.setComment(comment);
    }

    @Override
    public void open(String entry) {
        name = entry;
        begun = false;
        head.reset();
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
        if (begun) {
            zip.write(bytes, 0, length);
            return;
        }
        head.write(bytes, 0, length);
        if (head.size() >= MOST_STORED) {
            begin(false);
        }
    }

    @Override
    public void close() throws IOException {
        if (!begun) {
            begin(true);
        }
        zip.closeEntry();
    }

    void finish() throws IOException {
        zip.finish();
    }

    private void begin(boolean whole) throws IOException {
        // Latin-1 keeps every byte, even where the head ends within a character.
        String text = head.toString(StandardCharsets.ISO_8859_1);
        if (name.equals(PROPERTIES)) {
            text = text.replaceAll("<dcterms:(created|modified)[^>]*>[^<]*</dcterms:\\1>", "");
        } else if (name.equals(SHEET)) {
            text = text.replace("<dimension ref=\"A1\"/>", "<dimension ref=\"" + dimension + "\"/>");
        }
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_TIME);
        if (whole) {
            CRC32 sum = new CRC32();
            sum.update(bytes);
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(bytes.length);
            entry.setCrc(sum.getValue());
        }
        zip.putNextEntry(entry);
        zip.write(bytes);
        begun = true;
    }
}
