package io.github.dodosp.internal.run.options;

import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.run.find.Spec;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a run keeps the specs' files.
 *
 * @param formats those to write
 * @param chosen whether the user named them, which makes it an error and not a warning if one is refused
 * @param bom whether the CSV starts with a byte-order mark
 * @param sourceFolder if given, the files of the specs that have gone from it are removed
 */
public record OutputOptions(
        Path folder,
        List<Format> formats,
        boolean chosen,
        boolean bom,
        @Nullable Path sourceFolder) {
    public OutputOptions {
        formats = List.copyOf(formats);
    }

    /**
     * Writes the formats that these words name, or the default ones if there are no words.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static OutputOptions writing(Path folder, List<String> words) {
        Set<Format> formats =
                words.isEmpty() ? EnumSet.of(Format.CSV, Format.JSON, Format.HTML) : EnumSet.noneOf(Format.class);
        for (String word : words) {
            formats.add(Format.named(word));
        }
        return new OutputOptions(folder, List.copyOf(formats), !words.isEmpty(), false, null);
    }

    /** Writes nothing, and only removes the schedules that have gone stale. */
    public static OutputOptions tidying(Path folder) {
        return new OutputOptions(folder, List.of(), false, false, null);
    }

    public OutputOptions withBom(boolean wanted) {
        return new OutputOptions(folder, formats, chosen, wanted, sourceFolder);
    }

    public OutputOptions withSourceFolder(Path source) {
        return new OutputOptions(folder, formats, chosen, bom, source);
    }

    public Path file(Spec spec, Format format) {
        return folder.resolve(spec.output(format));
    }

    public Path file(Spec spec, String suffix) {
        return folder.resolve(spec.output(suffix));
    }
}
