package io.github.dodosp.internal.dsl.period;

import io.github.dodosp.internal.dsl.edit.CommaLists;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.ParsedSpec;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Span;
import java.util.List;
import java.util.stream.Collectors;

/** Changes a {@code .roster} file. */
final class RosterRewriter extends Rewriter {
    RosterRewriter(ParsedSpec document) {
        super(document);
    }

    @Override
    void set(Statement statement, String value) {
        text.replace(statement.excerpt().span(), statement.keyword().word() + " " + value);
    }

    @Override
    void setTitle(Statement.Title statement, String title) {
        set(statement, Spelling.inQuotes(title));
    }

    @Override
    void addAfter(Statement statement, String keyword, String value) {
        Span span = statement.excerpt().span();
        text.addLineAfter(span.endLine(), text.indentation(span.line()) + keyword + " " + value);
    }

    @Override
    void addOption(Name file, String option) {
        text.replace(file.span(), Spelling.inQuotes(file.text()) + " " + option);
    }

    /** Items that go are cut with the comma that leads to a neighbour, so the words around the list stay where they are. */
    @Override
    void rewrite(List<Item> items) {
        int lastKept = items.size() - 1;
        while (items.get(lastKept).text() == null) {
            lastKept--;
        }
        for (int i = 0; i <= lastKept; i++) {
            Item item = items.get(i);
            if (item.text() == null) {
                text.replace(item.span().through(items.get(i + 1).span().start()), "");
            } else {
                text.replace(item.span(), item.text());
            }
        }
        Span kept = items.get(lastKept).span();
        Span last = items.get(items.size() - 1).span();
        // Where the list ends its line, the kept item can keep its own comment.
        if (last.line() > kept.line()
                && document.source()
                        .line(last.line())
                        .replaceFirst("#.*", "")
                        .stripTrailing()
                        .endsWith(text.text(last))) {
            new CommaLists(text)
                    .remove(
                            kept,
                            items.subList(lastKept, items.size()).stream()
                                    .map(Item::span)
                                    .toList(),
                            items.subList(lastKept + 1, items.size()).stream()
                                    .map(Item::span)
                                    .collect(Collectors.toSet()));
        } else {
            text.replace(kept.end().through(last), "");
        }
    }

    @Override
    void remove(Excerpt phrase, List<Span> items) {
        text.erase(phrase.span());
    }

    @Override
    void removeBlock(Statement.Block block) {
        if (!hasOwnComment(block)) {
            text.erase(block.excerpt().span().through(block.braces()));
        }
    }

    @Override
    void finish() {}
}
