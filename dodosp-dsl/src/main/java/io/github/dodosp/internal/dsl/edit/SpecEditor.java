package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.dsl.text.ParsedSpec;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.verdict.Change;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes the engine's changes in the user's own text. Both methods need a reading that has a roster. */
public final class SpecEditor {
    private SpecEditor() {}

    /** The edits that make these changes, in the order of the lines: first the spec's, then each table's. */
    public static List<Edit> edits(Reading reading, List<Change> changes) {
        ParsedSpec document = Objects.requireNonNull(reading.document());
        Roster roster = Objects.requireNonNull(reading.roster());
        SpecIndex spec =
                new SpecIndex(document, Objects.requireNonNull(reading.tables()).calendar());
        List<Amendment> amendments = Amendments.of(spec, roster, changes);
        List<Edit> edits = new ArrayList<>(
                SpecFiles.isYaml(reading.inputs().get(0))
                        ? YamlWriter.write(document, amendments)
                        : RosterWriter.write(document, amendments));
        edits.addAll(TableEdits.of(Objects.requireNonNull(reading.tables()), changes));
        return edits;
    }

    /** Reads the spec as it would be after edits that are in the order of the file. No file is written. */
    public static Reading reread(Reading reading, List<Edit> edits) {
        ParsedSpec document = Objects.requireNonNull(reading.document());
        Map<String, String> tables = new HashMap<>();
        for (TableFile sheet : Objects.requireNonNull(reading.tables()).sheets().opened()) {
            tables.put(sheet.file(), edited(sheet.file(), sheet.source(), edits));
        }
        return SpecReader.parse(
                edited(document.file(), document.source(), edits),
                reading.inputs().get(0),
                document.file(),
                tables);
    }

    static String edited(String file, SourceText source, List<Edit> edits) {
        List<String> lines = List.of(source.text().split("\n", -1));
        List<String> edited = new ArrayList<>();
        int next = 0;
        for (Edit edit : edits) {
            if (edit.file().equals(file)) {
                edited.addAll(lines.subList(next, edit.line() - 1));
                edited.addAll(edit.insert());
                next = edit.line() - 1 + edit.delete();
            }
        }
        edited.addAll(lines.subList(next, lines.size()));
        return String.join("\n", edited);
    }
}
