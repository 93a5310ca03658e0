package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.text.ByteEditor;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.source.Edit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a repair changes in one file.
 *
 * @param shown what rules call it
 * @param edits in the order of the lines
 */
public record EditedFile(Path path, String shown, TextFile before, List<Edit> edits) {
    public EditedFile {
        edits = List.copyOf(edits);
    }

    /** The files that some edits of a reading change, with the very texts that were read. */
    public static List<EditedFile> all(Reading reading, InputFiles files, List<Edit> edits) throws TextFile.Unreadable {
        Map<String, Path> paths = new LinkedHashMap<>();
        paths.put(
                Objects.requireNonNull(reading.document()).file(),
                reading.inputs().get(0));
        Objects.requireNonNull(reading.tables())
                .sheets()
                .opened()
                .forEach(sheet -> paths.put(sheet.file(), sheet.path()));
        List<EditedFile> edited = new ArrayList<>();
        for (Map.Entry<String, Path> file : paths.entrySet()) {
            List<Edit> own = edits.stream()
                    .filter(edit -> edit.file().equals(file.getKey()))
                    .toList();
            if (!own.isEmpty()) {
                edited.add(new EditedFile(file.getValue(), file.getKey(), files.read(file.getValue()), own));
            }
        }
        return edited;
    }

    public List<String> linesBefore() {
        return new SourceText(before.text()).text().lines().toList();
    }

    /** The new content, in the file's encoding and with its line ends; or null if that would not read back as it was written. */
    public @Nullable TextFile after() {
        SourceText source = new SourceText(before.text());
        String text = source.text();
        ByteEditor editor = new ByteEditor(before);
        int line = 1;
        int offset = 0;
        for (Edit edit : edits) {
            offset = skip(text, offset, edit.line() - line);
            editor.copyTo(offset);
            if (offset == text.length() && !text.endsWith("\n")) {
                editor.insertLineEnd();
            }
            offset = skip(text, offset, edit.delete());
            editor.skipTo(offset);
            line = edit.line() + edit.delete();
            for (String inserted : edit.insert()) {
                editor.insert(inserted);
                editor.insertLineEnd();
            }
        }

        try {
            TextFile after = TextFile.of(editor.finish());
            String written = new SourceText(after.text()).text();
            return written.stripTrailing()
                            .equals(SpecEditor.edited(shown, source, edits).stripTrailing())
                    ? after
                    : null;
        } catch (TextFile.Unreadable e) {
            return null;
        }
    }

    private static int skip(String text, int from, int lines) {
        int offset = from;
        for (int left = lines; left > 0; left--) {
            int end = text.indexOf('\n', offset);
            offset = end < 0 ? text.length() : end + 1;
        }
        return offset;
    }
}
