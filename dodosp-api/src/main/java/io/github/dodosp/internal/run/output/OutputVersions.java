package io.github.dodosp.internal.run.output;

import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.run.cache.BuildCacheFile;
import io.github.dodosp.internal.run.cache.Job;
import io.github.dodosp.internal.run.io.FilePaths;
import io.github.dodosp.internal.run.options.OutputOptions;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the cache knows of how one spec's files in one output folder were made. It never makes a file ours. */
public final class OutputVersions {
    /** Enough for the executions of a build, which may differ in their settings and still give the same bytes. */
    private static final int MOST_SETTINGS = 8;

    private final Job job;
    private final OutputOptions destination;
    private final String effort;
    private final BuildCache cache;

    public OutputVersions(Job job, OutputOptions destination, String effort, BuildCache cache) {
        this.effort = effort;
        this.job = job;
        this.destination = destination;
        this.cache = cache;
    }

    /** Whether each file that is asked for is what this job would write, and is untouched. */
    public boolean areUpToDate(Map<String, String> checksums) {
        for (Format format : destination.formats()) {
            if (!isOfThisJob(format, checksums)) {
                return false;
            }
            for (Map.Entry<String, String> file :
                    SpecOutputs.ofFormat(checksums, format).entrySet()) {
                if (!OutputChecksum.of(destination.file(job.spec(), file.getKey()))
                        .equals(file.getValue())) {
                    return false;
                }
            }
        }
        return true;
    }

    boolean isOfThisJob(Format format, Map<String, String> checksums) {
        BuildCacheFile.Output stamp = ofThisEdition(format, checksums);
        return stamp != null && stamp.settings().contains(settings(format));
    }

    /** Whether the files were made from the inputs as they stand, with whatever settings. */
    boolean isOfThisEdition(Format format, Map<String, String> checksums) {
        return ofThisEdition(format, checksums) != null;
    }

    /** Whether the inputs are known to have changed since the files were made. */
    boolean isOfAnEarlierEdition(Format format) {
        BuildCacheFile.Output stamp = stamp(format);
        return stamp != null && !stamp.edition().equals(job.edition());
    }

    void noteWritten(Format format, Map<String, String> checksums) {
        BuildCacheFile.Output old = ofThisEdition(format, checksums);
        List<String> settings = new ArrayList<>(List.of(settings(format)));
        if (old != null) {
            settings.addAll(old.settings());
        }
        note(
                format,
                checksums,
                settings.stream().distinct().limit(MOST_SETTINGS).toList());
    }

    /** The inputs have changed in no way that shows in these files. */
    void noteUnaffected(Format format, Map<String, String> checksums) {
        if (!isOfThisEdition(format, checksums)) {
            note(format, checksums, List.of());
        }
    }

    private void note(Format format, Map<String, String> checksums, List<String> settings) {
        cache.rememberOutput(new BuildCacheFile.Output(
                FilePaths.absolute(destination.file(job.spec(), format)),
                SpecOutputs.checksum(checksums, format),
                job.edition(),
                settings));
    }

    private BuildCacheFile.@Nullable Output ofThisEdition(Format format, Map<String, String> checksums) {
        BuildCacheFile.Output stamp = stamp(format);
        return stamp != null
                        && stamp.edition().equals(job.edition())
                        && stamp.checksum().equals(SpecOutputs.checksum(checksums, format))
                ? stamp
                : null;
    }

    private BuildCacheFile.@Nullable Output stamp(Format format) {
        try {
            return cache.output(destination.file(job.spec(), format));
        } catch (InvalidPathException e) {
            return null;
        }
    }

    private String settings(Format format) {
        return job.settings() + effort + (format == Format.CSV && destination.bom() ? "\nbom" : "");
    }
}
