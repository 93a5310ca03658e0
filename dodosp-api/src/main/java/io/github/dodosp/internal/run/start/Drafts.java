package io.github.dodosp.internal.run.start;

import io.github.dodosp.internal.dsl.CommittedScheduleFile;
import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.dsl.edit.EditedFile;
import io.github.dodosp.internal.dsl.format.SpecFormatter;
import io.github.dodosp.internal.dsl.text.FileSource;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.io.FilePaths;
import io.github.dodosp.internal.run.solve.ScheduleBytes;
import io.github.dodosp.internal.run.solve.ScheduleWriter;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Verdict;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Specs and schedules that are read as if they had been written, together with the files that exist. */
final class Drafts {
    /** A draft is only tried, so the search for its schedule is kept short. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Map<Path, TextFile> texts = new HashMap<>();

    void put(Path path, TextFile text) {
        texts.put(FilePaths.absolute(path), text);
    }

    TextFile get(Path path) {
        return Objects.requireNonNull(texts.get(FilePaths.absolute(path)));
    }

    Reading read(Spec spec) {
        return SpecReader.read(spec.path(), spec.shownAs(), new InputFiles(file -> {
            TextFile draft = texts.get(FilePaths.absolute(file));
            return draft == null ? FileSource.DISK.open(file) : draft;
        }));
    }

    /** Drafts {@code target} as an edited copy of a spec that is drafted already, in that one's encoding. */
    Reading copy(Spec source, List<Edit> edits, Spec target) throws Refusal {
        TextFile after = new EditedFile(source.path(), source.shownAs(), get(source.path()), edits).after();
        if (after == null) {
            throw new Refusal("the encoding of " + source.shownAs() + " cannot hold its own name; save it as UTF-8.");
        }
        // Comments that stood in one column with a line that has gone may now stand further left.
        String before = get(source.path()).text();
        boolean formatted =
                !SpecFiles.isYaml(source.path()) && SpecFormatter.format(before).equals(before);
        put(target.path(), formatted ? NewFiles.encoded(SpecFormatter.format(after.text()), after.charset()) : after);
        return read(target);
    }

    /** The verdict on a reading that has a roster, without regard to a committed schedule. */
    static Verdict verdict(Reading reading, Duration timeLimit) {
        Deadline deadline = Deadline.after(timeLimit.compareTo(PATIENCE) < 0 ? timeLimit : PATIENCE);
        return Engine.check(Objects.requireNonNull(reading.roster()), false, deadline)
                .verdict();
    }

    /** A new committed schedule, as {@code update} would write it. */
    static TextFile committed(Spec spec, Roster roster, Schedule schedule) throws Refusal {
        List<Diagnostic> faults = new ArrayList<>();
        String shown = CommittedScheduleFile.shownBeside(spec.path(), spec.shownAs());
        ScheduleBytes bytes = new ScheduleWriter(
                        SpecFiles.lockOf(spec.path()), shown, roster, schedule, CommittedScheduleFile.NO_PAST, faults)
                .create();
        if (bytes == null) {
            throw new Refusal("the schedule cannot be committed:", faults);
        }
        return bytes.text();
    }
}
