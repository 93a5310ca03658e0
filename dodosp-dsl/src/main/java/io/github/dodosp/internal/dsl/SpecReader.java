package io.github.dodosp.internal.dsl;

import io.github.dodosp.internal.dsl.parse.SpecParser;
import io.github.dodosp.internal.dsl.resolve.Resolver;
import io.github.dodosp.internal.dsl.resolve.Tables;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.table.TableFiles;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.MergeConflicts;
import io.github.dodosp.internal.dsl.text.ParsedSpec;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.dsl.yaml.YamlSpecParser;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads specs. Bad input and unreadable files give diagnostics, never an exception. Safe for concurrent use. */
public final class SpecReader {
    private SpecReader() {}

    /** Reads a file, which rules and diagnostics will call {@code shownAs}. */
    public static Reading read(Path file, String shownAs) {
        return read(file, shownAs, new InputFiles());
    }

    /** The same, with the spec and its tables taken from {@code files}. */
    public static Reading read(Path file, String shownAs, InputFiles files) {
        try {
            TextFile text = files.read(file);
            SourceText source = new SourceText(text.text());
            Problems problems = new Problems(shownAs, source);
            text.warnOfGuessedEncoding(source, problems);
            return parse(source, file, new TableFiles(file, shownAs, files, Map.of()), problems);
        } catch (TextFile.Unreadable e) {
            Diagnostic fault = new Diagnostic(
                    Diagnostic.Severity.ERROR, Code.FILE, shownAs, new Span(1, 1, 1, 1), e.reason(), null, "");
            return new Reading(null, List.of(fault), List.of(file));
        }
    }

    /** Reads {@code text} as if it were the content of {@code file}, which need not exist. */
    public static Reading parse(String text, Path file, String shownAs) {
        return parse(text, file, shownAs, Map.of());
    }

    /** The same, with texts that stand in for tables, by what rules call them. */
    public static Reading parse(String text, Path file, String shownAs, Map<String, String> edited) {
        SourceText source = new SourceText(text);
        return parse(
                source, file, new TableFiles(file, shownAs, new InputFiles(), edited), new Problems(shownAs, source));
    }

    private static Reading parse(SourceText source, Path file, TableFiles tableFiles, Problems problems) {
        Tables tables = new Tables(tableFiles);
        List<Statement> statements = statements(source, file, problems);
        Roster partial =
                problems.hasGivenUp() ? null : Resolver.resolve(statements, SpecFiles.baseName(file), tables, problems);
        Roster whole = partial == null || problems.errors() > 0
                ? null
                : EarlierPeriods.addTo(partial, statements, tableFiles, problems);
        return new Reading(
                whole,
                partial,
                problems.sorted(),
                tableFiles.inputs(),
                new ParsedSpec(problems.file(), source, statements),
                tables);
    }

    static List<Statement> statements(SourceText source, Path file, Problems problems) {
        if (MergeConflicts.report(source, problems)) {
            return List.of();
        }
        return SpecFiles.isYaml(file) ? YamlSpecParser.parse(source, problems) : SpecParser.parse(source, problems);
    }
}
