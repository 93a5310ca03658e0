package io.github.dodosp.internal.run.cache;

import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.io.FilePaths;
import io.github.dodosp.internal.run.options.OutputOptions;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which files are inputs, and which spec means to write which file. */
public final class OutputCollisions {
    private final Set<Path> inputs = new HashSet<>();
    private final Map<String, List<Spec>> writers = new HashMap<>();

    public void add(Job job, OutputOptions destination) {
        for (Path input : job.inputs()) {
            inputs.add(real(input));
        }
        for (Format format : destination.formats()) {
            writers.computeIfAbsent(key(job.spec(), format, destination), key -> new ArrayList<>())
                    .add(job.spec());
        }
    }

    public boolean isInput(Path file) {
        return inputs.contains(real(file));
    }

    /** Why the spec's files may not be written, or null if they may. */
    @Nullable
    public String objection(Spec spec, OutputOptions destination) {
        for (Format format : destination.formats()) {
            Path file;
            try {
                file = destination.file(spec, format);
            } catch (InvalidPathException e) {
                return "cannot name a file " + spec.output(format) + " here. Run Java in a UTF-8 locale.";
            }
            if (format.isFolder() && !spec.namesFolder()) {
                return "its name cannot be the name of a folder for its calendars. Rename it.";
            }
            if (format.isFolder() && holdsInputCalendar(real(file))) {
                return "its folder of calendars " + file
                        + " holds an input named like one. Choose another output folder.";
            }
            if (isInput(file)) {
                return "its output " + file + " is also an input. Choose another output folder.";
            }
            for (Spec other : writers.getOrDefault(key(spec, format, destination), List.of())) {
                if (!real(other.path()).equals(real(spec.path()))) {
                    return "this spec and " + other.shownAs() + " would both write " + file + ". Rename one of them.";
                }
            }
        }
        return null;
    }

    private boolean holdsInputCalendar(Path folder) {
        return inputs.stream()
                .anyMatch(input -> folder.equals(input.getParent())
                        && input.toString().toLowerCase(Locale.ROOT).endsWith(".ics"));
    }

    private static String key(Spec spec, Format format, OutputOptions destination) {
        return FilePaths.absolute(destination.folder()) + "/" + folded(spec.output(format));
    }

    /** Names that differ only in case or Unicode form are one file on Windows or macOS, so they clash everywhere. */
    public static String folded(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.chars().allMatch(c -> c < 0x80) ? lower : Normalizer.normalize(lower, Normalizer.Form.NFC);
    }

    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return FilePaths.absolute(file);
        }
    }
}
