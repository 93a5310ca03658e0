package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.parse.Names;
import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.ParsedSpec;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes amendments in the syntax of a {@code .roster} file, and keeps its comments and indentation. */
final class RosterWriter {
    private final ParsedSpec document;
    private final Splicer text;
    private final CommaLists lists;
    private final Set<Span> unfolded = new HashSet<>();

    private RosterWriter(ParsedSpec document) {
        this.document = document;
        this.text = new Splicer(document.file(), document.source());
        this.lists = new CommaLists(text);
    }

    static List<Edit> write(ParsedSpec document, List<Amendment> amendments) {
        RosterWriter writer = new RosterWriter(document);
        // Whether a block is left empty shows only once all is added, and new lines follow what changes in a line.
        amendments.stream().sorted(Comparator.comparingInt(RosterWriter::turn)).forEach(writer::write);
        return writer.text.edits();
    }

    private static int turn(Amendment amendment) {
        return amendment instanceof Amendment.NoEntry || amendment instanceof Amendment.OpenEdges ? 1 : 0;
    }

    private void write(Amendment amendment) {
        if (amendment instanceof Amendment.NewCount count) {
            text.replace(count.workers().value(), Integer.toString(count.count()));
        } else if (amendment instanceof Amendment.MoreNames more) {
            addNames(more.workers(), more.names());
        } else if (amendment instanceof Amendment.FewerNames fewer) {
            removeNames(fewer);
        } else if (amendment instanceof Amendment.NoStatement none) {
            erase(none.statement());
        } else if (amendment instanceof Amendment.NewRange range) {
            text.replace(
                    range.value().span(),
                    Phrases.range(
                            range.range(), range.unit(), text.text(range.value().span())));
        } else if (amendment instanceof Amendment.LaterRequest request) {
            addRequest(request);
        } else if (amendment instanceof Amendment.OwnBound bound) {
            addOwn(
                    bound.worker(),
                    bound.after(),
                    head(bound.like()) + ": "
                            + Phrases.range(
                                    bound.range(), bound.like().use().form().value(), ".."));
        } else if (amendment instanceof Amendment.LongerOnly only) {
            text.replace(only.only().entry().excerpt().span().end(), ", " + String.join(", ", only.shifts()));
        } else if (amendment instanceof Amendment.OwnOnly only) {
            addOwn(
                    only.worker(),
                    only.after(),
                    only.shared().excerpt().text() + ", " + String.join(", ", only.shifts()));
        } else if (amendment instanceof Amendment.Prefer prefer) {
            text.replace(prefer.rule().span().start(), Phrases.before(prefer.strength()));
            text.replace(prefer.rule().span().end(), Phrases.after(prefer.strength()));
        } else if (amendment instanceof Amendment.PreferredCopy copy) {
            addEntry(
                    copy.block(),
                    copy.bound(),
                    Phrases.before(copy.strength()) + copy.bound().excerpt().text() + Phrases.after(copy.strength()));
        } else if (amendment instanceof Amendment.NewDays days) {
            replaceDays(days);
        } else if (amendment instanceof Amendment.NoEntry none) {
            erase(none.block(), none.entry());
        } else {
            open(((Amendment.OpenEdges) amendment).at());
        }
    }

    /** All before the colon of an entry that ends in a range. */
    private static String head(Entry.Limit limit) {
        String written = limit.excerpt().text();
        return written.substring(0, written.lastIndexOf(':')).strip();
    }

    private void addNames(Statement.Workers workers, List<String> names) {
        Span last = workers.names().get(workers.count() - 1).span();
        List<String> items = new ArrayList<>(names);
        items.add(0, text.text(last));
        lists.replace(workers.excerpt().span(), last, items);
    }

    private void removeNames(Amendment.FewerNames fewer) {
        List<Span> names = fewer.names().stream().map(Name::span).toList();
        Set<Span> gone = fewer.gone().stream().map(Name::span).collect(Collectors.toSet());
        lists.remove(fewer.statement().excerpt().span(), names, gone);
        Name first = fewer.names().get(0);
        boolean alone = fewer.statement() instanceof Statement.Workers && names.size() - gone.size() == 1;
        if (alone && text.text(first.span()).matches(Phrases.LIKE_A_COUNT)) {
            text.replace(first.span(), '"' + first.text() + '"');
        }
    }

