package io.github.dodosp.internal.lsp.assist;

import io.github.dodosp.internal.dsl.outline.Symbol;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.model.measure.Measures;
import io.github.dodosp.internal.model.rule.Strength;
import java.util.List;
import java.util.stream.Collectors;

/** What the statements and entries of the language mean, in a sentence or two. A measure brings its own. */
final class Glossary {

    private Glossary() {}

    static String of(Symbol.Sort sort) {
        return switch (sort) {
            case WORKER -> "worker";
            case GROUP -> "group";
            case SHIFT -> "shift";
            case DAYS -> "days";
        };
    }

    static String of(Statement.Keyword keyword) {
        return switch (keyword) {
            case ROSTER -> "The title.";
            case DAYS -> "The days of the roster: a number, or the first and the last date.";
            case WORKERS -> "Who can work: names, a number, or `minimal` for the fewest that have a schedule.";
            case EDGES ->
                "How a run at the first or last day is judged. Under `closed` it is like any other, and under `open` it"
                        + " may be short. Under `cyclic` it goes on at the other end of its line, and under `rotating`"
                        + " in the next worker's.";
            case WEEK -> "The first day of the weeks that `per week` counts.";
            case GROUP -> "A name for some workers, who can then have requests and bounds of their own.";
            case CONTINUES -> "Takes each worker's days before day 1 from an earlier schedule.";
            case LEAVE_FROM -> "Reads the workers' leave from a table or a calendar.";
            case REQUESTS_FROM -> "Reads from a table how many workers are needed on each day.";
            case REQUESTS -> "How many workers are needed on each day. Where two entries share a day, the later holds.";
            case BOUNDS -> "Rules for each worker, or for each member of a group. A worker's own replace these.";
            case WORKER -> "One worker's own rules, fixed days, wishes and history.";
            case SHIFTS -> "The shifts, each with its clock times or its length. A worker has at most one a day.";
            case SHIFT_GROUP -> "One name for several shifts.";
            case LEAVE_COUNTS -> "The hours that a day of leave adds to a worker's.";
            case ZONE -> "The time zone of calendars. To the rules, every day has 24 hours.";
            case APART -> "At most one of these workers has any one shift of a day.";
            case WEEKEND -> "The days that `weekends`, `weekdays`, `weekends on` and `split weekends` mean.";
            case DATES -> "A name for some days, for use wherever days are named.";
            case DATES_FROM -> "A name for the days in a table or a calendar.";
        };
    }

    static String of(Entry entry) {
        if (entry instanceof Entry.Limit limit) {
            return limit.use().form().summary() + of(limit.strength());
        }
        if (entry instanceof Entry.Request request) {
            return "How many workers are needed on these days." + of(request.strength());
        }
        if (entry instanceof Entry.FixedDays fixed) {
            return fixed.kind() == FixedDayRule.Kind.ON
                    ? "The worker must work on these days."
                    : fixed.kind() == FixedDayRule.Kind.OFF
                            ? "The worker must not work on these days."
                            : "The worker is away on these days. They never make a run of days off too long.";
        }
        if (entry instanceof Entry.Employed) {
            return "The worker belongs to the team only on these days. The others are like leave that counts no hours.";
        }
        if (entry instanceof Entry.Prefer wish) {
            return "A wish. Each day on which it is not granted costs " + wish.cost() + ".";
        }
        return entry instanceof Entry.Before ? "The runs before day 1, oldest first." : of(Statement.Keyword.SHIFTS);
    }

    /** Nothing for a hard rule, and else a sentence with a space before it. */
    static String of(Strength strength) {
        if (strength.hard()) {
            return "";
        }
        return " It is only preferred, and may be broken at a cost of " + strength.under()
                + (strength.under() == strength.over()
                        ? " for each unit."
                        : " for each unit under and " + strength.over() + " for each over.");
    }

    /** The measures whose phrase begins with a word, each with its meaning; or nothing. */
    static String ofMeasuresStarting(String word) {
        return Measures.FORMS.stream()
                .filter(form -> !phrasesStarting(word, form).isEmpty())
                .map(form -> String.join(", ", phrasesStarting(word, form)) + ": " + form.summary())
                .collect(Collectors.joining("\n"));
    }

    private static List<String> phrasesStarting(String word, MeasureForm form) {
        return form.phrases().stream()
                .filter(phrase -> phrase.words().get(0).equals(word))
                .map(MeasureForm.Phrase::template)
                .toList();
    }
}
