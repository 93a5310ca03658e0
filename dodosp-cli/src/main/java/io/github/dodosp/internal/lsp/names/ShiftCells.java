package io.github.dodosp.internal.lsp.names;

import io.github.dodosp.internal.dsl.outline.Symbol;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.source.TableSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cells of a table of requests that name one shift: headings such as {@code Late min}, or a column of shift names. */
final class ShiftCells {

    private static final Set<String> COUNTS = Set.of("request", "min", "max");

    private final Pattern name;
    private final List<Pattern> longerNames;
    private final TableFile sheet;
    private final List<NamingCell> found = new ArrayList<>();

    ShiftCells(String name, List<Symbol> symbols, TableFile sheet) {
        this.name = asWords(name);
        this.sheet = sheet;
        longerNames = symbols.stream()
                .filter(other ->
                        other.sort() == Symbol.Sort.SHIFT && other.name().length() > name.length())
                .map(other -> asWords(other.name()))
                .toList();
    }

    private static Pattern asWords(String name) {
        return Pattern.compile(
                "(?<![\\p{L}\\p{N}])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}])",
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    List<NamingCell> in(TableSummary summary) {
        if (summary.columns().stream().noneMatch(column -> COUNTS.contains(column.use()))) {
            return List.of();
        }
        for (TableSummary.Column column : summary.columns()) {
            if (COUNTS.contains(column.use())) {
                addHeading(column, summary.across());
            } else if (column.use().equals("where") && !summary.across()) {
                sheet.table().rows().stream()
                        .filter(row -> !row.cell(column.number() - 1).equals(column.heading()))
                        .forEach(row -> add(row, column.number() - 1));
            }
        }
        return found;
    }

    /** Where the days run across, a heading stands somewhere in a row of its own. */
    private void addHeading(TableSummary.Column heading, boolean across) {
        for (Row row : sheet.table().rows()) {
            int end = across ? row.width() : heading.number();
            for (int column = across ? 0 : end - 1; column < end; column++) {
                if (row.cell(column).equals(heading.heading())) {
                    add(row, column);
                    return;
                }
            }
        }
    }

    private void add(Row row, int column) {
        String text = row.cell(column);
        if (name.matcher(text).find()
                && longerNames.stream().noneMatch(other -> other.matcher(text).find())) {
            found.add(new NamingCell(
                    sheet.file(),
                    row.span(column),
                    text,
                    other -> Optional.of(name.matcher(text).replaceFirst(Matcher.quoteReplacement(other)))));
        }
    }
}
