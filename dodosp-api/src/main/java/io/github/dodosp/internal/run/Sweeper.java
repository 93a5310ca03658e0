package io.github.dodosp.internal.run;

import io.github.dodosp.internal.report.file.Format;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The one place where files are removed. It takes only what dodosp wrote, and never an input. */
final class Sweeper {
    private final Claims claims;
    private final Listener listener;
    private final List<Path> removed = new ArrayList<>();

    Sweeper(Claims claims, Listener listener) {
        this.claims = claims;
        this.listener = listener;
    }

    void removeIfIntact(Ledger.Output output) throws IOException {
        if (output.isIntact()) {
            remove(output.file());
        }
    }

    void removeIfOf(Format format, Path file) throws IOException {
        if (Files.isRegularFile(file) && hasEnds(file, format.opening(), format.closing())) {
            remove(file);
        }
    }

    /** Whether a file of this run's has gone from a folder or its subfolders. */
    boolean hasRemovedFrom(Path folder) {
        for (Path file : removed) {
            if (file.startsWith(folder)) {
                return true;
            }
        }
        return false;
    }

    static boolean opensWith(Path file, String opening) throws IOException {
        return Files.isRegularFile(file) && hasEnds(file, opening, "");
    }

    /** The calendars in a folder, whoever wrote them, in order. */
    static List<Path> calendarsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".ics"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new IOException("cannot look for stale files in " + folder + ": " + FileTrouble.reason(e), e);
        }
    }

    private static boolean hasEnds(Path file, String first, String last) throws IOException {
        byte[] opening = first.getBytes(StandardCharsets.US_ASCII);
        byte[] closing = last.getBytes(StandardCharsets.US_ASCII);
        try (InputStream in = Files.newInputStream(file)) {
            long between = Files.size(file) - opening.length - closing.length;
            if (between < 0 || !Arrays.equals(in.readNBytes(opening.length), opening)) {
                return false;
            }
            in.skipNBytes(between);
            return Arrays.equals(in.readNBytes(closing.length), closing);
        } catch (IOException e) {
            throw new IOException("cannot tell whether " + file + " is stale: " + FileTrouble.reason(e), e);
        }
    }

    /** A folder of calendars goes with the last thing in it. */
    private void removeIfEmpty(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            if (files.findAny().isPresent() || Files.isSymbolicLink(folder)) {
                return;
            }
        }
        Files.delete(folder);
    }

    void remove(Path file) throws IOException {
        try {
            if (!claims.isInput(file) && Files.deleteIfExists(file)) {
                removed.add(Ledger.absolute(file));
                listener.removed(file);
                if (file.toString().endsWith(".ics")) {
                    removeIfEmpty(Objects.requireNonNull(file.toAbsolutePath().getParent()));
                }
            }
        } catch (IOException e) {
            throw new IOException("cannot remove the stale " + file + ": " + FileTrouble.reason(e), e);
        }
    }
}
