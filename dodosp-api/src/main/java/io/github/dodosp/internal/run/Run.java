package io.github.dodosp.internal.run;

import io.github.dodosp.internal.model.Diagnostic;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.html.Listing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One goal or command: decides every spec, whatever comes of the others, and keeps their files in step. */
public final class Run {
    private final Question question;
    private final Destination destination;
    private final boolean keepsFiles;
    private final Memory memory;
    private final Listener listener;
    private final Sweeper sweeper;
    private final OutputFolder folder;
    private final Index index;

    /** Without a destination, no spec's files are written or removed. */
    public Run(Question question, @Nullable Destination destination, Memory memory, Listener listener) {
        this.question = question;
        this.destination = destination == null ? Destination.tidying(Path.of("")) : destination;
        this.keepsFiles = destination != null;
        this.memory = memory;
        this.listener = listener;
        this.sweeper = new Sweeper(memory.claims(), listener);
        this.folder = new OutputFolder(this.destination.folder());
        this.index = new Index(this.destination, folder, memory, sweeper, listener);
    }

    /**
     * Trouble with one spec or its files is in that spec's result.
     *
     * @throws IOException with a message for the user, on trouble with the memory, the index or the listener
     */
    public Exit decide(List<Spec> specs) throws IOException {
        if (question.goal() == Question.Goal.UPDATE) {
            return new Update(question, listener).decide(specs);
        }
        // Every input and output must be known before any file is touched.
        List<Job> jobs = new ArrayList<>();
        for (Spec spec : specs) {
            Job job = memory.open(spec, question.from());
            memory.claims().add(job, destination);
            jobs.add(job);
        }
        Path sourceFolder = destination.sourceFolder();
        if (sourceFolder != null) {
            sweeper.removeOrphans(folder, sourceFolder);
        }
        Exit exit = Exit.FEASIBLE;
        for (Job job : jobs) {
            exit = exit.or(settle(job));
        }
        try {
            if (keepsFiles) {
                index.publish();
            }
        } finally {
            memory.save();
        }
        return exit;
    }

    private Exit settle(Job job) throws IOException {
        Spec spec = job.spec();
        String objection = memory.claims().objection(spec, destination);
        if (objection != null) {
            Result refused = new Result(spec.shownAs(), List.of(), new Result.Refused());
            index.add(spec, Listing.of(refused), null);
            return tell(refused.with(Diagnostic.Severity.ERROR, objection));
        }
        Stamps stamps = new Stamps(job, destination, memory);
        Ledger.Entry known = memory.ifFeasible(job);
        Manifest.Entry listed =
                keepsFiles ? folder.lastSeen().get(folder.label(spec.sourceFolder()), spec.name()) : null;
        if (known != null
                && !listener.needsEveryResult()
                && stamps.areUpToDate(listed == null ? Map.of() : listed.files())) {
            index.add(spec, known.listing(), stamps);
            listener.unchanged(spec, known.warnings());
            return Exit.FEASIBLE;
        }
        Result recalled = memory.recall(job, question.timeLimit());
        if (recalled == null && job.draft() == null) {
            // The files may have changed since their checksums matched.
            Job read = memory.read(spec, question.from());
            memory.claims().add(read, destination);
            return settle(read);
        }
        Result result = Progress.during(spec.shownAs(), listener::progress, () -> solve(job, recalled));
        if (result.answer() instanceof Result.Refused || result.answer() instanceof Result.Faulted) {
            index.add(spec, Listing.of(result), null);
            return tell(result);
        }
        memory.remember(job, question.timeLimit(), result);
        if (!keepsFiles) {
            return tell(result);
        }
        Publisher publisher = new Publisher(spec, result, destination, folder, stamps, sweeper, listener);
        Result told = publisher.publish();
        // A spec that was kept out of the folder gets no new row in its index.
        if (listed != null || !publisher.wasRefused()) {
            index.add(spec, Listing.of(result), stamps);
        }
        return tell(told);
    }

    private Result solve(Job job, @Nullable Result recalled) {
        if (recalled == null) {
            return Objects.requireNonNull(job.draft()).decide(question);
        }
        return question.goal().givesSchedules() ? Draft.polish(recalled, question) : recalled;
    }

    private Exit tell(Result result) throws IOException {
        listener.decided(result);
        return Exit.of(result);
    }
}
