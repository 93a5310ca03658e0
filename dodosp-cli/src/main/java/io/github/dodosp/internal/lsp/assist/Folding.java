package io.github.dodosp.internal.lsp.assist;

import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;

/** What can be folded: blocks, statements and entries of several lines, and comments of several lines. */
public final class Folding {

    private Folding() {}

    public static List<FoldingRange> of(Snapshot snapshot) {
        Document spec = snapshot.spec();
        List<FoldingRange> ranges = new ArrayList<>(comments(snapshot));
        for (Statement statement : snapshot.statements()) {
            ranges.add(lines(Outline.extent(statement), spec));
            if (statement instanceof Statement.Block block) {
                block.entries()
                        .forEach(entry -> ranges.add(lines(entry.excerpt().span(), spec)));
            }
        }
        return ranges.stream()
                .filter(range -> range.getStartLine() < range.getEndLine())
                .distinct()
                .sorted(Comparator.comparingInt(FoldingRange::getStartLine))
                .toList();
    }

    /** A closing brace on a line of its own stays visible. */
    private static FoldingRange lines(Span span, Document spec) {
        int last = span.endLine() - 1;
        boolean endsBefore = span.endColumn() == 1 || spec.line(last).strip().startsWith("}");
        return new FoldingRange(span.line() - 1, endsBefore ? last - 1 : last);
    }

    private static List<FoldingRange> comments(Snapshot snapshot) {
        List<FoldingRange> runs = new ArrayList<>();
        for (Excerpt comment : snapshot.reading().comments()) {
            int line = comment.span().line() - 1;
            if (!snapshot.spec().line(line).strip().startsWith("#")) {
                continue;
            }
            if (runs.isEmpty() || runs.get(runs.size() - 1).getEndLine() != line - 1) {
                runs.add(new FoldingRange(line, line));
            }
            FoldingRange run = runs.get(runs.size() - 1);
            run.setKind(FoldingRangeKind.Comment);
            run.setEndLine(line);
        }
        return runs;
    }
}
