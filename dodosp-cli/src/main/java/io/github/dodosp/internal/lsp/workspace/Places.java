package io.github.dodosp.internal.lsp.workspace;

import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** Finds the ranges that an editor is to mark for the rules and diagnostics of a spec. */
public final class Places {

    /** A range of a document. */
    public record Place(Document document, Range range) {

        public Location location() {
            return document.location(range);
        }
    }

    private final Snapshot snapshot;
    private final Map<Span, Span> rulesByStart = new HashMap<>();
    private final List<Name> files = new ArrayList<>();

    public Places(Snapshot snapshot) {
        this.snapshot = snapshot;
        for (Statement statement : snapshot.statements()) {
            add(statement.excerpt());
            files.addAll(filesOf(statement));
            if (statement instanceof Statement.Block block) {
                block.entries().forEach(entry -> add(entry.excerpt()));
            }
        }
    }

    private void add(Excerpt excerpt) {
        rulesByStart.put(excerpt.span().start(), excerpt.span());
    }

    private static List<Name> filesOf(Statement statement) {
        if (statement instanceof Statement.LeaveFrom leave) {
            return List.of(leave.file());
        }
        if (statement instanceof Statement.RequestsFrom requests) {
            return List.of(requests.file());
        }
        if (statement instanceof Statement.DatesFrom dates) {
            return List.of(dates.file());
        }
        return statement instanceof Statement.Continues continues ? List.of(continues.file()) : List.of();
    }

    /** The paths in the spec. */
    public List<Name> files() {
        return List.copyOf(files);
    }

    /** Null if the file has no text. An empty span is widened to the rule that starts there, or to the rest of its line. */
    public @Nullable Place of(String file, Span span) {
        Document document = snapshot.document(file);
        if (document == null) {
            return null;
        }
        if (!span.start().equals(span)) {
            return new Place(document, document.range(span));
        }
        Span rule = document.equals(snapshot.spec()) ? rulesByStart.get(span) : null;
        return new Place(document, rule == null ? document.restOfLine(span) : document.range(rule));
    }

    /** A rule in a file that has no text is marked where the spec names that file. */
    public Place of(SourceRef rule) {
        Place place = of(rule.file(), new Span(rule.line(), rule.column(), rule.line(), rule.column()));
        return place == null ? whereNamed(rule.file()) : place;
    }

    /** Where the spec names a file, or the workbook of a sheet such as {@code ward.xlsx[Leave]}. For its committed schedule, which it does not name, this is its {@link #heading}. */
    public Place whereNamed(String file) {
        Path path = snapshot.pathOf(file.replaceFirst("(?is)(\\.xls[xm])\\[.*]$", "$1"));
        return files.stream()
                .filter(name -> Objects.equals(snapshot.pathOf(name.text()), path))
                .findFirst()
                .map(name -> inSpec(name.span()))
                .orElseGet(this::heading);
    }

    /** The place for what concerns the whole spec: its first statement. */
    public Place heading() {
        Document spec = snapshot.spec();
        Span first = snapshot.statements().isEmpty()
                ? new Span(1, 1, 1, 1)
                : snapshot.statements().get(0).excerpt().span();
        return new Place(spec, first.line() == first.endLine() ? spec.range(first) : spec.restOfLine(first));
    }

    private Place inSpec(Span span) {
        return new Place(snapshot.spec(), snapshot.spec().range(span));
    }
}
