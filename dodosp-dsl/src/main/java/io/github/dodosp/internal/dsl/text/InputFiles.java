package io.github.dodosp.internal.dsl.text;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * The files behind one reading of a spec. Each is read once and then kept, so that what is checksummed is what was parsed,
 * whoever edits the file meanwhile. Safe for concurrent use.
 */
public final class InputFiles {
    private final Map<Path, TextFile> texts = new HashMap<>();
    private final Map<Path, TextFile.Unreadable> failures = new HashMap<>();

    private final Map<Path, byte[]> workbooks = new HashMap<>();
    private final FileSource source;

    public InputFiles() {
        this(FileSource.DISK);
    }

    public InputFiles(FileSource source) {
        this.source = source;
    }

    public synchronized TextFile read(Path file) throws TextFile.Unreadable {
        Path key = file.toAbsolutePath();
        TextFile.Unreadable failure = failures.get(key);
        if (failure != null) {
            throw failure;
        }
        TextFile text = texts.get(key);
        if (text == null) {
            try {
                text = source.open(file);
            } catch (TextFile.Unreadable e) {
                failures.put(key, e);
                throw e;
            }
            texts.put(key, text);
        }
        return text;
    }

    /** The content of a file that is not text. The caller must not change it. */
    public synchronized byte[] bytes(Path file) throws TextFile.Unreadable {
        byte[] bytes = workbooks.get(file.toAbsolutePath());
        if (bytes == null) {
            bytes = source.bytes(file);
            workbooks.put(file.toAbsolutePath(), bytes);
        }
        return bytes;
    }

    /** Whether there was anything of that name when it was first read, be it a broken link. */
    public boolean exists(Path file) {
        try {
            read(file);
            return true;
        } catch (TextFile.Unreadable e) {
            return !e.isAbsent();
        }
    }

    /** The checksum of the bytes that {@link #read} gives. It is empty for an absent file, and no checksum for a bad one. */
    public String checksum(Path file) {
        try {
            if (SpecFiles.isWorkbook(file)) {
                byte[] bytes = bytes(file);
                return new Checksum().add(bytes, bytes.length).value();
            }
            return read(file).checksum();
        } catch (TextFile.Unreadable e) {
            return e.isAbsent() ? "" : "unreadable";
        }
    }
}
