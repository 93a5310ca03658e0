package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.syntax.MeasureUse;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.model.measure.Measures;
import io.github.dodosp.internal.source.Code;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Matches the words before an entry's colon against the phrases of the measures. A misspelt word is reported and mended. */
final class PhraseMatcher {
    private static final List<Candidate> ALL = Measures.FORMS.stream()
            .flatMap(form -> form.phrases().stream().map(phrase -> new Candidate(form, phrase, phrase.words())))
            .toList();

    private record Candidate(MeasureForm form, MeasureForm.Phrase phrase, List<String> words) {
        String word(int position) {
            return position < words.size() ? words.get(position) : ":";
        }
    }

    private final TokenCursor cursor;
    private final Vocabulary vocabulary;
    private final boolean own;
    private final StringJoiner words = new StringJoiner(" ");
    private List<Candidate> candidates;
    private @Nullable Name kind;
    private int number;

    /** @param own whether the entry is one worker's */
    PhraseMatcher(TokenCursor cursor, Vocabulary vocabulary, boolean own) {
        this.cursor = cursor;
        this.vocabulary = vocabulary;
        this.own = own;
        candidates = own
                ? ALL
                : ALL.stream()
                        .filter(each -> each.form().use() != MeasureForm.Use.ADDS_OWN)
                        .toList();
    }

    /** Leaves the cursor at the colon, or at the days that end the phrase. */
    MeasureUse match() {
        for (int position = 0; ; position++) {
            int at = position;
            int kindLength = vocabulary.lengthOfKind(cursor);
            // A shift such as `On call` can begin with a word of the language, and the longer reading wins.
            boolean longName = kindLength > 1
                    && candidates.stream().anyMatch(each -> each.word(at).equals(MeasureForm.KIND));
            List<Candidate> fitting = candidates.stream()
                    .filter(each ->
                            each.word(at).equals(MeasureForm.KIND) ? kindLength > 0 : !longName && fits(each.word(at)))
                    .toList();
            if (fitting.isEmpty()) {
                mend(position);
                position--;
                continue;
            }
            candidates = fitting;
            Candidate first = fitting.get(0);
            String word = first.word(position);
            if (word.equals(":") || word.equals(MeasureForm.DAYS)) {
                return new MeasureUse(
                        first.form(), first.phrase(), words.toString(), kind, number, List.of(), List.of(), null, "");
            }
            if (word.equals(MeasureForm.NUMBER)) {
                number = number(cursor.take());
                words.add(Integer.toString(number));
            } else if (fitting.stream().anyMatch(each -> each.word(at).equals(MeasureForm.KIND))) {
                kind = cursor.takeName(kindLength);
                words.add(Spelling.key(kind.text()));
            } else {
                cursor.take();
                words.add(word);
            }
        }
    }

    private int number(Token token) {
        int value = token.getText().length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(token.getText());
        if (value < 1 || value > Limits.WINDOW) {
            throw cursor.fail(
                    Code.LIMIT,
                    LogicalLine.span(token),
                    "expected a number from 1 to " + Limits.show(Limits.WINDOW) + ", but found "
                            + Problems.quote(token.getText()),
                    null);
        }
        return value;
    }

    private boolean fits(String word) {
        return switch (word) {
            case ":" -> cursor.at(RosterLexer.COLON);
            case MeasureForm.DAYS -> true;
            case MeasureForm.NUMBER -> cursor.at(RosterLexer.NUMBER);

            default ->
                cursor.at(word)
                        || (number == 1 && word.endsWith("s") && cursor.at(word.substring(0, word.length() - 1)));
        };
    }

    /** Changes the token into the word that was meant, so that the rest of the line is still read. */
    private void mend(int position) {
        Set<String> expected = new LinkedHashSet<>();
        Set<String> shown = new LinkedHashSet<>();
        for (Candidate each : candidates) {
            String word = each.word(position);
            switch (word) {
                case MeasureForm.KIND -> {
                    expected.addAll(vocabulary.kinds());
                    shown.addAll(
                            vocabulary.hasShifts() ? List.of("`on`", "`off`", "a shift") : List.of("`on`", "`off`"));
                }
                case MeasureForm.NUMBER -> shown.add("a whole number");
                default -> {
                    expected.add(word);
                    shown.add("`" + word + "`");
                }
            }
        }
        if (position == 0) {
            expected.addAll(own ? Vocabulary.OWN_WORDS : List.of("prefer"));
        }
        cursor.problems.expect(LogicalLine.span(cursor.peek()), expected);
        String hint = Hints.ofPhrase(cursor.line, cursor.index(), own, vocabulary);
        if (hint != null) {
            throw cursor.fail(LogicalLine.span(cursor.peek()), hint);
        }
        String meant = cursor.meant(List.copyOf(expected));
        if (meant == null || cursor.at(meant) || meant.equals(":")) {
            throw cursor.expected(position == 0 ? opening() : UnexpectedToken.either(List.copyOf(shown)), List.of());
        }
        TokenCursor.Abandoned reported = cursor.misspelt(meant);
        if ((Vocabulary.OWN_WORDS.contains(meant) && !vocabulary.isKind(meant)) || meant.contains(" ")) {
            throw reported;
        }
        ((CommonToken) cursor.peek()).setText(meant);
        ((CommonToken) cursor.peek()).setType(RosterLexer.WORD);
    }

    /** One example of each measure. */
    private String opening() {
        List<String> examples = Measures.FORMS.stream()
                .filter(form -> form.use() != MeasureForm.Use.ADDS_OWN)
                .map(form -> "`" + form.phrases().get(0).template().replace(MeasureForm.KIND, "on") + "`")
                .toList();
        return (own
                        ? "`on`, `off`, `leave`, `employed`, `before`, `prefer`"
                                + (vocabulary.hasShifts() ? ", a shift" : "") + " or "
                        : vocabulary.hasShifts() ? "a shift or " : "")
                + "a measure such as " + UnexpectedToken.either(examples);
    }
}
