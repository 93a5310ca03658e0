package io.github.dodosp.internal.dsl;

import io.github.dodosp.internal.dsl.outline.Comments;
import io.github.dodosp.internal.dsl.outline.ExpectedWords;
import io.github.dodosp.internal.dsl.outline.Symbol;
import io.github.dodosp.internal.dsl.outline.Symbols;
import io.github.dodosp.internal.dsl.resolve.IdenticalWorkers;
import io.github.dodosp.internal.dsl.resolve.Tables;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.ParsedSpec;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.source.TableSummary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading a spec.
 *
 * @param roster null exactly if one of the diagnostics is an error
 * @param partial the roster of the lines that could be read, for an editor and never for a verdict; null without days or workers
 * @param diagnostics in the order of their positions
 * @param inputs every file that the result depends on, the spec first
 * @param document null if the file gave no text
 * @param tables likewise
 */
public record Reading(
        @Nullable Roster roster,
        @Nullable Roster partial,
        List<Diagnostic> diagnostics,
        List<Path> inputs,
        @Nullable ParsedSpec document,
        @Nullable Tables tables) {
    public Reading {
        diagnostics = List.copyOf(diagnostics);
        inputs = List.copyOf(inputs);
    }

    public Reading(@Nullable Roster roster, List<Diagnostic> diagnostics, List<Path> inputs) {
        this(roster, roster, diagnostics, inputs, null, null);
    }

    /** Where the workers, groups, shifts and named days are declared and used. */
    public List<Symbol> symbols() {
        return document == null ? List.of() : Symbols.of(document.statements());
    }

    public List<Excerpt> comments() {
        return document == null ? List.of() : Comments.of(document.source(), isYaml());
    }

    /** The words that fit at a position of the spec. Both numbers count from 1. */
    public List<String> expectedAt(int line, int column) {
        return document == null ? List.of() : ExpectedWords.at(document.source(), isYaml(), line, column);
    }

    private boolean isYaml() {
        return SpecFiles.isYaml(inputs.get(0));
    }

    public List<TableSummary> tableSummaries() {
        return tables == null ? List.of() : tables.summaries();
    }

    /** The {@code days} statement of a reading that has a roster. */
    public SourceRef daysSource() {
        ParsedSpec spec = Objects.requireNonNull(document);
        return spec.statements().stream()
                .filter(Statement.Days.class::isInstance)
                .findFirst()
                .orElseThrow()
                .excerpt()
                .rule(spec.file());
    }

    /** This reading, refused at each statement that tells workers apart, since sizing needs identical ones. */
    public Reading identicalOnly() {
        if (document == null) {
            return this;
        }
        Problems problems = new Problems(document.file(), document.source());
        IdenticalWorkers.requireForSizing(document.statements(), problems);
        if (problems.errors() == 0) {
            return this;
        }
        List<Diagnostic> all = new ArrayList<>(diagnostics);
        all.addAll(problems.sorted());
        Collections.sort(all);
        return new Reading(null, partial, all, inputs, document, tables);
    }
}
