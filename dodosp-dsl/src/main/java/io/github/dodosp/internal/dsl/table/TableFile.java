package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.source.Edit;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table that a spec names.
 *
 * @param problems what is found in the table itself
 * @param sheet its name in a workbook, or null for a CSV file
 */
public record TableFile(
        Path path,
        SourceText source,
        Table table,
        Problems problems,
        @Nullable String sheet) {

    /** A CSV file. */
    public TableFile(Path path, SourceText source, Table table, Problems problems) {
        this(path, source, table, problems, null);
    }

    /** What rules and edits call it, such as {@code leave.csv} or {@code ward.xlsx[Leave]}. */
    public String file() {
        return sheet == null ? problems.file() : problems.file() + "[" + sheet + "]";
    }

    /** The edit that puts these texts in the place of a row. */
    public Edit replace(Row row, List<String> texts) {
        List<String> lines = texts.stream().flatMap(String::lines).toList();
        return new Edit(file(), row.line(), row.span().endLine() - row.line() + 1, lines);
    }
}