    private void replaceDays(Amendment.NewDays change) {
        Span line = change.line().excerpt().span();
        Set<Span> gone = new HashSet<>();
        List<Span> items = new ArrayList<>();
        for (DayItem item : change.days()) {
            items.add(item.span());
            if (List.of().equals(change.replaced().get(item))) {
                gone.add(item.span());
            }
        }
        lists.remove(line, items, gone);
        change.replaced().forEach((item, others) -> {
            if (!others.isEmpty()) {
                lists.replace(line, item.span(), Phrases.days(others));
            }
        });
    }

    private void addRequest(Amendment.LaterRequest request) {
        String indentation = indentation(request.block(), request.after());
        List<String> items = new ArrayList<>(Phrases.days(request.days()));
        String range = Phrases.range(
                request.range(),
                MeasureForm.Value.RANGE,
                text.text(request.value().span()));
        items.add(items.remove(items.size() - 1) + ": " + range + Phrases.after(request.strength()));
        items.set(0, Phrases.before(request.strength()) + items.get(0));
        addEntry(
                request.block(),
                request.after(),
                CommaLists.join(items, indentation.length() + 1, indentation + "    "));
    }

    private void addOwn(String worker, Statement.Block block, String entry) {
        if (block.keyword() == Statement.Keyword.WORKER && !block.entries().isEmpty()) {
            addEntry(block, block.entries().get(block.entries().size() - 1), entry);
        } else {
            addStatement(block, "worker " + Names.written(worker) + " { " + entry + " }");
        }
    }

    /** An entry that shares a line with a brace gets a line of its own first. */
    private void addEntry(Statement.Block block, Entry after, String entry) {
        Span at = after.excerpt().span();
        Span braces = block.braces();
        String indentation = indentation(block, after);
        boolean first = unfolded.add(at);
        if (first && at.line() == braces.line()) {
            text.replace(new Span(at.line(), braces.column() + 1, at.line(), at.column()), "\n" + indentation);
        }
        if (at.endLine() < braces.endLine()) {
            text.addLineAfter(at.endLine(), indentation + entry);
            return;
        }
        int brace = braces.endColumn() - 1;
        text.replace(new Span(at.endLine(), at.endColumn(), at.endLine(), brace), "");
        Span beforeBrace = new Span(at.endLine(), brace, at.endLine(), brace);
        String outer = text.indentation(braces.line());
        text.replace(beforeBrace, "\n" + indentation + entry + "\n" + outer);
    }

    private void addStatement(Statement after, String statement) {
        Span span = extent(after);
        text.addLineAfter(span.endLine(), text.indentation(span.line()) + statement);
    }

    private void open(Statement at) {
        if (at instanceof Statement.EdgesChoice edges) {
            text.replace(edges.value(), "open");
        } else {
            addStatement(at, "edges open");
        }
    }

    private void erase(Statement statement) {
        text.erase(extent(statement));
    }

    private void erase(Statement.Block block, Entry entry) {
        Span span = entry.excerpt().span();
        if (block.braces().line() == block.braces().endLine() && !unfolded.contains(span)) {
            erase(block);
        } else {
            text.erase(span);
        }
    }

    private static Span extent(Statement statement) {
        Span head = statement.excerpt().span();
        return statement instanceof Statement.Block block ? head.through(block.braces()) : head;
    }

    /** The indentation of the entry, or that of the spec's other blocks if it follows the brace. */
    private String indentation(Statement.Block block, Entry entry) {
        int line = entry.excerpt().span().line();
        if (line > block.braces().line()) {
            return text.indentation(line);
        }
        for (Statement statement : document.statements()) {
            if (statement instanceof Statement.Block other && !other.entries().isEmpty()) {
                int last = other.entries()
                        .get(other.entries().size() - 1)
                        .excerpt()
                        .span()
                        .line();
                if (last > other.braces().line()) {
                    return text.indentation(last);
                }
            }
        }
        return text.indentation(line) + "  ";
    }
}
