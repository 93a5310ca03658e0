package io.github.dodosp.internal.run.solve;

import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.dsl.edit.EditedFile;
import io.github.dodosp.internal.dsl.text.FileSource;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.measure.Measures;
import io.github.dodosp.internal.report.EditedRepair;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.run.options.GivenSchedule;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A spec that has been read and not yet decided. A fault of ours in either step becomes its result. */
public final class LoadedSpec {

    private final Path file;
    private final String shownAs;
    private final Reading reading;
    private final FileSource source;
    private final InputFiles files;
    private final @Nullable Throwable fault;

    private LoadedSpec(
            Path file,
            String shownAs,
            Reading reading,
            FileSource source,
            InputFiles files,
            @Nullable Throwable fault) {
        this.source = source;
        this.files = files;
        this.file = file;
        this.shownAs = shownAs;
        this.reading = reading;
        this.fault = fault;
    }

    public static LoadedSpec read(Path file, String shownAs) {
        return read(file, shownAs, FileSource.DISK);
    }

    /** Reads a text as if it were the content of {@code file}, which need not exist. Tables come from the disk. */
    public static LoadedSpec parse(String text, Path file, String shownAs) {
        return read(file, shownAs, FileSource.DISK.withTexts(Map.of(file, text)));
    }

    /** Reads a text in the language of {@code .roster} files, for which there are no tables and no committed schedule. */
    public static LoadedSpec parseAlone(String text, String shownAs) {
        Path file = Path.of(shownAs);
        return read(file, shownAs, FileSource.NONE.withTexts(Map.of(file, text)));
    }

    /** Takes the spec, its tables and its committed schedule from a source, which may have an editor's unsaved texts. */
    public static LoadedSpec read(Path file, String shownAs, FileSource source) {
        InputFiles files = new InputFiles(source);
        try {
            return new LoadedSpec(file, shownAs, SpecReader.read(file, shownAs, files), source, files, null);
        } catch (RuntimeException | VirtualMachineError e) {
            return new LoadedSpec(file, shownAs, new Reading(null, List.of(), List.of(file)), source, files, e);
        }
    }

    /** Loads the classes of all measures, which every spec needs. */
    public static void loadMeasures() {
        Objects.requireNonNull(Measures.FORMS);
    }

    /** Reads a spec that is no file, so that the next one finds the reader's classes loaded. */
    public static void loadReader() {
        SpecReader.parse(
                "days 1\nworkers 1\nrequests { mon: 1 }\nbounds { total on: 1 }\n", Path.of("a.roster"), "a.roster");
    }

    /** What was found in reading it and its tables, a fault of ours included. */
    public List<Diagnostic> diagnostics() {
        return fault == null
                ? reading.diagnostics()
                : faulted(shownAs, reading.diagnostics(), fault).diagnostics();
    }

    /** The files that its result depends on, the spec first. Its committed schedule is one even if there is none. */
    public List<Path> inputs() {
        List<Path> inputs = new ArrayList<>(reading.inputs());
        if (reading.roster() != null) {
            inputs.add(SpecFiles.lockOf(file));
        }
        return inputs;
    }

    public Reading reading() {
        return reading;
    }

    /** The texts that were read, and that deciding it will read. */
    public InputFiles files() {
        return files;
    }

    /** The checksum of one of its inputs, taken from the very bytes that are parsed. */
    public String checksum(Path input) {
        return files.checksum(input);
    }

    /** The same spec, which will see the committed schedule as it is then and not as an earlier decision saw it. */
    public LoadedSpec afresh() {
        return new LoadedSpec(file, shownAs, reading, source, new InputFiles(source), fault);
    }

    public Result decide(SolveOptions options) {
        return answer(options).withTables(reading.tableSummaries());
    }

    private Result answer(SolveOptions options) {
        Reading fitting = options.goal() == SolveOptions.Goal.SIZE ? reading.identicalOnly() : reading;
        if (fitting.roster() == null) {
            return fault == null
                    ? new Result(shownAs, fitting.diagnostics(), new Result.Refused())
                    : faulted(shownAs, fitting.diagnostics(), fault);
        }
        return guarded(
                shownAs, fitting.diagnostics(), () -> new SpecSolver(file, shownAs, fitting, files, options).result());
    }

    /** Holds a schedule against it, whether or not another is committed. */
    public Result judge(GivenSchedule schedule, SolveOptions options) {
        if (reading.roster() == null) {
            return decide(options);
        }
        return guarded(
                        shownAs,
                        reading.diagnostics(),
                        () -> new SpecSolver(file, shownAs, reading, files, options).judge(schedule))
                .withTables(reading.tableSummaries());
    }

    /** The files that one of its repairs changes. */
    public List<EditedFile> filesOf(EditedRepair repair) {
        try {
            return EditedFile.all(reading, files, repair.edits());
        } catch (TextFile.Unreadable e) {
            throw new IllegalStateException("a repair edits a file that was not read", e);
        }
    }

    /** Decides it for {@code update}. */
    public ProposedUpdate propose(SolveOptions options) {
        if (reading.roster() == null) {
            return new ProposedUpdate(decide(options), null);
        }
        try {
            ProposedUpdate proposal = new SpecSolver(file, shownAs, reading, files, options).proposal();
            return new ProposedUpdate(proposal.result().withTables(reading.tableSummaries()), proposal.file());
        } catch (RuntimeException | VirtualMachineError e) {
            return new ProposedUpdate(faulted(shownAs, reading.diagnostics(), e), null);
        }
    }

    /** Turns the result of a check into that of {@code generate}, without deciding the spec again. */
    public static Result polish(Result checked, SolveOptions options) {
        return guarded(checked.file(), checked.diagnostics(), () -> {
                    Deadline deadline = options.deadline();
                    return NearestResult.added(Polisher.polished(checked, options, deadline), options, deadline);
                })
                .withTables(checked.tables());
    }

    /**
     * The result of a check without {@code explain}, with its proof shortened and no repairs sought. Where the proof is about
     * another roster than the result's, as with past days or {@code workers minimal}, this is null.
     */
    public static @Nullable Result shortened(Result checked, SolveOptions options) {
        if (!(checked.answer() instanceof Result.Solved solved)
                || solved.outcome().size() != null
                || options.from().past(solved.roster().horizon()) > 0) {
            return null;
        }
        Outcome outcome = Engine.shortened(solved.outcome(), options.deadline());
        return new Result(
                checked.file(),
                checked.diagnostics(),
                new Result.Solved(outcome, false, List.of(), solved.elapsed()),
                checked.tables());
    }

    public static Result guarded(String shownAs, List<Diagnostic> diagnostics, Supplier<Result> work) {
        try {
            return work.get();
        } catch (RuntimeException | VirtualMachineError e) {
            return faulted(shownAs, diagnostics, e);
        }
    }

    private static Result faulted(String shownAs, List<Diagnostic> diagnostics, Throwable cause) {
        return new Result(shownAs, diagnostics, new Result.Faulted(cause))
                .with(Diagnostic.Severity.ERROR, Code.INTERNAL, describe(cause));
    }

    /** A fault of ours in the user's words. */
    public static String describe(Throwable cause) {
        return cause instanceof OutOfMemoryError
                ? "dodosp ran out of memory. Give Java more, as in -Xmx2g."
                : "a fault in dodosp, not in the spec. Please report it with the spec: "
                        + Objects.requireNonNullElse(
                                cause.getMessage(), cause.getClass().getSimpleName());
    }
}
