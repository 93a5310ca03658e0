package io.github.dodosp.internal.run.cache;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.html.Listing;
import io.github.dodosp.internal.report.text.DiagnosticText;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.io.FilePaths;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import io.github.dodosp.internal.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What earlier runs have found: the results of this build, so that a spec is solved once, and the cache file of the last
 * build, so that an unchanged spec is not even read. The runs of one project share it, one at a time.
 */
public final class BuildCache {
    private record Recent(String fingerprint, SolveOptions options, Result result) {}

    private final @Nullable BuildCacheFile cacheFile;
    private final String product;
    private final NavigableMap<String, BuildCacheFile.Entry> entries = new TreeMap<>();
    private final Map<String, Recent> recent = new HashMap<>();
    private final Map<Path, BuildCacheFile.Output> outputs = new TreeMap<>();
    private final OutputCollisions collisions = new OutputCollisions();
    private boolean changed;

    private BuildCache(@Nullable BuildCacheFile cacheFile, String product) {
        this.cacheFile = cacheFile;
        this.product = product;
    }

    /** Remembers no spec. */
    public static BuildCache none() {
        return new BuildCache(null, "");
    }

    public static BuildCache keptIn(Path file) {
        return keptIn(file, Checksums.ofProduct());
    }

    public static BuildCache keptIn(Path file, String product) {
        BuildCacheFile cacheFile = new BuildCacheFile(file);
        BuildCache cache = new BuildCache(cacheFile, product);
        BuildCacheFile.Contents contents = cacheFile.load();
        for (BuildCacheFile.Output output : contents.outputs()) {
            cache.outputs.put(output.file(), output);
        }
        for (BuildCacheFile.Entry entry : contents.entries()) {
            cache.entries.put(key(entry.inputs().get(0), entry.name()) + entry.from(), entry);
        }
        return cache;
    }

    public OutputCollisions collisions() {
        return collisions;
    }

    public Job open(Spec spec, FirstOpenDay from) {
        BuildCacheFile.Entry entry = entries.get(key(spec, from));
        if (entry != null
                && entry.settings().equals(settings(spec, from))
                && entry.edition().equals(edition(entry.inputs(), Checksums::of))) {
            return new Job(spec, entry.inputs(), from, entry.edition(), entry.settings(), null);
        }
        return read(spec, from);
    }

    /** Reads the spec. The edition is that of the bytes which are parsed, so an edit made meanwhile counts next time. */
    public Job read(Spec spec, FirstOpenDay from) {
        LoadedSpec loaded = LoadedSpec.read(spec.path(), spec.shownAs());
        String edition = cacheFile == null ? "" : edition(loaded.inputs(), loaded::checksum);
        return new Job(spec, loaded.inputs(), from, edition, settings(spec, from), loaded);
    }

    private static String edition(List<Path> inputs, Function<Path, String> checksums) {
        StringJoiner parts = new StringJoiner("\n");
        for (Path input : inputs) {
            parts.add(checksums.apply(input));
        }
        return parts.toString();
    }

    /** Formats and folders are not in it, for each output is tracked by itself; nor is the time limit. */
    private String settings(Spec spec, FirstOpenDay from) {
        return product + "\n" + spec.shownAs() + "\nfrom " + from;
    }

    /** What was found of the spec if it is known to be feasible as it stands, or else null. */
    public BuildCacheFile.@Nullable Entry ifFeasible(Job job) {
        BuildCacheFile.Entry entry = entries.get(key(job.spec(), job.from()));
        return entry != null
                        && entry.feasible()
                        && entry.edition().equals(job.edition())
                        && entry.settings().equals(job.settings())
                ? entry
                : null;
    }

    /** The result from earlier in this build, unless more time or another effort might give a better one. */
    @Nullable
    public Result recall(Job job, SolveOptions options) {
        Recent earlier = recent.get(key(job.spec(), job.from()));
        if (earlier == null || !earlier.fingerprint().equals(job.fingerprint())) {
            return null;
        }
        boolean hurried =
                earlier.result().isHurried() && earlier.options().timeLimit().compareTo(options.timeLimit()) < 0;
        boolean otherEffort = earlier.options().goal().givesSchedules()
                && options.goal().givesSchedules()
                && !earlier.options().effortSettings().equals(options.effortSettings());
        return hurried || otherEffort ? null : earlier.result();
    }

    public void remember(Job job, SolveOptions options, Result result) {
        if (cacheFile == null) {
            return;
        }
        String spec = key(FilePaths.absolute(job.spec().path()), job.spec().name());
        entries.subMap(spec, spec + Character.MAX_VALUE)
                .values()
                .removeIf(other -> !other.edition().equals(job.edition()));
        String key = key(job.spec(), job.from());
        recent.put(key, new Recent(job.fingerprint(), options, result));
        entries.put(
                key,
                new BuildCacheFile.Entry(
                        job.spec().name(),
                        job.from().toString(),
                        job.inputs().stream().map(FilePaths::absolute).toList(),
                        job.edition(),
                        job.settings(),
                        result.status() == Status.FEASIBLE && !result.isHurried(),
                        Listing.of(result),
                        DiagnosticText.all(result, Diagnostic.Severity.WARNING)));
        changed = true;
    }

    public BuildCacheFile.@Nullable Output output(Path file) {
        return outputs.get(FilePaths.absolute(file));
    }

    public void rememberOutput(BuildCacheFile.Output output) {
        outputs.put(output.file(), output);
        changed = true;
    }

    /** Whether an index with this checksum was written from these rows. */
    public boolean hasIndex(Path file, String checksum, String rows) {
        BuildCacheFile.Output index = output(file);
        return index != null
                && index.checksum().equals(checksum)
                && index.edition().equals(product + rows);
    }

    public void rememberIndex(Path file, String checksum, String rows) {
        rememberOutput(new BuildCacheFile.Output(FilePaths.absolute(file), checksum, product + rows, List.of()));
    }

    /** Leaves out the specs and the files that no longer exist. */
    public void save() throws IOException {
        if (cacheFile != null && changed) {
            entries.values().removeIf(entry -> Files.notExists(entry.inputs().get(0)));
            outputs.keySet().removeIf(Files::notExists);
            cacheFile.save(entries.values(), outputs.values());
            changed = false;
        }
    }

    /** Executions that differ in their first day each keep a result of their own. */
    private static String key(Spec spec, FirstOpenDay from) {
        return key(FilePaths.absolute(spec.path()), spec.name()) + from;
    }

    private static String key(Path file, String name) {
        return file + "\n" + name + "\n";
    }
}
