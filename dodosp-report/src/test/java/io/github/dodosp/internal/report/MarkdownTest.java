package io.github.dodosp.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.verdict.Complexity;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;

class MarkdownTest {
    private static String rendered(Result result) throws IOException {
        String markdown = new String(Samples.files(Format.MD, result).get(0), StandardCharsets.UTF_8);
        List<Extension> tables = List.of(TablesExtension.create());
        return HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder().extensions(tables).build().parse(markdown))
                .replaceAll(" align=\"\\w+\"|\n", "");
    }

    private static String html(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    @Test
    void namesStayTextInTablesOfTwoWeeks() throws IOException {
        String page = rendered(Samples.result());
        assertThat(page).contains("<h1>" + html(Samples.roster().title()) + "</h1>");
        int[] ends = {0, 12, 26, Samples.DAYS};
        for (int worker = 0; worker < Samples.NAMES.size(); worker++) {
            for (int table = 1; table < ends.length; table++) {
                StringBuilder row = new StringBuilder("<tr><td>" + html(Samples.NAMES.get(worker)) + "</td>");
                for (int day = ends[table - 1]; day < ends[table]; day++) {
                    row.append("<td>").append(Samples.mark(worker, day)).append("</td>");
                }
                assertThat(page).contains(row + "</tr>");
            }
        }
    }

    @Test
    void aViolatedScheduleListsItsBrokenRules() throws IOException {
        ViolationMessage breach = new ViolationMessage("a|b", 0, 0, "<i>a|b</i> works on leave", Rosters.LEAVE);
        Result.Answer violated = new Result.Violated(
                Samples.roster(),
                Complexity.EXTENDED,
                "in/w.lock.csv",
                CommittedSchedule.NONE,
                "",
                List.of(breach),
                null,
                Duration.ZERO,
                true);
        assertThat(rendered(new Result("in/w.roster", List.of(), violated)))
                .contains(
                        "<td>&lt;i&gt;a|b&lt;/i&gt; works on leave</td><td>leave: day 3</td><td>w.roster, line 11</td>");
    }
}
