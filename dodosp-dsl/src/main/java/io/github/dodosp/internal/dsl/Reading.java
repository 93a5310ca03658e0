package io.github.dodosp.internal.dsl;

import io.github.dodosp.internal.dsl.resolve.IdenticalWorkers;
import io.github.dodosp.internal.dsl.resolve.Tables;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.ParsedSpec;
import io.github.dodosp.internal.dsl.text.Problems;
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
 * @param diagnostics in the order of their positions
 * @param inputs every file that the result depends on, the spec first
 * @param document null if the file gave no text
 * @param tables likewise
 */
public record Reading(
        @Nullable Roster roster,
        List<Diagnostic> diagnostics,
        List<Path> inputs,
        @Nullable ParsedSpec document,
        @Nullable Tables tables) {
    public Reading {
        diagnostics = List.copyOf(diagnostics);
        inputs = List.copyOf(inputs);
    }

    public Reading(@Nullable Roster roster, List<Diagnostic> diagnostics, List<Path> inputs) {
        this(roster, diagnostics, inputs, null, null);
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
        return new Reading(null, all, inputs, document, tables);
    }
}
