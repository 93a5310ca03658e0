package io.github.dodosp.internal.dsl.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.TextFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The zip file of a workbook, for what FastExcel does not tell: the unpacked size, and the XML of a sheet. */
final class Archive implements Closeable {

    private static final long MOST_BYTES = (long) Limits.UNPACKED_MEGABYTES << 20;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final XMLInputFactory xml = new InputFactoryImpl();

    Archive(byte[] bytes) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        Collections.list(zip.getEntries()).forEach(entry -> parts.put(key(entry.getName()), entry));
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    /** Goes first by the sizes that the file states, which is quick, and then by the real ones. No part may be damaged. */
    void requireSoundAndSmall() throws IOException, TextFile.Unreadable {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        long size = 0;
        for (ZipArchiveEntry entry : entries) {
            size = within(size + Math.min(Math.max(0, entry.getSize()), MOST_BYTES + 1));
        }
        size = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : entries) {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    size = within(size + count);
                }
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException("wrong checksum of " + entry.getName());
                }
            }
        }
    }

    private static long within(long size) throws TextFile.Unreadable {
        if (size > MOST_BYTES) {
            throw new TextFile.Unreadable("unpacked, this workbook is larger than the limit of "
                    + Limits.UNPACKED_MEGABYTES + " MB; copy the sheet into a workbook of its own");
        }
        return size;
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    /** The parts that a part refers to, both by the reference's id and by the last word of its type. */
    Map<String, String> related(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, String> related = new HashMap<>();
        scan(folder + "_rels/" + part.substring(folder.length()) + ".rels", element -> {
            String target = element.getAttributeValue(null, "Target");
            String type = element.getAttributeValue(null, "Type");
            if (target != null && type != null) {
                String path = target.startsWith("/") ? target.substring(1) : folder + target;
                related.put(element.getAttributeValue(null, "Id"), path);
                related.put(type.substring(type.lastIndexOf('/') + 1), path);
            }
        });
        return related;
    }

    /** Shows the start of each element of a part to a visitor. */
    void scan(String part, Consumer<XMLStreamReader> visitor) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = parts.get(key(part));
        if (entry == null) {
            throw new IOException("no part " + part);
        }
        try (InputStream in = zip.getInputStream(entry)) {
            XMLStreamReader reader = xml.createXMLStreamReader(in);
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.accept(reader);
                }
            }
        }
    }

    private static String key(String part) {
        return part.toLowerCase(Locale.ROOT);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
