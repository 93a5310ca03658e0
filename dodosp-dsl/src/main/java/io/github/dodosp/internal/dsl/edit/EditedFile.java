package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.dsl.text.ByteEditor;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.source.Edit;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a repair changes in one file.
 *
 * @param shown what rules call it
 * @param before a sheet of a workbook has it as CSV
 * @param edits in the order of the lines
 */
public record EditedFile(Path path, String shown, TextFile before, List<Edit> edits) {
    public EditedFile {
        edits = List.copyOf(edits);
    }

    /** The files that some edits of a reading change, with the very texts that were read. */
    public static List<EditedFile> all(Reading reading, InputFiles files, List<Edit> edits) throws TextFile.Unreadable {
        List<EditedFile> edited = new ArrayList<>();
        Path spec = reading.inputs().get(0);
        String shown = Objects.requireNonNull(reading.document()).file();
        edited.add(new EditedFile(spec, shown, files.read(spec), of(shown, edits)));
        for (TableFile table : Objects.requireNonNull(reading.tables()).sheets().opened()) {
            if (edited.stream().noneMatch(other -> other.shown().equals(table.file()))) {
                TextFile text = table.sheet() == null
                        ? files.read(table.path())
                        : TextFile.of(table.source().text().getBytes(StandardCharsets.UTF_8));
                edited.add(new EditedFile(table.path(), table.file(), text, of(table.file(), edits)));
            }
        }
        edited.removeIf(file -> file.edits().isEmpty());
        return edited;
    }

    private static List<Edit> of(String file, List<Edit> edits) {
        return edits.stream().filter(edit -> edit.file().equals(file)).toList();
    }

    /** Whether it is a sheet of a workbook, which only the user's spreadsheet program can change. */
    public boolean isSheet() {
        return SpecFiles.isWorkbook(path);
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
