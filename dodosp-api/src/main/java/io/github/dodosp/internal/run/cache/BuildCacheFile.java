package io.github.dodosp.internal.run.cache;

import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.html.Listing;
import io.github.dodosp.internal.run.io.AtomicFile;
import io.github.dodosp.internal.run.io.FilePaths;
import io.github.dodosp.internal.run.io.IoErrors;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** The file in which one build tells the next what it found and wrote. Its paths move with the project. */
public final class BuildCacheFile {
    private static final String HEADING = "dodosp ledger 3";

    /**
     * How the files of a format, or an index, were made.
     *
     * @param file the file, or the folder of calendars
     * @param settings those that are known to give these bytes from this edition of the inputs
     */
    public record Output(Path file, String checksum, String edition, List<String> settings) {}

    /** What is known of one spec from one day on. Its path is the first of the inputs. All paths are absolute. */
    public record Entry(
            String name,
            String from,
            List<Path> inputs,
            String edition,
            String settings,
            boolean feasible,
            Listing listing,
            List<String> warnings) {}

    record Contents(List<Entry> entries, List<Output> outputs) {
        static final Contents EMPTY = new Contents(List.of(), List.of());
    }

    private final Path file;

    BuildCacheFile(Path file) {
        this.file = FilePaths.absolute(file);
    }

    /** A cache file that is missing, damaged or of another version is empty: all is then worked out again. */
    Contents load() {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            if (!text(in).equals(HEADING)) {
                return Contents.EMPTY;
            }
            List<Entry> entries = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                entries.add(entry(in));
            }
            return new Contents(entries, outputs(in));
        } catch (IOException | IllegalArgumentException e) {
            return Contents.EMPTY;
        }
    }

    private Entry entry(DataInputStream in) throws IOException {
        String name = text(in);
        String from = text(in);
        String edition = text(in);
        String settings = text(in);
        boolean feasible = in.readBoolean();
        Listing listing = new Listing(Status.named(text(in)), text(in), text(in));
        List<Path> inputs = new ArrayList<>();
        for (int left = Math.max(1, in.readInt()); left > 0; left--) {
            inputs.add(path(in));
        }
        return new Entry(name, from, inputs, edition, settings, feasible, listing, texts(in));
    }

    private static List<String> texts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(text(in));
        }
        return texts;
    }

    private List<Output> outputs(DataInputStream in) throws IOException {
        List<Output> outputs = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            outputs.add(new Output(path(in), text(in), text(in), texts(in)));
        }
        return outputs;
    }

    void save(Collection<Entry> entries, Collection<Output> outputs) throws IOException {
        try {
            AtomicFile.write(file, stream -> {
                DataOutputStream out = new DataOutputStream(stream);
                put(HEADING, out);
                out.writeInt(entries.size());
                for (Entry entry : entries) {
                    put(entry, out);
                }
                put(outputs, out);
            });
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + IoErrors.reason(e), e);
        }
    }

    private void put(Entry entry, DataOutputStream out) throws IOException {
        put(entry.name(), out);
        put(entry.from(), out);
        put(entry.edition(), out);
        put(entry.settings(), out);
        out.writeBoolean(entry.feasible());
        put(entry.listing().status().word(), out);
        put(entry.listing().title(), out);
        put(entry.listing().extent(), out);
        out.writeInt(entry.inputs().size());
        for (Path input : entry.inputs()) {
            put(input, out);
        }
        putTexts(entry.warnings(), out);
    }

    private static void putTexts(List<String> texts, DataOutputStream out) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            put(text, out);
        }
    }

    private void put(Collection<Output> outputs, DataOutputStream out) throws IOException {
        out.writeInt(outputs.size());
        for (Output output : outputs) {
            put(output.file(), out);
            put(output.checksum(), out);
            put(output.edition(), out);
            putTexts(output.settings(), out);
        }
    }

    private Path path(DataInputStream in) throws IOException {
        return file.resolve(text(in)).normalize();
    }

    private void put(Path path, DataOutputStream out) throws IOException {
        put((Objects.equals(path.getRoot(), file.getRoot()) ? file.relativize(path) : path).toString(), out);
    }

    private static String text(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }

    private static void put(String text, DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
