package io.github.dodosp.internal.lsp;

import static io.github.dodosp.internal.lsp.Editor.get;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Makes seeded edits of a few characters, and asks everything after each. Every range in an answer must lie in the text. */
class HalfTypedTest extends EditorTestCase {

    private static final int EDITS = 100 * Integer.getInteger("seeds.factor", 1);
    private static final List<String> KEYS = List.of(
            "", "", "", "{", "}", "\"", ",", ":", "#", "\n", "\r\n", "\t", " ", "..", "😀", "\0", "9", "[", "*a", "- ",
            "prefer ", "worker ", "from ", "\\");

    private static final String YAML = """
            days: 7
            workers: [Ada, Ben, "Roy, Chloé", 𠮷田]
            shifts:
              Early: 07:00..15:00
            group seniors:
              - Ada
              - Ben
            requests on Early: {daily: 1}
            worker Ada: &a
              total on: ..3
              leave: [mon, tue]
            worker Ben:
              <<: *a
              with: seniors
            """;

    @ParameterizedTest
    @ValueSource(strings = {SPEC, "ward.roster.yaml"})
    void theServerAnswersAndEndsWithTheEditorsText(String file) {
        String sound = file.equals(SPEC) ? WARD : YAML;
        Random random = new Random(20);
        for (int edit = 0; edit < EDITS; edit++) {
            if (edit % 4 == 0) {
                editor.type(file, sound);
            }
            String text = editor.text(file);
            int start = boundary(text, random.nextInt(text.length() + 1));
            int end = boundary(text, Math.min(text.length(), start + random.nextInt(edit % 9 == 0 ? 400 : 6)));
            Position cursor = Editor.position(text, start);
            editor.edit(
                    file,
                    List.of(new TextEdit(
                            new Range(cursor, Editor.position(text, end)), KEYS.get(random.nextInt(KEYS.size())))));
            askEverything(file, cursor);
        }
        editor.type(file, sound);
        editor.await(file, "feasible");
    }

    private static int boundary(String text, int offset) {
        boolean inside = offset > 0
                && offset < text.length()
                && (Character.isLowSurrogate(text.charAt(offset)) || text.startsWith("\r\n", offset - 1));
        return inside ? offset + 1 : offset;
    }

    private void askEverything(String file, Position cursor) {
        TextDocumentIdentifier id = editor.id(file);
        get(editor.service.completion(new CompletionParams(id, cursor)))
                .getLeft()
                .forEach(item -> editor.text(file, item.getTextEdit().getLeft().getRange()));
        Hover hover = get(editor.service.hover(new HoverParams(id, cursor)));
        if (hover != null) {
            assertThat(editor.text(file, hover.getRange()))
                    .as("%s in %s", hover, editor.text(file))
                    .isNotEmpty();
        }
        get(editor.service.definition(new DefinitionParams(id, cursor)))
                .getLeft()
                .forEach(editor::show);
        get(editor.service.references(new ReferenceParams(id, cursor, new ReferenceContext(true))))
                .forEach(editor::show);
        get(editor.service.documentSymbol(new DocumentSymbolParams(id))).forEach(each -> {
            assertThat(each.getRight().getName()).isNotBlank();
            assertThat(editor.text(file, each.getRight().getRange()))
                    .startsWith(editor.text(file, each.getRight().getSelectionRange()));
        });
        int lines =
                Editor.position(editor.text(file), editor.text(file).length()).getLine() + 1;
        assertThat(get(editor.service.foldingRange(new FoldingRangeRequestParams(id))))
                .allMatch(range -> range.getStartLine() < range.getEndLine() && range.getEndLine() < lines);
        get(editor.service.formatting(new DocumentFormattingParams(id, new FormattingOptions(2, true))))
                .forEach(edit -> editor.text(file, edit.getRange()));
        // A refusal is an answer. A fault would be in the log, which must be empty at the end.
        get(editor.service.rename(new RenameParams(id, cursor, "Zed")).exceptionally(refusal -> null));
        editor.await(file, all -> true).forEach(each -> editor.text(file, each.getRange()));
    }
}
