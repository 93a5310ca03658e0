package io.github.dodosp.internal.lsp.assist;

import io.github.dodosp.internal.report.words.UserText;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/**
 * What a hover shows.
 *
 * @param lines of a spec. All text of the user's goes here, where it is never taken for Markdown.
 * @param prose our own words
 */
record HoverText(List<String> lines, String prose) {

    private static final Pattern BACKTICKS = Pattern.compile("`+");

    MarkupContent markup(boolean markdown) {
        String code = lines.stream().map(UserText::printable).collect(Collectors.joining("\n"));
        if (!markdown) {
            return new MarkupContent(MarkupKind.PLAINTEXT, (code + "\n\n" + prose).strip());
        }
        int longest = BACKTICKS
                .matcher(code)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
        String fence = "`".repeat(Math.max(3, longest + 1));
        return new MarkupContent(
                MarkupKind.MARKDOWN, (fence + "roster\n" + code + "\n" + fence + "\n" + prose).strip());
    }
}
