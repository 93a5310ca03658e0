package io.github.dodosp.internal.lsp.assist;

import io.github.dodosp.internal.dsl.outline.Symbol;
import io.github.dodosp.internal.dsl.parse.Names;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The words and names that fit at the cursor. The parser says which they are, and the editor picks those that match the typing. */
public final class Completions {

    private static final int LONGEST_NAME = 100;
    private static final Pattern WORD_START = Pattern.compile("(?<![^\\s,:{\\[])[^\\s,:{\\[]");
    private static final Pattern LAST_WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}_'][\\p{L}\\p{M}\\p{N}_'-]*$");
    private static final Pattern OPENS_LINE = Pattern.compile("(?i)(.*\\{)?\\s*(prefer\\s+)?");

    private final Snapshot snapshot;
    private final Document spec;
    private final Position cursor;
    private final String before;
    private final Map<String, Symbol> names = new HashMap<>();
    private final Map<String, CompletionItem> items = new LinkedHashMap<>();

    private Completions(Snapshot snapshot, Position position) {
        this.snapshot = snapshot;
        spec = snapshot.spec();
        cursor = spec.range(spec.span(position)).getStart();
        before = spec.line(cursor.getLine()).substring(0, cursor.getCharacter());
        for (Symbol symbol : snapshot.symbols()) {
            if (symbol.declaration() != null) {
                names.putIfAbsent(symbol.name(), symbol);
                names.putIfAbsent(Names.written(symbol.name()), symbol);
            }
        }
    }

    public static List<CompletionItem> at(Snapshot snapshot, Position position) {
        return new Completions(snapshot, position).find();
    }

    private List<CompletionItem> find() {
        int reach = Math.max(0, before.length() - LONGEST_NAME);
        Matcher last = LAST_WORD.matcher(before).region(reach, before.length());
        int wordStart = last.find() ? last.start() : before.length();
        Matcher starts = WORD_START.matcher(before).region(reach, wordStart).useTransparentBounds(true);
        while (starts.find()) {
            addLongNames(starts.start());
        }
        expectedAt(wordStart).forEach(word -> add(word, word, wordStart, cursor));
        return new ArrayList<>(items.values());
    }

    /** Offers the names of which more than a word has been typed, such as {@code Léa P} or {@code "Roy, C}. */
    private void addLongNames(int start) {
        boolean quoted = before.charAt(start) == '"';
        String typed = Spelling.key(before.substring(quoted ? start + 1 : start)) + (before.endsWith(" ") ? " " : "");
        if (names.keySet().stream().noneMatch(name -> Spelling.key(name).startsWith(typed))) {
            return;
        }
        // An editor may have closed the quote already.
        boolean closed = quoted && spec.line(cursor.getLine()).startsWith("\"", cursor.getCharacter());
        Position end = new Position(cursor.getLine(), cursor.getCharacter() + (closed ? 1 : 0));
        for (String word : expectedAt(start)) {
            Symbol symbol = names.get(word);
            if (symbol != null && Spelling.key(symbol.name()).startsWith(typed)) {
                add(word, quoted ? Spelling.inQuotes(symbol.name()) : word, start, end);
            }
        }
    }

    private List<String> expectedAt(int start) {
        Span at = spec.span(new Position(cursor.getLine(), start));
        return snapshot.reading().expectedAt(at.line(), at.column());
    }

    private void add(String word, String written, int start, Position end) {
        Symbol symbol = names.get(word);
        String text = symbol != null && written.equals(symbol.name()) ? Names.written(written) : written;
        CompletionItem item = new CompletionItem(symbol == null ? word : symbol.name());
        item.setTextEdit(Either.forLeft(new TextEdit(new Range(new Position(cursor.getLine(), start), end), text)));
        item.setFilterText(text);
        item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
        item.setKind(symbol == null ? CompletionItemKind.Keyword : CompletionItemKind.Variable);
        if (symbol != null) {
            item.setDetail(Glossary.of(symbol.sort()));
        } else if (OPENS_LINE.matcher(before.substring(0, start)).matches()) {
            String meaning = start == 0 ? ofStatementsStarting(word) : Glossary.ofMeasuresStarting(word);
            if (!meaning.isEmpty()) {
                item.setDocumentation(meaning);
            }
        }
        items.putIfAbsent(item.getLabel(), item);
    }

    private static String ofStatementsStarting(String word) {
        return Stream.of(Statement.Keyword.values())
                .filter(keyword -> (keyword.word() + " ").startsWith(word + " "))
                .map(keyword -> keyword.word() + ": " + Glossary.of(keyword))
                .collect(Collectors.joining("\n"));
    }
}
