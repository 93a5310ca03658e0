package io.github.dodosp.internal.run;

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
final class Ledger {
    private static final String HEADING = "dodosp ledger 1";

    /** A file that was written, and the fingerprint of the job that wrote it. */
    record Output(Path file, String checksum, String fingerprint) {
        Output from(String job) {
            return new Output(file, checksum, job);
        }

        boolean isIntact() {
            return Checksums.of(file).equals(checksum);
        }
    }

    /** What is known of one spec, whose path is the first of the inputs. All paths are absolute. */
    record Entry(
            String name,
            List<Path> inputs,
            String fingerprint,
            boolean feasible,
            List<String> warnings,
            List<Output> outputs) {}

    private final Path file;

    Ledger(Path file) {
        this.file = absolute(file);
    }

    static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** A ledger that is missing, damaged or of another version is empty: all is then worked out again. */
    List<Entry> load() {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            List<Entry> entries = new ArrayList<>();
            for (int left = text(in).equals(HEADING) ? in.readInt() : 0; left > 0; left--) {
                entries.add(entry(in));
            }
            return entries;
        } catch (IOException | IllegalArgumentException e) {
            return List.of();
        }
    }

    private Entry entry(DataInputStream in) throws IOException {
        String name = text(in);
        String fingerprint = text(in);
        boolean feasible = in.readBoolean();
        List<Path> inputs = new ArrayList<>();
        for (int left = Math.max(1, in.readInt()); left > 0; left--) {
            inputs.add(path(in));
        }
        List<String> warnings = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            warnings.add(text(in));
        }
        List<Output> outputs = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            outputs.add(new Output(path(in), text(in), text(in)));
        }
        return new Entry(name, inputs, fingerprint, feasible, warnings, outputs);
    }

    void save(Collection<Entry> entries) throws IOException {
        try {
            WholeFile.write(file, stream -> {
                DataOutputStream out = new DataOutputStream(stream);
                put(HEADING, out);
                out.writeInt(entries.size());
                for (Entry entry : entries) {
                    put(entry, out);
                }
            });
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + FileTrouble.reason(e), e);
        }
    }

    private void put(Entry entry, DataOutputStream out) throws IOException {
        put(entry.name(), out);
        put(entry.fingerprint(), out);
        out.writeBoolean(entry.feasible());
        out.writeInt(entry.inputs().size());
        for (Path input : entry.inputs()) {
            put(input, out);
        }
        out.writeInt(entry.warnings().size());
        for (String warning : entry.warnings()) {
            put(warning, out);
        }
        out.writeInt(entry.outputs().size());
        for (Output output : entry.outputs()) {
            put(output.file(), out);
            put(output.checksum(), out);
            put(output.fingerprint(), out);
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
