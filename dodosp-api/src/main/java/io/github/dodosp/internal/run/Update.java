package io.github.dodosp.internal.run;

import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.model.Diagnostic;
import io.github.dodosp.internal.report.Commitment;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.file.Format;
import java.io.IOException;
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

    private final Question question;
    private final Listener listener;
    private final Map<Path, List<Spec>> owners = new HashMap<>();
    private final Map<Path, Result> results = new HashMap<>();
    private final Set<Path> begun = new HashSet<>();

    Update(Question question, Listener listener) {
        this.question = question;
        this.listener = listener;
    }

    /** Tells the listener of each in the order given. */
    Exit decide(List<Spec> specs) throws IOException {
        for (Spec spec : specs) {
            owners.computeIfAbsent(lock(spec), first -> new ArrayList<>()).add(spec);
        }
        Exit exit = Exit.FEASIBLE;
        for (Spec spec : specs) {
            settle(spec);
            Result result = Objects.requireNonNull(results.get(Ledger.absolute(spec.path())));
            listener.decided(result);
            exit = exit.or(Exit.of(result));
        }
        return exit;
    }

    private void settle(Spec spec) {
        Path key = Ledger.absolute(spec.path());
        if (!begun.add(key)) {
            return;
        }
        Draft draft = Draft.read(spec.path(), spec.shownAs());
        int done = results.size();
        for (Path input : draft.inputs()) {
            if (!Ledger.absolute(input).equals(lock(spec))) {
                owners.getOrDefault(Ledger.absolute(input), List.of()).forEach(this::settle);
            }
        }
        results.put(key, update(spec, results.size() == done ? draft : Draft.read(spec.path(), spec.shownAs())));
    }

    private Result update(Spec spec, Draft draft) {
        for (Spec other : owners.getOrDefault(lock(spec), List.of())) {
            if (!Ledger.absolute(other.path()).equals(Ledger.absolute(spec.path()))) {
                return new Result(spec.shownAs(), List.of(), new Result.Refused())
                        .with(
                                Diagnostic.Severity.ERROR,
                                "this spec and " + other.shownAs()
                                        + " would both write the same schedule. Rename one of them.");
            }
        }
        Result result = Progress.during(spec.shownAs(), listener::progress, () -> draft.decide(question));
        Commitment commitment = result.answer() instanceof Result.Solved solved ? solved.commitment() : null;
        if (commitment == null || !commitment.isNew()) {
            return result;
        }
        try {
            write(lock(spec), result);
            return result;
        } catch (IOException e) {
            return new Result(result.file(), result.diagnostics(), new Result.Refused())
                    .with(
                            Diagnostic.Severity.ERROR,
                            "cannot write " + commitment.file() + ": " + FileTrouble.reason(e));
        }
    }

    private static void write(Path lock, Result result) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new IOException("the run was interrupted");
        }
        WholeFile.replace(lock, stream -> Format.CSV.write(result, "", stream));
    }

    private static Path lock(Spec spec) {
        return Ledger.absolute(SpecFiles.lockOf(spec.path()));
    }
}
