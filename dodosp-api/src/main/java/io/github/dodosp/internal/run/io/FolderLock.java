package io.github.dodosp.internal.run.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Lets one thread of one process at a time change an output folder. Its file exists only while it is held. */
public final class FolderLock {
    private static final String FILE = ".dodosp-lock";

    /** Work that needs the lock. */
    public interface Work {
        void run() throws IOException;
    }

    private FolderLock() {}

    public static void during(Path folder, Work work) throws IOException {
        Path file = FilePaths.real(folder).resolve(FILE);
        // Threads cannot wait for a file lock. An interned string is one object even across Maven's class loaders.
        Object monitor = file.toString().intern();
        synchronized (monitor) {
            FileChannel channel = acquire(file);
            try {
                work.run();
            } finally {
                if (channel != null) {
                    release(file, channel);
                }
            }
        }
    }

    /** Null where the folder is read-only or has no locks. The work then goes ahead, and reports its own trouble. */
    private static @Nullable FileChannel acquire(Path file) {
        try {
            do {
                FileChannel channel = FileChannel.open(
                        file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
                boolean held = false;
                try {
                    channel.lock();
                    held = channel.size() == 0;
                } catch (IOException e) {
                    // No locks here. The file is still to be removed after the work.
                    held = true;
                } finally {
                    if (!held) {
                        channel.close();
                    }
                }
                if (held) {
                    return channel;
                }
            } while (file.toFile().length() == 0);
            return null;
        } catch (IOException e) {
            return null;
        }
    }

    /** The byte tells a process which is waiting on the removed file to start again with a new one. */
    private static void release(Path file, FileChannel channel) {
        try (channel) {
            Files.delete(file);
            channel.write(ByteBuffer.allocate(1));
        } catch (IOException ignored) {
            // The work is done, and an empty lock file that stays is taken over by the next run.
        }
    }
}
