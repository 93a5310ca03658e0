package io.github.dodosp.internal.lsp;

import static io.github.dodosp.internal.lsp.Editor.get;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.format.SpecFormatter;
import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Completion, hover, definition, references, the outline, folding and formatting. */
class AssistTest extends EditorTestCase {

    /** At the {@code |} in a line that is added to the ward. */
    private List<CompletionItem> complete(String line) {
        editor.type(SPEC, WARD + line.replace("|", ""));
        Position cursor = Editor.position(editor.text(SPEC), WARD.length() + line.indexOf('|'));
        return get(editor.service.completion(new CompletionParams(editor.id(SPEC), cursor)))
                .getLeft();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            bou|                          > bounds      > bounds                            > Ada
            edges |                       > cyclic      > edges cyclic                      > bounds
            worker A|                     > Ada         > worker Ada                        > seniors
            worker Léa P| {}              > Léa Petit   > worker Léa Petit {}               > Ada
            group x: 𠮷田, R|              > Roy, Chloé  > group x: 𠮷田, "Roy, Chloé"        > Early
            apart: Ada, "Roy, C|"         > Roy, Chloé  > apart: Ada, "Roy, Chloé"          > Early
            bounds for |                  > seniors     > bounds for seniors                > Ada
            requests on On c|             > On call     > requests on On call               > Ada
            bounds { con| }               > consecutive > bounds { consecutive }            > leave
            bounds { hours | }            > per         > bounds { hours per }              > total
            bounds { never: Early then |} > all         > bounds { never: Early then all}   > seniors
            prefer |                      > apart       > prefer apart                      > bounds
            bounds { prefer |}            > total       > bounds { prefer total}            > prefer
            bounds { prefer rest: 9h.. |} > cost        > bounds { prefer rest: 9h.. cost}  > total
            requests on Early |           > for         > requests on Early for             > on
            dates feasts f|               > from        > dates feasts from                 > cost
            continues "a.csv" w|          > with weeks  > continues "a.csv" with weeks      > where
            worker Ben { with: | }        > seniors     > worker Ben { with: seniors }      > Early
            worker Ben { off: mon, t| }   > tue         > worker Ben { off: mon, tue }      > Ben
            """)
    void completionOffersWhatFits(String typed, String label, String completed, String unfit) {
        List<CompletionItem> items = complete(typed);
        assertThat(items).map(CompletionItem::getLabel).contains(label).doesNotContain(unfit);
        items.stream()
                .filter(item -> item.getLabel().equals(label))
                .forEach(item -> editor.edit(SPEC, List.of(item.getTextEdit().getLeft())));
        assertThat(editor.text(SPEC)).isEqualTo(WARD + completed);
    }

    @Test
    void completionKnowsCountedWorkersAndKeepsOutOfComments() {
        assertThat(complete("# worker |")).isEmpty();
        editor.type(SPEC, "days 7\nworkers 3\nworker ");
        assertThat(get(editor.service.completion(new CompletionParams(editor.id(SPEC), new Position(2, 7))))
                        .getLeft())
                .map(CompletionItem::getLabel)
                .containsExactly("W1", "W2", "W3");
    }

    private String hover(String words) {
        Hover hover = get(editor.service.hover(new HoverParams(editor.id(SPEC), editor.at(SPEC, words))));
        return hover == null ? null : hover.getContents().getRight().getValue();
    }

    @Test
    void hoverGivesAWorkersRulesAfterOverriding() throws IOException {
        editor.save("leave.csv", "worker,day\nAda,2027-03-05\n");
        editor.type(SPEC, WARD + "leave from \"leave.csv\"\n");
        assertThat(hover("seniors: A|da")).isEqualTo("""
                ```roster
                worker Ada
                # in seniors
                  consecutive on: ..2                # worker Ada, line 22
                  total on: ..3                      # bounds for seniors, line 20
                  rest: 11h..                        # bounds, line 18
                  never: Early then On call          # worker Ada, line 23
                  Ada,2027-03-05                     # leave.csv, line 2
                  prefer not Early: mon, tue cost 2  # worker Ada, line 24
                ```""");
    }

    @Test
    void hoverSaysWhatAMeasureAShiftOrAGroupIs() {
        editor.type(SPEC, WARD + "group ```x: Ben\n");
        assertThat(hover("rest")).endsWith("The time from the end of a shift to the start of the next.");
        assertThat(hover("then On |call")).contains("22:00..06:00", "counts 4h, and ends on the next day");
        assertThat(hover("with: |seniors")).contains("group seniors: Ada, 𠮷田, Ben", "3 workers");
        assertThat(hover("`|``x")).startsWith("````roster\ngroup ```x: Ben\n````\n");
        assertThat(hover("A ward")).isNull();
    }

    @Test
    void namedDaysAreNamesLikeTheOthers() throws IOException {
        editor.save("feasts.csv", "2027-03-02\n2027-03-04\n2027-12-25\n");
        String named = "dates bank holidays from \"feasts.csv\"\nworker Ben { off: sun, bank holidays }\n";
        editor.type(SPEC, WARD + named);
        assertThat(hover("sun, |bank")).contains("feasts.csv", "2 days of the roster: Tue 2 Mar and Thu 4 Mar.");
        assertThat(definition("sun, |bank")).containsExactly("ward.roster:28 bank holidays");
        assertThat(definition("feasts")).containsExactly("feasts.csv:1 ");
        assertThat(references("dates |bank", false)).containsExactly("ward.roster:29 bank holidays");
        for (String line :
                List.of("requests { b| }", "bounds { total on during bank h| }", "worker Ada { leave: mon, | }")) {
            assertThat(complete(named + line))
                    .as(line)
                    .map(CompletionItem::getLabel)
                    .contains("bank holidays");
        }
    }

    private List<String> definition(String words) {
        return get(editor.service.definition(new DefinitionParams(editor.id(SPEC), editor.at(SPEC, words))))
                .getLeft()
                .stream()
                .map(editor::show)
                .toList();
    }

    private List<String> references(String words, boolean withDeclaration) {
        ReferenceParams params =
                new ReferenceParams(editor.id(SPEC), editor.at(SPEC, words), new ReferenceContext(withDeclaration));
        return get(editor.service.references(params)).stream().map(editor::show).toList();
    }

    @Test
    void aNameLeadsToItsDeclarationAndItsUses() throws IOException {
        editor.save("leave.csv", "worker,day\n\"Petit, Léa\",2027-03-05\n");
        editor.type(SPEC, WARD + "leave from \"leave.csv\"\n");
        assertThat(definition("Ada, 𠮷田|, Ben")).containsExactly("ward.roster:5 𠮷田");
        assertThat(definition("then |On call")).containsExactly("ward.roster:9 \"On call\"");
        assertThat(definition("leave.csv")).containsExactly("leave.csv:1 ");
        assertThat(definition("edges")).isEmpty();
        assertThat(references("group |seniors", false))
                .containsExactly("ward.roster:14 seniors", "ward.roster:20 seniors", "ward.roster:27 seniors");
        assertThat(references("Léa", true))
                .containsExactly("ward.roster:4 Léa Petit", "ward.roster:27 Léa Petit", "leave.csv:2 \"Petit, Léa\"");
    }

    @Test
    void theOutlineAndTheFoldsFollowTheBlocks() {
        editor.type(SPEC, WARD);
        List<DocumentSymbol> outline =
                get(editor.service.documentSymbol(new DocumentSymbolParams(editor.id(SPEC)))).stream()
                        .map(each -> each.getRight())
                        .toList();
        assertThat(outline)
                .map(symbol -> symbol.getName() + " " + symbol.getChildren().size())
                .containsSubsequence("workers 5", "shifts 2", "group seniors 0", "bounds 3", "worker Ada 3");
        assertThat(editor.text(SPEC, outline.get(outline.size() - 1).getRange()))
                .isEqualTo("worker Léa Petit { with: seniors }");
        assertThat(get(editor.service.foldingRange(new FoldingRangeRequestParams(editor.id(SPEC)))))
                .map(range -> (range.getStartLine() + 1) + "-" + (range.getEndLine() + 1))
                .containsExactly("1-2", "4-5", "7-9", "15-18", "21-25", "24-25");
    }

    private List<? extends TextEdit> format(String file) {
        return get(editor.service.formatting(
                new DocumentFormattingParams(editor.id(file), new FormattingOptions(8, false))));
    }

    @Test
    void formattingIsThatOfTheCommand() {
        String untidy = WARD.replace("  total on: ..4", "total   on:..4").replace("\n", "\r\n");
        editor.type(SPEC, untidy);
        editor.edit(SPEC, format(SPEC));
        assertThat(editor.text(SPEC)).isEqualTo(SpecFormatter.format(untidy)).contains("\r\n  total on: ..4\r\n");
        assertThat(format(SPEC)).isEmpty();
        editor.type("ward.roster.yaml", "days:    7\nworkers: 2");
        assertThat(format("ward.roster.yaml")).isEmpty();
    }
}
