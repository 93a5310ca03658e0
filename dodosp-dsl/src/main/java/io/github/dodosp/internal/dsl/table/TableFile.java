package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.source.Edit;
import java.nio.file.Path;
import java.util.List;

/**
 * A table that a spec names.
 *
 * @param problems what is found in the table itself
 */
public record TableFile(Path path, SourceText source, Table table, Problems problems) {

    /** What rules and diagnostics call it. */
    public String file() {
        return problems.file();
    }

    /** The edit that puts these texts in the place of a row. */
    public Edit replace(Row row, List<String> texts) {
        List<String> lines = texts.stream().flatMap(String::lines).toList();
        return new Edit(file(), row.line(), row.span().endLine() - row.line() + 1, lines);
    }
}
