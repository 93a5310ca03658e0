package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.grammar.RosterParser;
import io.github.dodosp.internal.dsl.grammar.RosterParser.PhraseDaysContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.RangeContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.RequestsEntryContext;
import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.MeasureUse;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.RangeValue;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads the entries of blocks. Their days and ranges go through the grammar, and their other words through the list of measures. */
final class Entries {
    private static final int MOST_STEPS = 30;

    private final Problems problems;
    private final Values values;
    private final Names names;
    private final LineParser parser;
    private final Vocabulary vocabulary;

    Entries(LineParser parser, Vocabulary vocabulary, Problems problems) {
        this.problems = problems;
        this.values = new Values(problems);
        this.names = new Names(problems);
        this.parser = parser;
        this.vocabulary = vocabulary;
    }

    /** The entry, or null after reporting a fault. */
    @Nullable
    Entry of(LogicalLine line, Statement.Keyword block, Excerpt excerpt) {
        int errors = problems.errors();
        try {
            Entry entry = parser.admits(line) ? build(line, block, excerpt) : null;
            return problems.errors() == errors ? entry : null;
        } catch (TokenCursor.Abandoned e) {
            return null;
        }
    }

    private Entry build(LogicalLine line, Statement.Keyword block, Excerpt excerpt) {
        if (block == Statement.Keyword.SHIFTS) {
            return shift(new TokenCursor(line, 0, problems), excerpt);
        }
        boolean prefer = line.tokens().get(0).getType() == RosterLexer.PREFER
                && line.tokens().size() > 1
                && vocabulary.lengthOfKind(new TokenCursor(line, 0, problems)) == 0;
        Preference preference = Preference.of(line, prefer, problems);
        TokenCursor cursor = new TokenCursor(preference.line(), 0, problems);
        if (block == Statement.Keyword.REQUESTS) {
            DayWords.mark(cursor, 0, vocabulary);
            RequestsEntryContext request = parser.part(cursor, RosterParser::requestsEntry);
            List<RangeValue> ranges = new ArrayList<>();
            for (RangeContext range : request.range()) {
                ranges.add(values.range(range));
            }
            return new Entry.Request(values.days(request.days()), List.copyOf(ranges), preference.strength(), excerpt);
        }
        boolean own = block == Statement.Keyword.WORKER;
        if (own
                && (cursor.at(RosterLexer.LEAVE) || cursor.at(RosterLexer.BEFORE))
                && vocabulary.lengthOfKind(cursor) == 0) {
            refuseIf(prefer, cursor, cursor.peek().getText());
            return cursor.take().getType() == RosterLexer.LEAVE
                    ? new Entry.FixedDays(FixedDayRule.Kind.LEAVE, days(cursor), excerpt)
                    : before(cursor, excerpt);
        }
        if (own && cursor.at("employed") && vocabulary.lengthOfKind(cursor) == 0) {
            refuseIf(prefer, cursor, cursor.take().getText());
            return new Entry.Employed(days(cursor), excerpt);
        }
        MeasureUse use = new PhraseMatcher(cursor, vocabulary, own).match();
        refuseIf(prefer && use.form().use() == MeasureForm.Use.OVERRIDES_HARD, cursor, use.words());
        return measure(use, cursor, preference, excerpt);
    }

    private static void refuseIf(boolean preferred, TokenCursor cursor, String word) {
        if (preferred) {
            throw cursor.fail(
                    LogicalLine.span(cursor.line.tokens().get(0)),
                    Problems.quote(word) + " always holds, and cannot be preferred");
        }
    }

    private Entry measure(MeasureUse named, TokenCursor cursor, Preference preference, Excerpt excerpt) {
        List<DayItem> days = List.of();
        String written = "";
        if (named.phrase().template().endsWith(MeasureForm.DAYS)) {
            int start = cursor.index();
            DayWords.mark(cursor, start, vocabulary);
            PhraseDaysContext parsed = parser.part(cursor, RosterParser::phraseDays);
            days = values.days(parsed.days());
            cursor.seek(parsed.stop.getTokenIndex());
            written = cursor.since(start);
        }
        int value = cursor.index() + 1;
        RangeValue range = null;
        List<List<MeasureUse.Option>> steps = List.of();
        Name group = null;
        switch (named.form().value()) {
            case RANGE ->
                range = values.range(
                        parser.part(cursor, RosterParser::rangeValue).range());
            case HOURS -> {
                cursor.take();
                range = Durations.range(cursor);
                cursor.requireEnd();
            }
            case DAYS -> days = days(cursor);
            case STEPS -> steps = steps(cursor);
            case SHIFTS -> steps = List.of(shifts(cursor));
            case GROUP ->
                group = names.name(parser.part(cursor, RosterParser::nameValue).name());
        }
        cursor.seek(cursor.line.tokens().size());
        MeasureUse use = new MeasureUse(
                named.form(),
                named.phrase(),
                named.words(),
                named.kind(),
                named.number(),
                days,
                steps,
                group,
                range == null ? cursor.since(value) : written);
        if (range != null) {
            return new Entry.Limit(use, range, preference.strength(), excerpt);
        }
        Strength strength = preference.withoutSides(problems);
        if (use.form().use() == MeasureForm.Use.ADDS_OWN && !strength.hard()) {
            return new Entry.Prefer(
                    Objects.requireNonNull(use.kind()),
                    !use.phrase().template().startsWith("not "),
                    days,
                    strength.over(),
                    excerpt);
        }
        if (use.words().equals("on") || use.words().equals("off")) {
            return new Entry.FixedDays(
                    use.words().equals("on") ? FixedDayRule.Kind.ON : FixedDayRule.Kind.OFF, days, excerpt);
        }
        return new Entry.Limit(use, new RangeValue(new Range(0, 0), cursor.spanSince(value)), strength, excerpt);
    }

