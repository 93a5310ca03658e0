package io.github.dodosp.internal.run.start;

import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.io.AtomicFile;
import io.github.dodosp.internal.run.io.FilePaths;
import io.github.dodosp.internal.run.io.IoErrors;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Files that do not exist yet. They are written all together or not at all, and never over another. */
final class NewFiles {
    static final List<String> ENDINGS = List.of(".roster", ".roster.yaml", ".roster.yml");

    private record NewFile(Path path, String shown, TextFile content) {}

    private final List<NewFile> files = new ArrayList<>();

    /** Refuses a name that is taken, be it by a spec in the other syntax, which would share its schedule. */
    static void requireFree(Spec spec, String advice) throws Refusal {
        for (String ending : ENDINGS) {
            String name = Spec.stem(spec.name()) + ending;
            requireAbsent(spec.path().resolveSibling(name), spec.folder() + name, advice);
        }
    }

    static void requireAbsent(Path path, String shown, String advice) throws Refusal {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            throw new Refusal(shown + " exists already, and is left as it is. " + advice);
        }
    }

    /** UTF-8 for a text of ours. */
    static TextFile encoded(String text) {
        return encoded(text, StandardCharsets.UTF_8);
    }

    static TextFile encoded(String text, Charset charset) {
        try {
            return TextFile.of(text.getBytes(charset));
        } catch (TextFile.Unreadable e) {
            throw new IllegalStateException("a new file is not text", e);
        }
    }

    void add(Path path, String shown, TextFile content) {
        files.add(new NewFile(path, shown, content));
    }

    void write() throws Refusal {
        List<NewFile> written = new ArrayList<>();
        for (NewFile file : files) {
            try {
                Files.createDirectories(FilePaths.real(
                        Objects.requireNonNull(file.path().toAbsolutePath().getParent())));
                AtomicFile.replace(file.path(), null, file.content().bytes());
                written.add(file);
            } catch (IOException e) {
                String reason = e instanceof AtomicFile.Changed ? "it exists already" : IoErrors.reason(e);
                throw new Refusal("cannot write " + file.shown() + ": " + reason + "." + undo(written), e);
            }
        }
    }

    private static String undo(List<NewFile> written) {
        StringBuilder left = new StringBuilder();
        for (NewFile file : written) {
            try {
                Files.delete(file.path());
            } catch (IOException e) {
                left.append(' ').append(file.shown()).append(" was written, and could not be removed.");
            }
        }
        return left.toString();
    }
}
