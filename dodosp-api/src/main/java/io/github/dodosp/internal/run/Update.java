package io.github.dodosp.internal.run;

import io.github.dodosp.internal.dsl.Lock;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.model.Diagnostic;
import io.github.dodosp.internal.report.Result;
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
                return refused(
                        spec,
                        "this spec and " + other.shownAs()
                                + " would both write the same schedule. Rename one of them.");
            }
        }
        Proposal proposal = Progress.during(spec.shownAs(), listener::progress, () -> draft.propose(question));
        ScheduleFile file = proposal.file();
        if (file == null) {
            return proposal.result();
        }
        String shown = Lock.shownBeside(spec.path(), spec.shownAs());
        try {
            write(lock(spec), file);
            return proposal.result();
        } catch (WholeFile.Changed e) {
            return refused(
                    spec,
                    shown + " was " + (file.earlier() == null ? "created" : "changed")
                            + " by somebody else while update ran, and is left as it is. Run update again.");
        } catch (IOException e) {
            String reason = Thread.currentThread().isInterrupted() ? "the run was interrupted" : FileTrouble.reason(e);
            return refused(spec, "cannot write " + shown + ": " + reason);
        }
    }

    /** Without the warnings about the edit, which was not made. */
    private static Result refused(Spec spec, String message) {
        return new Result(spec.shownAs(), List.of(), new Result.Refused()).with(Diagnostic.Severity.ERROR, message);
    }

    private static void write(Path lock, ScheduleFile file) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException();
        }
        TextFile earlier = file.earlier();
        WholeFile.replace(
                lock, earlier == null ? null : earlier.bytes(), file.text().bytes());
    }

    private static Path lock(Spec spec) {
        return Ledger.absolute(SpecFiles.lockOf(spec.path()));
    }
}
