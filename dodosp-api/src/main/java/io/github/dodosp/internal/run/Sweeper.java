package io.github.dodosp.internal.run;

import io.github.dodosp.internal.report.file.Format;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The one place where files are removed. It takes only what dodosp wrote, and never an input. */
final class Sweeper {
    private final Claims claims;
    private final Listener listener;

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
        if (Files.isRegularFile(file) && startsWith(file, format.opening().getBytes(StandardCharsets.US_ASCII))) {
            remove(file);
        }
    }

    private static boolean startsWith(Path file, byte[] opening) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(opening.length), opening);
        } catch (IOException e) {
            throw new IOException("cannot tell whether " + file + " is stale: " + FileTrouble.reason(e), e);
        }
    }

    private void remove(Path file) throws IOException {
        try {
            if (!claims.isInput(file) && Files.deleteIfExists(file)) {
                listener.removed(file);
            }
        } catch (IOException e) {
            throw new IOException("cannot remove the stale " + file + ": " + FileTrouble.reason(e), e);
        }
    }
}
