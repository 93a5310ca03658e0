package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.ical.CalendarFile;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.source.Code;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Opens the tables that one spec names, and keeps what was read from them. */
public final class TableFiles {

    private final Path spec;
    private final String folder;
    private final InputFiles files;
    private final Map<String, String> edited;
    private final Set<Path> paths;
    private final List<TableFile> opened = new ArrayList<>();

    /** @param edited texts that stand in for files, by what rules call them */
    public TableFiles(Path spec, String shownAs, InputFiles files, Map<String, String> edited) {
        this(spec, shownAs, files, edited, new LinkedHashSet<>());
    }

    private TableFiles(Path spec, String shownAs, InputFiles files, Map<String, String> edited, Set<Path> paths) {
        this.paths = paths;
        this.files = files;
        this.spec = spec;
        this.folder = folderOf(shownAs);
        this.edited = edited;
        paths.add(spec);
    }

    /** Those of another spec on which this one depends. That spec and its tables become {@linkplain #inputs inputs} of this one. */
    public TableFiles of(Path other, String shownAs) {
        return new TableFiles(other, shownAs, files, edited, paths);
    }

    public Path spec() {
        return spec;
    }

    public TextFile readSpec() throws TextFile.Unreadable {
        return files.read(spec);
    }

    /** The start of a path as it is shown, up to and with its last separator. */
    public static String folderOf(String shownAs) {
        return shownAs.substring(0, Math.max(shownAs.lastIndexOf('/'), shownAs.lastIndexOf(File.separatorChar)) + 1);
    }

    /** Whether an unquoted path or heading seems to have run on into the options that were meant to follow it. */
    public static boolean hasOptionIn(String written) {
        return written.matches("(?is).*\\s(where|ignore|dates|zone|sheet)\\s.*");
    }

    /** The spec, and every file that it names, whether or not that could be read. */
    public List<Path> inputs() {
        return List.copyOf(paths);
    }

    public List<TableFile> opened() {
        return List.copyOf(opened);
    }

    /** Whether a path that a spec names is an iCalendar file, by its name or by how it starts. */
    public boolean isCalendar(Name name) {
        try {
            Path path = spec.resolveSibling(name.text().replace('\\', '/'));
            return SpecFiles.isCalendar(path)
                    || (!SpecFiles.isWorkbook(path)
                            && Files.isRegularFile(path)
                            && CalendarFile.startsAsOne(files.read(path).text()));
        } catch (InvalidPathException | TextFile.Unreadable e) {
            // Opening it reports this.
            return false;
        }
    }

    /** Returns null after reporting a fault. Those that are found in the sheet later are its reader's to pass on. */
    public @Nullable TableFile open(Name name, Problems inSpec) {
        return open(name, null, inSpec);
    }

    /** The same for a sheet of a workbook, which may be null for its only table. */
    public @Nullable TableFile open(Name name, @Nullable Name sheet, Problems inSpec) {
        String choice = Spelling.inQuotes(name.text()) + " sheet \"NAME\"";
        String howToChoose = SpecFiles.isYaml(spec) ? "'" + choice + "'" : choice;
        TableFile table = open(name, inSpec, (path, file) -> {
            String text = edited.get(file);
            if (text != null) {
                return TableReader.ofText(path, file, text, inSpec::include);
            }
            TableFile read = TableReader.read(
                    path, file, sheet == null ? null : sheet.text(), howToChoose, files, inSpec::include);
            return read == null || read.sheet() == null || !edited.containsKey(read.file())
                    ? read
                    : TableReader.ofSheet(
                            path, file, read.sheet(), edited.getOrDefault(read.file(), ""), inSpec::include);
        });
        if (table != null) {
            opened.add(table);
        }
        return table;
    }

    /** Returns null after reporting a fault. Those that are found in its events later are its reader's to pass on. */
    public @Nullable CalendarFile openCalendar(Name name, Problems inSpec) {
        return open(name, inSpec, (path, file) -> CalendarFile.read(files.read(path), file, inSpec::include));
    }

    /** Reads a file, which rules and diagnostics will call {@code shownAs}. */
    private interface Reader<T> {
        @Nullable
        T read(Path path, String shownAs) throws TextFile.Unreadable;
    }

    private <T> @Nullable T open(Name name, Problems inSpec, Reader<T> reader) {
        String written = name.text().replace('\\', '/');
        String shown = Problems.quote(name.text());
        if (written.matches("(?is)(https?|webcals?)://.*")) {
            inSpec.error(
                    Code.FILE,
                    name.span(),
                    "dodosp reads nothing from the network; save " + shown + " beside the spec, and name that file");
            return null;
        }
        try {
            Path path = spec.resolveSibling(written);
            paths.add(path);
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                inSpec.error(
                        Code.FILE,
                        name.span(),
                        "cannot read " + shown + ": it is "
                                + (Files.isDirectory(path) ? "a folder" : "not a plain file"));
                return null;
            }
            return reader.read(path, Path.of(written).isAbsolute() ? written : folder + written);
        } catch (TextFile.Unreadable e) {
            String where = !e.isAbsent()
                    ? ""
                    : hasOptionIn(written) || written.matches("(?is).*\\.ics\\s+for\\s.*")
                            ? "; put quotes round the path if options follow it"
                                    + (SpecFiles.isYaml(spec) ? ", and single quotes round the whole value" : "")
                            : written.matches("(?is).*\\swith\\s+weeks")
                                    ? "; put quotes round the path if `with weeks` follows it"
                                            + (SpecFiles.isYaml(spec)
                                                    ? ", and single quotes round the whole value"
                                                    : "")
                                    : "; a path starts from the spec's folder";
            inSpec.error(Code.FILE, name.span(), "cannot read " + shown + ": " + e.reason() + where);
        } catch (InvalidPathException e) {
            inSpec.error(
                    Code.FILE,
                    name.span(),
                    shown + " cannot be a path here; if it is not ASCII, run Java in a UTF-8 locale");
        }
        return null;
    }
}
