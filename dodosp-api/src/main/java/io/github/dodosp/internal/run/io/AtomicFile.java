package io.github.dodosp.internal.run.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a file so that it appears whole or not at all, and with the mode of the one that it replaces. */
public final class AtomicFile {
    /** Writes the bytes, and flushes whatever it wraps the stream in. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The file is not as it was when it was read. */
    public static final class Changed extends IOException {
        private static final long serialVersionUID = 1;

        private Changed() {
            super("somebody else has changed it");
        }
    }

    private static final Set<PosixFilePermission> OWNERS = PosixFilePermissions.fromString("rwx------");
    private static final Set<PosixFilePermission> WRITERS = PosixFilePermissions.fromString("-w--w--w-");

    /** A folder of calendars gets thousands of files in a row, and is searched for leftovers only once. */
    private static volatile @Nullable Path lastTidied;

    private AtomicFile() {}

    /** For a file that can be made again. */
    public static void write(Path file, Content content) throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (!folder.equals(lastTidied)) {
            lastTidied = folder;
            TemporaryFile.removeAbandoned(folder);
        }
        PosixFileAttributes old = attributes(file);
        try (TemporaryFile temporary = new TemporaryFile(folder)) {
            try (OutputStream out = new BufferedOutputStream(Channels.newOutputStream(create(temporary, old)))) {
                content.writeTo(out);
            }
            inherit(temporary.path(), old);
            temporary.finish(() -> Files.move(temporary.path(), file, StandardCopyOption.ATOMIC_MOVE));
        }
    }

    /**
     * For a file that cannot be made again. It is on the disk before the old one goes, and keeps its owner, group and links.
     *
     * @param expected what the file held when it was read, or null if there was none
     * @throws Changed if that is no longer so
     */
    public static void replace(Path file, byte @Nullable [] expected, byte[] bytes) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path folder = Objects.requireNonNull(target.getParent());
        requireUnchanged(target, expected);
        if (expected != null) {
            requireWritable(target);
        }
        TemporaryFile.removeAbandoned(folder);
        PosixFileAttributes old = attributes(target);
        try (TemporaryFile temporary = new TemporaryFile(folder)) {
            try (FileChannel channel = create(temporary, old)) {
                Channels.newOutputStream(channel).write(bytes);
                channel.force(true);
            }
            boolean movable = inherit(temporary.path(), old) && (old == null || !hasOtherLinks(target));
            temporary.finish(() -> {
                requireUnchanged(target, expected);
                if (expected == null) {
                    // Without options, a move refuses a target that exists.
                    Files.move(temporary.path(), target);
                } else if (movable) {
                    Files.move(temporary.path(), target, StandardCopyOption.ATOMIC_MOVE);
                } else {
                    overwrite(target, expected, bytes, temporary.path());
                }
            });
        }
    }

    /** Asks the mode too, since the system lets root write anything. */
    private static void requireWritable(Path file) throws IOException {
        PosixFileAttributes attributes = attributes(file);
        if (attributes != null && Collections.disjoint(attributes.permissions(), WRITERS)) {
            throw new IOException("the file is read-only");
        }
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
    }

    private static void requireUnchanged(Path file, byte @Nullable [] expected) throws IOException {
        boolean same = expected == null
                ? !Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                : Files.isRegularFile(file)
                        && Files.size(file) == expected.length
                        && Arrays.equals(Files.readAllBytes(file), expected);
        if (!same) {
            throw new Changed();
        }
    }

    private static @Nullable PosixFileAttributes attributes(Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        return view != null && Files.isRegularFile(file) ? view.readAttributes() : null;
    }

    /** Until it has the old file's group, only its owner may read it. Without an old file it has its final mode. */
    private static FileChannel create(TemporaryFile temporary, @Nullable PosixFileAttributes old) throws IOException {
        return old == null
                ? temporary.create()
                : temporary.create(PosixFilePermissions.asFileAttribute(
                        old.permissions().stream().filter(OWNERS::contains).collect(Collectors.toSet())));
    }

    /** Gives a file the mode, group and owner of the old one. Returns false if the system refuses one of them. */
    private static boolean inherit(Path file, @Nullable PosixFileAttributes old) throws IOException {
        if (old == null) {
            return true;
        }
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        PosixFileAttributes own = view.readAttributes();
        boolean group = own.group().equals(old.group()) || isAllowed(() -> view.setGroup(old.group()));
        // Another group may get no more than everybody had.
        Set<PosixFilePermission> mode = new HashSet<>(old.permissions());
        if (!group && !mode.contains(PosixFilePermission.OTHERS_READ)) {
            mode.retainAll(OWNERS);
        } else if (!group && !mode.contains(PosixFilePermission.OTHERS_WRITE)) {
            mode.remove(PosixFilePermission.GROUP_WRITE);
        }
        boolean permitted = isAllowed(() -> view.setPermissions(mode));
        return (own.owner().equals(old.owner()) || isAllowed(() -> view.setOwner(old.owner()))) && group && permitted;
    }

    private static boolean isAllowed(TemporaryFile.Step step) throws IOException {
        try {
            step.run();
            return true;
        } catch (FileSystemException e) {
            return false;
        }
    }

    private static boolean hasOtherLinks(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix")
                && Files.getAttribute(file, "unix:nlink") instanceof Integer links
                && links > 1;
    }

    /**
     * Writes into the old file, the only way to keep hard links or another user's ownership. A kill can leave that half
     * done, so the whole copy stays meanwhile, under a name that no run removes.
     */
    private static void overwrite(Path file, byte[] old, byte[] bytes, Path temporary) throws IOException {
        Path copy =
                temporary.resolveSibling(String.valueOf(temporary.getFileName()).replace(".tmp", ".csv"));
        // Unlike a channel, this is not closed in the middle by an interrupt.
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            Files.move(temporary, copy);
            try {
                fill(out, bytes);
            } catch (IOException e) {
                fill(out, old);
                Files.delete(copy);
                throw e;
            }
            Files.delete(copy);
        }
    }

    private static void fill(RandomAccessFile out, byte[] bytes) throws IOException {
        out.seek(0);
        out.write(bytes);
        out.setLength(bytes.length);
        out.getFD().sync();
    }
}
