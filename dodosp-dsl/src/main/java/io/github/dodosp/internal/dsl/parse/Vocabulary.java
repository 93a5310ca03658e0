package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.model.measure.Measures;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** The words that entries are made of: those of the measures, and the names of the shifts and days that one spec declares. */
public final class Vocabulary {
    /** What may begin a worker's entry besides a measure. */
    static final List<String> OWN_WORDS = List.of("on", "off", "leave", "employed", "before", "prefer");

    private static final Set<String> OPENING_WORDS = openingWords();

    /** A longer name needs its quotes everywhere. */
    private static final int MOST_TOKENS = 15;

    private final Map<String, String> kinds = new LinkedHashMap<>(Map.of("on", "on"));
    private final Map<String, String> dayNames = new LinkedHashMap<>();
    private int mostTokens = 1;

    public Vocabulary() {
        kinds.put("off", "off");
    }

    private static Set<String> openingWords() {
        Set<String> words = new LinkedHashSet<>(OWN_WORDS);
        for (MeasureForm form : Measures.FORMS) {
            for (MeasureForm.Phrase phrase : form.phrases()) {
                words.add(phrase.words().get(0));
            }
        }
        words.remove(MeasureForm.KIND);
        return words;
    }

    /** Whether a word begins an entry of {@code bounds} or of a worker, and so cannot name a shift. */
    public static boolean isReserved(String word) {
        return OPENING_WORDS.contains(Spelling.key(word));
    }

    /** Takes in the name of a shift or of a group of shifts. */
    public void declare(String name) {
        if (!isReserved(name) && !name.isBlank()) {
            kinds.putIfAbsent(Spelling.key(name), name);
            mostTokens = Math.max(mostTokens, Math.min(MOST_TOKENS, 2 * name.split("[\\s,:.]", -1).length - 1));
        }
    }

    /**
     * How many tokens at the cursor make up the name of a kind, or 0. The longest name wins. A name of several words
     * needs no quotes, since YAML takes them off.
     */
    int lengthOfKind(TokenCursor cursor, int end) {
        int start = cursor.index();
        for (int length = Math.min(mostTokens, end - start); length > 0; length--) {
            if (isKind(cursor.name(start, start + length).text())) {
                return length;
            }
        }
        return 0;
    }

    int lengthOfKind(TokenCursor cursor) {
        return lengthOfKind(cursor, cursor.line.tokens().size());
    }

    /** Takes in a name that {@code dates} gives to some days. */
    public void declareDays(String name) {
        if (!name.isBlank() && !DayWords.namesDays(name)) {
            dayNames.putIfAbsent(Spelling.key(name), name);
        }
    }

    boolean isDayName(String name) {
        return dayNames.containsKey(Spelling.key(name));
    }

    Collection<String> dayNames() {
        return Collections.unmodifiableCollection(dayNames.values());
    }

    boolean isKind(String word) {
        return kinds.containsKey(Spelling.key(word));
    }

    boolean hasShifts() {
        return kinds.size() > 2;
    }

    List<String> kinds() {
        return List.copyOf(kinds.values());
    }

    /** Finds the shifts, their groups and the named days in a {@code .roster} file before it is parsed, since entries anywhere may use them. */
    static Vocabulary of(SourceText source) {
        Vocabulary vocabulary = new Vocabulary();
        String text = source.text().toLowerCase(Locale.ROOT);
        if (!text.contains("shift") && !text.contains("dates")) {
            return vocabulary;
        }
        Problems unheard = new Problems("", source);
        LogicalLines lines = new LogicalLines(source, unheard);
        boolean inShifts = false;
        LogicalLine line;
        do {
            line = lines.next();
            List<Token> tokens = line.tokens();
            boolean group = tokens.size() > 3
                    && tokens.get(0).getType() == RosterLexer.SHIFT
                    && tokens.get(1).getType() == RosterLexer.GROUP;
            if (group || (inShifts && tokens.size() > 1 && tokens.get(1).getType() == RosterLexer.COLON)) {
                vocabulary.declare(TokenCursor.text(tokens.get(group ? 2 : 0)).strip());
            }
            if (!inShifts
                    && tokens.size() > 1
                    && tokens.get(0).getType() == RosterLexer.DATES
                    && StatementLine.endOfDaysName(tokens) > 1) {
                vocabulary.declareDays(new TokenCursor(line, 1, unheard)
                        .name(1, StatementLine.endOfDaysName(tokens))
                        .text());
            }
            if (line.endsIn(RosterLexer.OPEN_BRACE) || line.endsIn(RosterLexer.CLOSE_BRACE)) {
                inShifts = line.endsIn(RosterLexer.OPEN_BRACE)
                        && tokens.size() == 1
                        && tokens.get(0).getType() == RosterLexer.SHIFTS;
            }
        } while (!line.endsIn(Token.EOF) && !unheard.hasGivenUp());
        return vocabulary;
    }
}
