package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.grammar.RosterParser.BeforeContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.BoundContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.FixedContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.MeasureContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.PerWeekContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.PreferContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.RangeContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.RequestsEntryContext;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.RangeValue;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.Measure;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds the entries of blocks from what the grammar has matched. */
final class Entries {
    private final Problems problems;
    private final Values values;

    Entries(Problems problems) {
        this.problems = problems;
        this.values = new Values(problems);
    }

    /** The entry, or null if one of its values is at fault. */
    @Nullable
    Entry of(ParserRuleContext parsed, Excerpt excerpt) {
        int errors = problems.errors();
        Entry entry = build(parsed, excerpt);
        return problems.errors() == errors ? entry : null;
    }

    private Entry build(ParserRuleContext parsed, Excerpt excerpt) {
        if (parsed instanceof RequestsEntryContext request) {
            List<RangeValue> ranges = new ArrayList<>();
            for (RangeContext range : request.range()) {
                ranges.add(values.range(range));
            }
            return new Entry.Request(values.days(request.days()), List.copyOf(ranges), excerpt);
        }
        ParserRuleContext phrase = parsed.getRuleContext(ParserRuleContext.class, 0);
        if (phrase instanceof BoundContext bound) {
            return new Entry.Limit(measure(bound.measure()), values.range(bound.range()), excerpt);
        }
        if (phrase instanceof PerWeekContext weekly) {
            return new Entry.Limit(Measure.ON_PER_WEEK, values.range(weekly.range()), excerpt);
        }
        if (phrase instanceof FixedContext fixed) {
            return new Entry.FixedDays(kind(parsed.start), values.days(fixed.days()), excerpt);
        }
        if (phrase instanceof PreferContext wish) {
            return new Entry.Prefer(wish.ON() != null, values.days(wish.days()), excerpt);
        }
        BeforeContext before = (BeforeContext) phrase;
        int length = values.positive(
                before.stop, "the run before day 1 has at least 1 day; leave this line out if there is none");
        return new Entry.Before(before.ON() != null, length, excerpt);
    }

    /** A measure is named by its two words, so one that the grammar has and the model lacks is never taken for another. */
    private static Measure measure(MeasureContext measure) {
        return Measure.valueOf(RosterLexer.VOCABULARY.getSymbolicName(measure.start.getType()) + "_"
                + RosterLexer.VOCABULARY.getSymbolicName(measure.stop.getType()));
    }

    private static Fixed.Kind kind(Token word) {
        return switch (word.getType()) {
            case RosterLexer.ON -> Fixed.Kind.ON;
            case RosterLexer.OFF -> Fixed.Kind.OFF;
            default -> Fixed.Kind.LEAVE;
        };
    }
}
