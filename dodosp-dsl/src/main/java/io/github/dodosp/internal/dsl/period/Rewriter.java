package io.github.dodosp.internal.dsl.period;

import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.edit.Splicer;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.ParsedSpec;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers changes to a spec, and makes them in its own syntax. Aliases in YAML may ask for the same change several times. */
abstract class Rewriter {
    /**
     * An item of a list.
     *
     * @param text what it becomes, or null if it goes
     */
    record Item(Span span, @Nullable String text) {}

    final ParsedSpec document;
    final Splicer text;
    private final Map<Span, String> replacements = new LinkedHashMap<>();

    Rewriter(ParsedSpec document) {
        this.document = document;
        text = new Splicer(document.file(), document.source());
    }

    static Rewriter of(Reading reading) {
        ParsedSpec document = Objects.requireNonNull(reading.document());
        return SpecFiles.isYaml(reading.inputs().get(0)) ? new YamlRewriter(document) : new RosterRewriter(document);
    }

    /** @param value all that follows the keyword in a {@code .roster} file */
    abstract void set(Statement statement, String value);

    abstract void setTitle(Statement.Title statement, String title);

    abstract void addAfter(Statement statement, String keyword, String value);

    /** Adds an option to the statement that names a table. */
    abstract void addOption(Name file, String option);

    /** Changes a list of a statement or an entry, of which at least one item stays. */
    abstract void rewrite(List<Item> items);

    /** Takes out an entry, or a statement that heads no block. */
    abstract void remove(Excerpt phrase, List<Span> items);

    /** Takes out a block with all its entries. */
    abstract void removeBlock(Statement.Block block);

    /** Makes the changes that had to wait for the others. */
    abstract void finish();

    void replace(Span span, String replacement) {
        replacements.put(span, replacement);
    }

    /** Whether a comment stands in the block on a line that has no entry. */
    boolean hasOwnComment(Statement.Block block) {
        BitSet lines = new BitSet();
        lines.set(block.excerpt().span().line(), block.braces().endLine() + 1);
        block.entries()
                .forEach(entry -> lines.clear(
                        entry.excerpt().span().line(), entry.excerpt().span().endLine() + 1));
        return lines.stream().anyMatch(line -> document.source().line(line).contains("#"));
    }

    /** A comment goes with the line that it ended, and a paragraph with the blank line above it. */
    final List<Edit> edits() {
        finish();
        replacements.forEach(text::replace);
        List<String> lines = document.source().text().lines().toList();
        List<Edit> joined = new ArrayList<>();
        for (Edit edit : text.edits()) {
            List<String> old = lines.subList(edit.line() - 1, edit.line() - 1 + edit.delete());
            List<String> insert = edit.insert().stream()
                    .filter(line -> !line.strip().startsWith("#")
                            || old.stream().anyMatch(each -> each.strip().equals(line.strip())))
                    .toList();
            Edit last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null
                    && last.insert().isEmpty()
                    && insert.isEmpty()
                    && last.line() + last.delete() == edit.line()) {
                joined.set(
                        joined.size() - 1, new Edit(edit.file(), last.line(), last.delete() + edit.delete(), insert));
            } else {
                joined.add(new Edit(edit.file(), edit.line(), edit.delete(), insert));
            }
        }
        return joined.stream()
                .map(edit -> isParagraph(edit, lines)
                        ? new Edit(edit.file(), edit.line() - 1, edit.delete() + 1, List.of())
                        : edit)
                .toList();
    }

    private static boolean isParagraph(Edit edit, List<String> lines) {
        int below = edit.line() - 1 + edit.delete();
        return edit.insert().isEmpty()
                && edit.line() > 1
                && lines.get(edit.line() - 2).isBlank()
                && (below == lines.size() || lines.get(below).isBlank());
    }
}
