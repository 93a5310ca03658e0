package io.github.dodosp.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.text.FileUris;
import io.github.dodosp.internal.source.Edit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class DocumentTest {

    private static String text(Random random, List<String> parts) {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(8); left > 0; left--) {
            text.append(parts.get(random.nextInt(parts.size())));
        }
        return text.toString();
    }

    private static String after(String text, List<TextEdit> edits) {
        return edits.stream()
                .map(edit -> text.substring(
                                0, Editor.offset(text, edit.getRange().getStart()))
                        + edit.getNewText()
                        + text.substring(Editor.offset(text, edit.getRange().getEnd())))
                .findFirst()
                .orElse(text);
    }

    @Test
    void theEditsToAnotherTextGiveThatText() {
        Random random = new Random(1);
        List<String> parts = List.of("a", "😀", "\n", "\n", "\r\n", "\r");
        for (int round = 0; round < 2000; round++) {
            String text = text(random, parts);
            String other = text(random, parts);
            assertThat(after(text, Document.inEditor("untitled:1", text, 1).editsTo(other)))
                    .isEqualTo(other);
        }
    }

    @Test
    void anEditOfLinesIsThatOfAListOfLines() {
        Random random = new Random(2);
        for (int round = 0; round < 2000; round++) {
            String text = "x\r\n" + text(random, List.of("a", "😀", "\r\n"));
            List<String> lines = new ArrayList<>(List.of(text.split("\r\n", -1)));
            int first = random.nextInt(lines.size() + 1);
            int delete = random.nextInt(lines.size() - first + 1);
            List<String> insert = List.of("p", "q").subList(0, random.nextInt(3));
            TextEdit edit = Document.inEditor("untitled:1", text, 1).edit(new Edit("", first + 1, delete, insert));
            lines.subList(first, first + delete).clear();
            lines.addAll(first, insert);
            assertThat(after(text, List.of(edit)).stripTrailing())
                    .isEqualTo(String.join("\r\n", lines).stripTrailing());
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theSpellingsOfAUriAreOneFile() {
        assertThat(List.of(
                        "file:///a%20b/%5Bc%5D+100%25.roster",
                        "file:/a%20b/x/../%5bc%5d%2B100%25.roster",
                        "file:///a b/[c]+100%.roster",
                        "file://localhost/a%20b/[c]+100%25.roster"))
                .map(FileUris::toPath)
                .containsOnly(Path.of("/a b/[c]+100%.roster"));
    }
}
