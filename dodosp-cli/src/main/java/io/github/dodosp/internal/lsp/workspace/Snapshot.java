package io.github.dodosp.internal.lsp.workspace;

import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.outline.Symbol;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.FileSource;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.ParsedSpec;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.text.Ranges;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import io.github.dodosp.internal.source.Span;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** A spec as it was read at one moment, with the texts of its tables and its committed schedule. Safe for concurrent use. */
public final class Snapshot {

    private static final char UNDECODED = '\uFFFD';

    private final Document spec;
    private final Map<Path, Document> open;
    private final Map<Path, FileStamp> stamps = new HashMap<>();
    private final Map<Path, Document> fromDisk = new HashMap<>();
    private final InputFiles files;
    private final LoadedSpec loaded;

    /** The files that are {@code expected} are stamped before they are read, so that no later change to them is missed. */
    private Snapshot(Document spec, Map<Path, Document> open, Collection<Path> expected) {
        this.spec = spec;
        this.open = Map.copyOf(open);
        expected.forEach(file -> stamps.put(file, FileStamp.of(file)));
        Map<Path, String> texts = new HashMap<>();
        open.forEach((file, document) -> {
            if (!isGarbled(document)) {
                texts.put(file, document.text());
            }
        });
        if (spec.version() != null) {
            texts.put(spec.path(), spec.text());
        }
        loaded = LoadedSpec.read(spec.path(), nameOf(spec.path()), FileSource.DISK.withTexts(texts));
        files = loaded.files();
    }

    /**
     * Reads a spec. The documents that are open in the editor stand in for their files.
     *
     * @param expected the other files that it is likely to depend on
     */
    public static Snapshot read(Document spec, Map<Path, Document> open, Collection<Path> expected) {
        Snapshot snapshot = new Snapshot(spec, open, expected);
        return expected.containsAll(snapshot.inputs()) ? snapshot : new Snapshot(spec, open, snapshot.inputs());
    }

    /** The same spec as it would be with these documents. */
    public Snapshot with(Collection<Document> edited) {
        Map<Path, Document> all = new HashMap<>(open);
        edited.forEach(document -> all.put(document.path(), document));
        return new Snapshot(all.getOrDefault(spec.path(), spec), all, inputs());
    }

    /** Another spec, read with the same documents open; or null if it gives no text. */
    public @Nullable Snapshot ofOther(Path file) {
        Document other = document(file);
        return other == null ? null : new Snapshot(other, open, List.of());
    }

    /** Whether reading it again, with these documents open, would give the same. */
    public boolean isCurrent(Map<Path, Document> nowOpen) {
        return spec.equals(nowOpen.get(spec.path()))
                && inputs().stream()
                        .allMatch(file -> Objects.equals(open.get(file), nowOpen.get(file))
                                && FileStamp.of(file).equals(stamps.get(file)));
    }

    /** The files besides the spec that it depends on, whether or not they exist. */
    public Set<Path> inputs() {
        Set<Path> inputs = new LinkedHashSet<>();
        Stream.concat(reading().inputs().stream(), Stream.of(SpecFiles.lockOf(spec.path())))
                .map(Path::normalize)
                .filter(file -> !file.equals(spec.path()))
                .forEach(inputs::add);
        return inputs;
    }

    /** The files that were open in the editor. */
    public Set<Path> openFiles() {
        return open.keySet();
    }

    public Document spec() {
        return spec;
    }

    /** What rules and diagnostics call the spec. */
    public String name() {
        return nameOf(spec.path());
    }

    public boolean isYaml() {
        return SpecFiles.isYaml(spec.path());
    }

    public LoadedSpec loaded() {
        return loaded;
    }

    public Reading reading() {
        return loaded.reading();
    }

    public InputFiles files() {
        return files;
    }

    /** Those that could be read, in the order of the text. */
    public List<Statement> statements() {
        ParsedSpec parsed = reading().document();
        return parsed == null ? List.of() : parsed.statements();
    }

    public List<Symbol> symbols() {
        return reading().symbols();
    }

    /** The name that stands at a position, or null. */
    public @Nullable Occurrence nameAt(Position position) {
        for (Symbol symbol : symbols()) {
            for (Span span : Occurrence.spansOf(symbol)) {
                if (span.line() <= position.getLine() + 1
                        && span.endLine() > position.getLine()
                        && Ranges.contains(spec.range(span), position)) {
                    return new Occurrence(symbol, spec.range(span));
                }
            }
        }
        return null;
    }

    /** The file that a rule, a diagnostic or a statement calls so; or null if that cannot be a path. */
    public @Nullable Path pathOf(String shown) {
        try {
            return spec.path().resolveSibling(shown.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** The text of the file that is called so, or null if it has none. */
    public @Nullable Document document(String shown) {
        Path file = shown.equals(name()) ? spec.path() : pathOf(shown);
        return file == null ? null : document(file);
    }

    /** The text of a file, or null if it is missing or is not text. */
    public synchronized @Nullable Document document(Path file) {
        if (file.equals(spec.path())) {
            return spec;
        }
        if (SpecFiles.isWorkbook(file)) {
            return null;
        }
        Document inEditor = open.get(file);
        if (inEditor != null && !isGarbled(inEditor)) {
            return inEditor;
        }
        try {
            TextFile text = files.read(file);
            return fromDisk.computeIfAbsent(file, first -> Document.onDisk(file, text.text()));
        } catch (TextFile.Unreadable e) {
            return null;
        }
    }

    /** Why the editor should not be asked to change a document, or null if it can be. */
    public @Nullable String obstacleToEditing(Document document) {
        if (document.version() != null) {
            return null;
        }
        try {
            TextFile text = files.read(document.path());
            boolean unicode =
                    text.charset().equals(StandardCharsets.UTF_8) || text.text().startsWith("\uFEFF");
            return unicode && Arrays.equals(text.bytes(), text.text().getBytes(text.charset()))
                    ? null
                    : nameOf(document.path()) + " is not UTF-8, and the editor might spoil its accents";
        } catch (TextFile.Unreadable e) {
            return nameOf(document.path()) + ": " + e.reason();
        }
    }

    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** An editor that opens a table in the wrong encoding loses letters which the reader gets right from the file. */
    private static boolean isGarbled(Document document) {
        return document.text().indexOf(UNDECODED) >= 0;
    }
}
