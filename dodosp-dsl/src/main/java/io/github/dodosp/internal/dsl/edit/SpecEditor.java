package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.dsl.text.Document;
import io.github.dodosp.internal.model.Edit;
import io.github.dodosp.internal.verdict.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Makes the engine's changes in the user's own text. Both methods need a reading that has a roster. */
public final class SpecEditor {
    private SpecEditor() {}

    /** The edits that make these changes, in the order of the file. */
    public static List<Edit> edits(Reading reading, List<Change> changes) {
        Document document = Objects.requireNonNull(reading.document());
        return RosterWriter.write(document, Amendments.of(document, Objects.requireNonNull(reading.roster()), changes));
    }

    /** Reads the spec as it would be after edits that are in the order of the file. No file is written. */
    public static Reading reread(Reading reading, List<Edit> edits) {
        Document document = Objects.requireNonNull(reading.document());
        List<String> lines = List.of(document.source().text().split("\n", -1));
        List<String> edited = new ArrayList<>();
        int next = 0;
        for (Edit edit : edits) {
            edited.addAll(lines.subList(next, edit.line() - 1));
            edited.addAll(edit.insert());
            next = edit.line() - 1 + edit.delete();
        }
        edited.addAll(lines.subList(next, lines.size()));
        return SpecReader.parse(String.join("\n", edited), reading.inputs().get(0), document.file());
    }
}
