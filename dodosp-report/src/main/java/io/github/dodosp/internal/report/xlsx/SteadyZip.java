package io.github.dodosp.internal.report.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Packs a workbook again without anything that comes from the clock or the machine. */
final class SteadyZip {
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final String PROPERTIES = "docProps/core.xml";

    /** Builds of zlib compress to different bytes, so only a part that is larger than this is compressed. */
    private static final int MOST_STORED = 16 << 20;

    private SteadyZip() {}

    static void copy(Path draft, String comment, OutputStream out) throws IOException {
        try (ZipFile source = new ZipFile(draft.toFile())) {
            ZipOutputStream zip = new ZipOutputStream(out);
            zip.setComment(comment);
            for (ZipEntry entry : source.stream().toList()) {
                try (InputStream in = source.getInputStream(entry)) {
                    put(entry.getName(), in, zip);
                }
            }
            zip.finish();
        }
    }

    private static void put(String name, InputStream in, ZipOutputStream zip) throws IOException {
        byte[] head = in.readNBytes(MOST_STORED);
        if (name.equals(PROPERTIES)) {
            head = new String(head, StandardCharsets.UTF_8)
                    .replaceAll("<dcterms:(created|modified)[^>]*>[^<]*</dcterms:\\1>", "")
                    .getBytes(StandardCharsets.UTF_8);
        }
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_TIME);
        if (head.length < MOST_STORED) {
            CRC32 sum = new CRC32();
            sum.update(head);
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(head.length);
            entry.setCrc(sum.getValue());
        }
        zip.putNextEntry(entry);
        zip.write(head);
        in.transferTo(zip);
        zip.closeEntry();
    }
}
