package io.github.dodosp.internal.run;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.html.Listing;
import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.run.cache.BuildCacheFile;
import io.github.dodosp.internal.run.cache.Job;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.Listener;
import io.github.dodosp.internal.run.options.OutputOptions;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.output.Index;
import io.github.dodosp.internal.run.output.Manifest;
import io.github.dodosp.internal.run.output.OutputFolder;
import io.github.dodosp.internal.run.output.OutputVersions;
import io.github.dodosp.internal.run.output.Publisher;
import io.github.dodosp.internal.run.output.StaleOutputRemover;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One goal or command: decides every spec, whatever comes of the others, and keeps their files in step. */
public final class Run {
    private final SolveOptions options;
    private final OutputOptions destination;
    private final boolean keepsFiles;
    private final BuildCache cache;
    private final Listener listener;
    private final StaleOutputRemover remover;
    private final OutputFolder folder;
    private final Index index;

    /** Of the search that an exit of the JVM has ended. It holds that exit back until the index is written. */
    private @Nullable Progress exiting;

    /** Without a destination, no spec's files are written or removed. */
    public Run(SolveOptions options, @Nullable OutputOptions destination, BuildCache cache, Listener listener) {
        this.options = options;
        this.destination = destination == null ? OutputOptions.tidying(Path.of("")) : destination;
        this.keepsFiles = destination != null;
        this.cache = cache;
        this.listener = listener;
        this.remover = new StaleOutputRemover(cache.collisions(), listener);
        this.folder = new OutputFolder(this.destination.folder());
        this.index = new Index(this.destination, folder, cache, remover, listener);
    }

    /**
     * Trouble with one spec or its files is in that spec's result.
     *
     * @throws IOException with a message for the user, on trouble with the cache, the index or the listener
     */
    public Exit decide(List<Spec> specs) throws IOException {
        if (options.goal() == SolveOptions.Goal.UPDATE) {
            return new Update(options, listener).decide(specs);
        }
        Map<Spec, BooleanSupplier> all = new HashMap<>();
        specs.forEach(spec -> all.put(spec, () -> false));
        Exit exit = Exit.FEASIBLE;
        for (Exit own : decideSome(specs, all).values()) {
            exit = exit.or(own);
        }
        return exit;
    }

    /**
     * The same for a goal other than {@code update}, and for some of the specs. The others' files are kept.
     *
     * @param wanted each with a test, which any thread may call, for whether it has been edited since. Once that is true, the
     *     work on it ends, and nothing is said or written.
     * @return how each of them ended
     */
    public Map<Spec, Exit> decideSome(List<Spec> specs, Map<Spec, BooleanSupplier> wanted) throws IOException {
        // Every input and output must be known before any file is touched.
        List<Job> jobs = new ArrayList<>();
        for (Spec spec : specs) {
            Job job = cache.open(spec, options.from());
            cache.collisions().add(job, destination);
            jobs.add(job);
        }
        Path sourceFolder = destination.sourceFolder();
        if (sourceFolder != null) {
            remover.removeOrphans(folder, sourceFolder);
        }
        Map<Spec, Exit> exits = new HashMap<>();
        try {
            for (Job job : jobs) {
                BooleanSupplier outdated = wanted.get(job.spec());
                if (outdated != null && exiting == null) {
                    exits.put(job.spec(), settle(job, outdated).or(exits.getOrDefault(job.spec(), Exit.FEASIBLE)));
                }
            }
            finish();
        } finally {
            if (exiting != null) {
                exiting.close();
            }
        }
        return exits;
    }

    private void finish() throws IOException {
        try {
            if (keepsFiles) {
                index.publish();
            }
        } finally {
            cache.save();
        }
    }

    private Exit settle(Job job, BooleanSupplier outdated) throws IOException {
        Spec spec = job.spec();
        String objection = cache.collisions().objection(spec, destination);
        if (objection != null) {
            Result refused = new Result(spec.shownAs(), List.of(), new Result.Refused());
            index.add(spec, Listing.of(refused), null);
            return tell(refused.with(Diagnostic.Severity.ERROR, Code.FILE, objection));
        }
        OutputVersions versions = new OutputVersions(job, destination, options.effortSettings(), cache);
        BuildCacheFile.Entry known = cache.ifFeasible(job);
        Manifest.Entry listed =
                keepsFiles ? folder.lastSeen().get(folder.label(spec.sourceFolder()), spec.name()) : null;
        if (known != null
                && !listener.needsEveryResult()
                && versions.areUpToDate(listed == null ? Map.of() : listed.files())) {
            index.add(spec, known.listing(), versions);
            listener.unchanged(spec, known.warnings());
            return Exit.FEASIBLE;
        }
        Result recalled = cache.recall(job, options);
        if (recalled == null && job.loaded() == null) {
            // The files may have changed since their checksums matched.
            Job read = cache.read(spec, options.from());
            cache.collisions().add(read, destination);
            return settle(read, outdated);
        }
        Progress progress = Progress.start(spec.shownAs(), Progress.PATIENCE, listener::progress);
        try {
            Result result = progress.during(() -> solve(job, recalled, options.watchedBy(progress.orWhen(outdated))));
            return outdated.getAsBoolean() ? Exit.UNDECIDED : handOut(job, result, versions, listed != null);
        } finally {
            if (progress.wantsStop()) {
                exiting = progress;
            } else {
                progress.close();
            }
        }
    }

    /** @param listed whether the output folder has had files of the spec */
    private Exit handOut(Job job, Result result, OutputVersions versions, boolean listed) throws IOException {
        Spec spec = job.spec();
        if (result.answer() instanceof Result.Refused || result.answer() instanceof Result.Faulted) {
            index.add(spec, Listing.of(result), null);
            return tell(result);
        }
        cache.remember(job, options, result);
        if (!keepsFiles) {
            return tell(result);
        }
        Publisher publisher = new Publisher(spec, result, destination, folder, versions, remover, listener);
        Result told = publisher.publish();
        // A spec that was kept out of the folder gets no new row in its index.
        if (listed || !publisher.wasRefused()) {
            index.add(spec, Listing.of(result), versions);
        }
        return tell(told);
    }

    private static Result solve(Job job, @Nullable Result recalled, SolveOptions options) {
        if (recalled == null) {
            return Objects.requireNonNull(job.loaded()).decide(options);
        }
        return options.goal().givesSchedules() ? LoadedSpec.polish(recalled, options) : recalled;
    }

    private Exit tell(Result result) throws IOException {
        listener.decided(result);
        return Exit.of(result);
    }
}