    private List<DayItem> days(TokenCursor cursor) {
        DayWords.mark(cursor, cursor.index() + 1, vocabulary);
        return values.days(parser.part(cursor, RosterParser::daysValue).days());
    }

    private List<List<MeasureUse.Option>> steps(TokenCursor cursor) {
        cursor.take();
        List<List<MeasureUse.Option>> steps = new ArrayList<>();
        do {
            List<MeasureUse.Option> options = new ArrayList<>();
            do {
                boolean negated = cursor.skip(RosterLexer.NOT);
                options.add(new MeasureUse.Option(kind(cursor), negated));
            } while (cursor.skip(RosterLexer.OR));
            steps.add(options);
        } while (cursor.skip("then"));
        if (cursor.at(RosterLexer.COMMA)) {
            throw cursor.fail(
                    LogicalLine.span(cursor.peek()),
                    "join the kinds of one day with `or`, and the days with `then`; each sequence needs a `never` of its own");
        }
        cursor.requireEnd("then", "or");
        if (steps.size() > MOST_STEPS) {
            throw cursor.fail(
                    Code.LIMIT,
                    cursor.spanSince(0),
                    "this is above the limit of " + MOST_STEPS + " days in one sequence",
                    null);
        }
        return steps;
    }

    private List<MeasureUse.Option> shifts(TokenCursor cursor) {
        cursor.take();
        List<MeasureUse.Option> options = new ArrayList<>();
        do {
            options.add(new MeasureUse.Option(kind(cursor), false));
        } while (cursor.skip(RosterLexer.COMMA));
        cursor.requireEnd(",");
        return options;
    }

    /** @param end the name stops before this token at the latest */
    private Name kind(TokenCursor cursor, int end, List<String> others) {
        int length = vocabulary.lengthOfKind(cursor, end);
        if (length == 0 && others.stream().noneMatch(cursor::at)) {
            throw cursor.expected(
                    vocabulary.hasShifts() ? "`on`, `off` or a shift" : "`on` or `off`",
                    Stream.concat(vocabulary.kinds().stream(), others.stream()).toList());
        }
        return cursor.takeName(Math.max(1, length));
    }

    private Name kind(TokenCursor cursor) {
        return kind(cursor, cursor.line.tokens().size(), List.of());
    }

    /** Where the length of a run stands, so that {@code Day 2} is two days of {@code Day} even if a shift has that name. */
    private static int placeOfLength(TokenCursor cursor) {
        List<Token> tokens = cursor.line.tokens();
        int end = cursor.index();
        while (end < tokens.size() && tokens.get(end).getType() != RosterLexer.COMMA) {
            end++;
        }
        return end - 1 > cursor.index() && tokens.get(end - 1).getType() == RosterLexer.NUMBER ? end - 1 : end;
    }

    private Entry before(TokenCursor cursor, Excerpt excerpt) {
        if (!cursor.skip(RosterLexer.COLON)) {
            throw cursor.expected("`:`", List.of());
        }
        List<Entry.Before.Run> runs = new ArrayList<>();
        do {
            Name kind = kind(cursor, placeOfLength(cursor), List.of("leave"));
            if (!cursor.at(RosterLexer.NUMBER)) {
                throw cursor.expected("a whole number", List.of());
            }
            runs.add(new Entry.Before.Run(
                    kind,
                    values.positive(
                            cursor.take(),
                            "the run before day 1 has at least 1 day; leave this line out if there is none")));
        } while (cursor.skip(RosterLexer.COMMA));
        cursor.requireEnd(",");
        return new Entry.Before(List.copyOf(runs), excerpt);
    }

    private Entry shift(TokenCursor cursor, Excerpt excerpt) {
        if (cursor.at(RosterLexer.COLON) || cursor.at(RosterLexer.UNCLOSED_QUOTE)) {
            throw cursor.expected("the name of a shift", List.of());
        }
        Token token = cursor.take();
        if (token.getType() == RosterLexer.QUOTED) {
            names.unquote(token);
        }
        if (!cursor.skip(RosterLexer.COLON)) {
            throw cursor.fail(
                    LogicalLine.span(cursor.peek()),
                    "expected `:` after the shift's name, as in `Early: 07:00..15:00`; a name of several words needs quotes");
        }
        Name name = new Name(TokenCursor.text(token).strip(), LogicalLine.span(token));
        return new Entry.ShiftTimes(name, Durations.shift(name.text(), cursor), excerpt);
    }
}
