package io.github.dodosp.internal.run.output;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.report.file.OutputFile;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.OutputOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The files that stand under one spec's name in the output folder, and whose each is. A file is known by its suffix. */
final class SpecOutputs {
    private final Spec spec;
    private final OutputOptions destination;
    private final Map<Format, Map<String, Authorship>> found = new EnumMap<>(Format.class);
    private final Map<String, String> checksums = new TreeMap<>();
    private final List<String> spellings = new ArrayList<>();
    private int revision;

    /** Looks at every file before any is changed, since one may vouch for another. */
    SpecOutputs(Spec spec, Result result, OutputOptions destination, List<Manifest.Entry> listed) {
        this.spec = spec;
        this.destination = destination;
        Map<String, String> written = new TreeMap<>();
        for (Manifest.Entry entry : listed) {
            written.putAll(entry.files());
            spellings.addAll(entry.spellings());
            revision = Math.max(revision, entry.revision());
        }
        UnlistedFiles unlisted = new UnlistedFiles(spec, result, destination);
        for (Format format : Format.values()) {
            Map<String, Authorship> files = new TreeMap<>();
            for (String suffix : existing(format)) {
                files.put(suffix, judge(format, suffix, written, unlisted));
            }
            found.put(format, files);
        }
        if (spellings.isEmpty()) {
            spellings.addAll(unlisted.workers());
        }
    }

    private List<String> existing(Format format) {
        if (!format.isFolder()) {
            return Files.exists(file(format.suffix()), LinkOption.NOFOLLOW_LINKS)
                    ? List.of(format.suffix())
                    : List.of();
        }
        List<String> suffixes = new ArrayList<>();
        if (spec.namesFolder()) {
            for (Path calendar : StaleOutputRemover.calendarsIn(destination.file(spec, format))) {
                suffixes.add("/" + calendar.getFileName());
            }
        }
        return suffixes;
    }

    private Authorship judge(Format format, String suffix, Map<String, String> written, UnlistedFiles unlisted) {
        Path file = file(suffix);
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return Authorship.FOREIGN;
        }
        String checksum = written.get(suffix);
        if (checksum != null) {
            checksums.put(suffix, checksum);
            return checksum.equals(OutputChecksum.of(file)) ? Authorship.OURS : Authorship.EDITED;
        }
        Authorship judged = unlisted.judge(format, file);
        if (judged == Authorship.OURS) {
            checksums.put(suffix, OutputChecksum.of(file));
        }
        // Once the spec's files are listed, one that merely looks like ours was put there by somebody else.
        return judged == Authorship.LIKELY && !written.isEmpty() ? Authorship.FOREIGN : judged;
    }

    Path file(String suffix) {
        return destination.file(spec, suffix);
    }

    /** The files of a format that exist. */
    Map<String, Authorship> of(Format format) {
        return new TreeMap<>(found.getOrDefault(format, Map.of()));
    }

    /** Counts a file as the spec's though dodosp wrote it for another purpose. */
    void takeOver(Format format) {
        found.put(format, Map.of(format.suffix(), Authorship.OURS));
    }

    /** The checksums of the files as they were written. */
    Map<String, String> checksums() {
        return checksums;
    }

    /** The names from which the calendars' addresses were last made, even if those files have gone since. */
    List<String> spellings() {
        return spellings;
    }

    /** How often the calendars with shifts have changed. It outlasts their files, which go while a spec fails. */
    int revision() {
        return revision;
    }

    /** The revision of the next calendars that differ from the last. */
    int nextRevision() {
        return spellings.isEmpty() ? revision : revision + 1;
    }

    void noteRevised() {
        revision = nextRevision();
    }

    /** Why a document may not be written, or null if it may. A file that has those very bytes loses nothing. */
    @Nullable
    String obstacle(Format format, OutputFile document) throws IOException {
        Path file = file(document.suffix());
        Path folder = destination.file(spec, format);
        if (format.isFolder() && Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(folder)) {
            return folder + " is not a folder";
        }
        // Where case does not count, the file may exist under a name that was not looked for.
        Authorship authorship =
                found.getOrDefault(format, Map.of()).getOrDefault(document.suffix(), Authorship.FOREIGN);
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                || authorship == Authorship.OURS
                || authorship == Authorship.LIKELY) {
            return null;
        } else if (Files.isSymbolicLink(file)) {
            return file + " is a symbolic link";
        } else if (!Files.isRegularFile(file)) {
            return file + " is not a plain file";
        } else if (!Files.isReadable(file)) {
            return file + " cannot be read to see who wrote it";
        } else if (OutputChecksum.of(file).equals(OutputChecksum.of(document.content()))) {
            return null;
        }
        return file
                + (authorship == Authorship.EDITED
                        ? " has been changed since dodosp wrote it"
                        : " is not a file that dodosp wrote for this spec");
    }

    /** Whether the files of a format are these documents already. */
    boolean are(Format format, List<OutputFile> documents) throws IOException {
        Map<String, String> present = ofFormat(checksums, format);
        if (present.size() != documents.size()) {
            return false;
        }
        for (OutputFile document : documents) {
            if (!OutputChecksum.of(document.content()).equals(present.get(document.suffix()))) {
                return false;
            }
        }
        return true;
    }

    static Map<String, String> ofFormat(Map<String, String> checksums, Format format) {
        Map<String, String> part = new TreeMap<>(checksums);
        part.keySet().removeIf(suffix -> format.isFolder() ? !suffix.startsWith("/") : !suffix.equals(format.suffix()));
        return part;
    }

    /** One checksum for all the files of a format. */
    static String checksum(Map<String, String> checksums, Format format) {
        return OutputChecksum.of(ofFormat(checksums, format).toString());
    }
}
