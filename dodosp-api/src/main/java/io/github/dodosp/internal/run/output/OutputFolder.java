package io.github.dodosp.internal.run.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.io.AtomicFile;
import io.github.dodosp.internal.run.io.FilePaths;
import io.github.dodosp.internal.run.io.FolderLock;
import io.github.dodosp.internal.run.io.IoErrors;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An output folder with its manifest. Other runs may use it at the same time. */
public final class OutputFolder {
    /** A change to the folder, which notes in the manifest what it does. */
    interface Change {
        void apply(Manifest manifest) throws IOException;
    }

    private final Path path;
    private final Path file;
    private final Map<Path, String> labels = new HashMap<>();
    private final Map<Path, OutputFolder> neighbours = new HashMap<>();
    private Manifest manifest = new Manifest();

    /** The manifest's text as it was last read or written. */
    private @Nullable String saved;

    public OutputFolder(Path path) {
        this.path = path;
        this.file = path.resolve(Manifest.FILE);
    }

    Path path() {
        return path;
    }

    boolean hasManifest() {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    /** The manifest as it was last seen, only to look at. One that cannot be read lists nothing, and fails a change. */
    public Manifest lastSeen() {
        try {
            return saved == null ? load() : manifest;
        } catch (IOException e) {
            return new Manifest();
        }
    }

    /** Does nothing if the folder does not exist. The manifest is saved even if the change fails halfway. */
    void change(Change change) throws IOException {
        if (Files.isDirectory(path)) {
            FolderLock.during(path, () -> {
                String before = load().text();
                try {
                    change.apply(manifest);
                } finally {
                    save(before);
                }
            });
        }
    }

    void create() throws IOException {
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
        } catch (IOException e) {
            throw new IOException("cannot write to " + path + ": " + IoErrors.reason(e), e);
        }
    }

    private Manifest load() throws IOException {
        boolean plain = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
        String text;
        try {
            text = plain ? new String(Files.readAllBytes(file), UTF_8) : "";
        } catch (IOException e) {
            throw new IOException("cannot read " + file + ": " + IoErrors.reason(e), e);
        }
        if (plain ? !text.isEmpty() && !text.contains(Manifest.HEADING) : hasManifest()) {
            throw new IOException(file + " is not a list of files that this dodosp can read. Move it away, or choose"
                    + " another output folder.");
        }
        if (!text.equals(saved)) {
            manifest = Manifest.parse(text);
            saved = text;
        }
        return manifest;
    }

    private void save(String before) throws IOException {
        String text = manifest.text();
        if (text.equals(before)) {
            return;
        }
        saved = null;
        try {
            if (text.isEmpty()) {
                Files.deleteIfExists(file);
            } else {
                AtomicFile.write(file, out -> out.write(text.getBytes(UTF_8)));
            }
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + IoErrors.reason(e), e);
        }
        saved = text;
    }

    /** What the manifest calls a source folder. */
    public String label(Path sourceFolder) {
        return labels.computeIfAbsent(sourceFolder, source -> SourceFolder.label(source, path));
    }

    /** Whether a listed spec is known to exist no more. */
    boolean isGone(Manifest.Entry entry) {
        Path spec = locate(entry);
        return spec != null && Files.notExists(spec);
    }

    /** Whether an entry is the spec's own, or that of a spec whose place it takes because it was moved or renamed. */
    boolean passesTo(Manifest.Entry entry, Spec spec) {
        if (entry.source().equals(label(spec.sourceFolder())) && entry.name().equals(spec.name())) {
            return true;
        }
        Path other = locate(entry);
        return other != null && (Files.notExists(other) || FilePaths.real(other).equals(FilePaths.real(spec.path())));
    }

    private @Nullable Path locate(Manifest.Entry entry) {
        try {
            for (Map.Entry<Path, String> known : labels.entrySet()) {
                if (known.getValue().equals(entry.source())) {
                    return known.getKey().resolve(entry.name());
                }
            }
            return SourceFolder.locate(entry, path);
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** One of an entry's files that still exists, or null. */
    @Nullable
    Path anyFile(Manifest.Entry entry) {
        try {
            for (String suffix : entry.files().keySet()) {
                Path listed = path.resolve(entry.stem() + suffix);
                if (Files.exists(listed, LinkOption.NOFOLLOW_LINKS)) {
                    return listed;
                }
            }
            return null;
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** Says which other spec has files under this spec's name, or is null. An output folder can lie within another. */
    @Nullable
    String clash(Spec spec) {
        String clash = clash(spec, spec.output(""));
        Path own = FilePaths.real(path);
        Path stem;
        try {
            // The hyphen keeps a name of mere dots from meaning a folder.
            stem = own.resolve(spec.output("-"));
        } catch (InvalidPathException e) {
            return clash;
        }
        for (Path above = stem.getParent(); above != null && clash == null; above = above.getParent()) {
            if (!above.equals(own) && Files.exists(above.resolve(Manifest.FILE))) {
                String name = above.relativize(stem).toString().replace(File.separatorChar, '/');
                clash = neighbours
                        .computeIfAbsent(above, OutputFolder::new)
                        .clash(spec, name.substring(0, name.length() - 1));
            }
        }
        return clash;
    }

    private @Nullable String clash(Spec spec, String stem) {
        for (Manifest.Entry entry : lastSeen().named(stem)) {
            Path taken = passesTo(entry, spec) ? null : anyFile(entry);
            if (taken != null) {
                Path other = locate(entry);
                return taken + " was written for another spec of this name, "
                        + Objects.toString(other, entry.name() + " in another folder")
                        + ". Rename one of the two, or choose another output folder."
                        + (other == null ? " If this is that spec in a new place, remove its old files." : "");
            }
        }
        return null;
    }
}
