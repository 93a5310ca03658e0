package io.github.dodosp.internal.run;

import io.github.dodosp.internal.dsl.CommittedScheduleFile;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.io.AtomicFile;
import io.github.dodosp.internal.run.io.FilePaths;
import io.github.dodosp.internal.run.io.IoErrors;
import io.github.dodosp.internal.run.options.Listener;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import io.github.dodosp.internal.run.solve.ProposedUpdate;
import io.github.dodosp.internal.run.solve.ScheduleBytes;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Writes or mends the committed schedules of some specs. One that another continues is done first. */
final class Update {

    private final SolveOptions options;
    private final Listener listener;
    private final Map<Path, List<Spec>> owners = new HashMap<>();
    private final Map<Path, Result> results = new HashMap<>();
    private final Set<Path> begun = new HashSet<>();

    /** Of the specs that were begun since the listener last heard. */
    private final List<Progress> untold = new ArrayList<>();

    Update(SolveOptions options, Listener listener) {
        this.options = options;
        this.listener = listener;
    }

    /** Tells the listener of each in the order given. */
    Exit decide(List<Spec> specs) throws IOException {
        for (Spec spec : specs) {
            owners.computeIfAbsent(lock(spec), first -> new ArrayList<>()).add(spec);
        }
        Exit exit = Exit.FEASIBLE;
        for (Spec spec : specs) {
            try {
                settle(spec);
                Result result = Objects.requireNonNull(results.get(FilePaths.absolute(spec.path())));
                listener.decided(result);
                exit = exit.or(Exit.of(result));
            } finally {
                untold.forEach(Progress::close);
                untold.clear();
            }
        }
        return exit;
    }

    private void settle(Spec spec) {
        Path key = FilePaths.absolute(spec.path());
        if (!begun.add(key)) {
            return;
        }
        LoadedSpec loaded = LoadedSpec.read(spec.path(), spec.shownAs());
        int done = results.size();
        for (Path input : loaded.inputs()) {
            if (!FilePaths.absolute(input).equals(lock(spec))) {
                owners.getOrDefault(FilePaths.absolute(input), List.of()).forEach(this::settle);
            }
        }
        results.put(key, update(spec, results.size() == done ? loaded : LoadedSpec.read(spec.path(), spec.shownAs())));
    }

    private Result update(Spec spec, LoadedSpec loaded) {
        for (Spec other : owners.getOrDefault(lock(spec), List.of())) {
            if (!FilePaths.absolute(other.path()).equals(FilePaths.absolute(spec.path()))) {
                return refused(
                        spec,
                        "this spec and " + other.shownAs()
                                + " would both write the same schedule. Rename one of them.");
            }
        }
        Progress progress = Progress.start(spec.shownAs(), Progress.PATIENCE, listener::progress);
        untold.add(progress);
        ProposedUpdate proposal = progress.during(() -> loaded.propose(options.watchedBy(progress)));
        ScheduleBytes file = proposal.file();
        if (file == null) {
            return proposal.result();
        }
        String shown = CommittedScheduleFile.shownBeside(spec.path(), spec.shownAs());
        try {
            write(lock(spec), file);
            return proposal.result();
        } catch (AtomicFile.Changed e) {
            return refused(
                    spec,
                    shown + " was " + (file.earlier() == null ? "created" : "changed")
                            + " by somebody else while update ran, and is left as it is. Run update again.");
        } catch (IOException e) {
            String reason = Thread.currentThread().isInterrupted() ? "the run was interrupted" : IoErrors.reason(e);
            return refused(spec, "cannot write " + shown + ": " + reason);
        }
    }

    /** Without the warnings about the edit, which was not made. */
    private static Result refused(Spec spec, String message) {
        return new Result(spec.shownAs(), List.of(), new Result.Refused())
                .with(Diagnostic.Severity.ERROR, Code.FILE, message);
    }

    private static void write(Path lock, ScheduleBytes file) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException();
        }
        TextFile earlier = file.earlier();
        AtomicFile.replace(
                lock, earlier == null ? null : earlier.bytes(), file.text().bytes());
    }

    private static Path lock(Spec spec) {
        return FilePaths.absolute(SpecFiles.lockOf(spec.path()));
    }
}
