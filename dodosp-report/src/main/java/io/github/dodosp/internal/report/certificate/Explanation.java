package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.List;
import java.util.stream.Stream;

/**
 * One certificate as its reader meets it. Names in it are printable, but not escaped for any markup.
 *
 * @param place the rule to open in an editor
 * @param headline a sentence that follows a colon
 * @param parts the argument, in reading order
 * @param quotes all the lines that it rests on
 * @param days the days at fault; none where the conflict has no one place
 */
public record Explanation(SourceRef place, String headline, List<Part> parts, List<Quote> quotes, DaySet days) {
    public Explanation {
        parts = List.copyOf(parts);
        quotes = List.copyOf(quotes);
    }

    /** With every row of the argument. */
    public static Explanation of(Roster roster, Certificate certificate) {
        return of(roster, certificate, Detail.FULL);
    }

    public static Explanation of(Roster roster, Certificate certificate, Detail detail) {
        if (certificate instanceof Certificate.Counting counting) {
            return CountingArgument.of(new CountingProof(roster, counting, detail));
        }
        if (certificate instanceof Certificate.Worker worker) {
            return new ClashArgument(roster, worker, detail).explain();
        }
        return searched(roster, (Certificate.Search) certificate);
    }

    /** This explanation without the quote of one rule. */
    public Explanation without(SourceRef rule) {
        return new Explanation(
                place,
                headline,
                parts,
                quotes.stream().filter(quote -> !quote.source().equals(rule)).toList(),
                days);
    }

    /** Whether another explanation lists the same reasons, whoever it is about. */
    public boolean arguesAs(Explanation other) {
        return !reasons().isEmpty() && reasons().equals(other.reasons());
    }

    private List<String> reasons() {
        return parts.stream()
                .flatMap(part -> part instanceof Part.Items list ? list.items().stream() : Stream.empty())
                .toList();
    }

    /** This explanation with a sentence in place of its argument. */
    public Explanation saying(String sentence) {
        return new Explanation(place, headline, List.of(new Part.Paragraph(sentence)), quotes, days);
    }

    private static Explanation searched(Roster roster, Certificate.Search search) {
        String found = "No simple count was found, but a complete search shows that "
                + Words.count(roster.workers(), "worker") + " cannot keep all of the lines below. ";
        String spare = search.minimal()
                ? "Each plays a part: without any one of them, the others can be kept."
                : "The list has not been cut to a minimum, so some of them may play no part.";
        return new Explanation(
                search.rules().isEmpty()
                        ? roster.staff().source()
                        : search.rules().get(0),
                "some of its rules cannot be kept together.",
                List.of(new Part.Paragraph(found + spare)),
                Quote.all(roster, search.rules()),
                DaySet.EMPTY);
    }
}
