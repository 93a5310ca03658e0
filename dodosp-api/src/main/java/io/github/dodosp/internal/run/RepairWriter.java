package io.github.dodosp.internal.run;

import io.github.dodosp.internal.dsl.edit.EditedFile;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.run.io.AtomicFile;
import io.github.dodosp.internal.run.io.IoErrors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the files of one repair: all of them, or none. */
final class RepairWriter {
    /** Its message tells the user why, and what has become of the files. */
    static final class NotWritten extends Exception {
        private static final long serialVersionUID = 1;

        private NotWritten(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    private record Content(EditedFile file, TextFile after) {}

    private RepairWriter() {}

    static void write(List<EditedFile> files) throws NotWritten {
        List<Content> contents = new ArrayList<>();
        for (EditedFile file : files) {
            if (file.isSheet()) {
                throw new NotWritten(
                        "this repair changes " + file.shown() + ", row "
                                + file.edits().stream()
                                        .map(edit -> Integer.toString(edit.line()))
                                        .collect(Collectors.joining(", "))
                                + ", and dodosp does not write to a workbook of yours; make the change there, as `repair` shows it. No file has been changed.",
                        null);
            }
            TextFile after = file.after();
            if (after == null) {
                throw new NotWritten(
                        "the encoding of " + file.shown()
                                + " cannot hold this change; save it as UTF-8. No file has been changed.",
                        null);
            }
            contents.add(new Content(file, after));
        }
        for (int done = 0; done < contents.size(); done++) {
            Content next = contents.get(done);
            try {
                AtomicFile.replace(
                        next.file().path(),
                        next.file().before().bytes(),
                        next.after().bytes());
            } catch (IOException e) {
                throw new NotWritten(
                        "cannot write " + next.file().shown() + ": " + IoErrors.reason(e) + ". "
                                + undo(contents.subList(0, done)),
                        e);
            }
        }
    }

    private static String undo(List<Content> written) {
        List<String> stuck = new ArrayList<>();
        for (Content each : written) {
            try {
                AtomicFile.replace(
                        each.file().path(),
                        each.after().bytes(),
                        each.file().before().bytes());
            } catch (IOException e) {
                stuck.add(each.file().shown());
            }
        }
        return stuck.isEmpty()
                ? "No file has been changed."
                : "A part of the repair stays in " + String.join(", ", stuck) + ".";
    }
}
