package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Certificate;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Picks the simplest telling of a counting certificate that is true of it. The general one is two sums. */
final class CountingArgument {
    private static final int LONGEST_SUBJECT = 48;
    private static final int MOST_KINDS = 3;

    private CountingArgument() {}

    static Explanation of(CountingProof count) {
        List<WorkerShare> share = WorkerShare.of(count);
        Argument argument = (count.hasCompany()
                        ? CompanyArgument.of(count, share)
                        : count.isRing()
                                ? Optional.<Argument>empty()
                                : OneDayArgument.of(count, share)
                                        .or(() -> count.isOnOff()
                                                ? ShortPeakArgument.of(count, share)
                                                : Optional.empty()))
                .orElseGet(() -> general(count, share));
        List<Quote> quotes = Quote.all(count.roster(), count.certificate().rules(), true);
        List<Part> parts = new ArrayList<>(argument.parts());
        if (count.detail() != Detail.BAREST) {
            parts.addAll(RestNote.of(count));
        }
        return new Explanation(place(count), argument.headline(), parts, quotes, count.days());
    }

    private static Argument general(CountingProof count, List<WorkerShare> share) {
        List<Part> parts = new ArrayList<>();
        if (count.reading() == CountingProof.Reading.POINTS) {
            parts.add(new Part.Paragraph(scoring(count) + CompanyArgument.scoring(count)
                    + "A schedule that meets the requests then scores at least " + RequestSide.score(count) + "."));
        }
        parts.add(RequestSide.of(count));
        parts.addAll(WorkerSide.of(count, share));
        return new Argument(headline(count), parts);
    }

    private static String scoring(CountingProof count) {
        if (count.countsDaysOn()) {
            return "Give each worker on duty the points shown here, and none on other days. "
                    + (count.rows().size() > 1
                            ? "The points of a group go to its members only, on top of any others. "
                            : "");
        }
        return count.minutesPerPoint() > 0
                ? "Give each of these shifts 1 point for every " + Shift.hours(count.minutesPerPoint())
                        + " that it counts. "
                : "Give each worker who counts towards one of these requests its points, and none for anything else. ";
    }

    private static String headline(CountingProof count) {
        boolean one = count.days().size() == 1;
        String days = subject(count);
        boolean total = !one && count.days().size() == count.roster().days();
        String work = work(count);
        return switch (count.reading()) {
            case SHORTAGE ->
                (total
                                ? "the requests need more " + work + " in total"
                                : days + (one ? " needs" : " need") + " more " + work)
                        + " than " + count.staff() + " can give.";
            case SURPLUS ->
                count.staff() + (count.countsDaysOff() ? " must have more " : " must do more ") + work + " "
                        + (total ? "in total than the requests have" : "than " + days + (one ? " has" : " have"))
                        + " room for.";
            case POINTS ->
                count.staff() + " cannot meet the requests for " + days
                        + (count.hasCompany() ? " and keep the `with` rules." : " together.");
        };
    }

    /** As in "work", "work on Night" and "days off". */
    private static String work(CountingProof count) {
        List<String> kinds = count.rows().stream()
                .map(row -> UserText.clipped(row.kind().name(), 30))
                .distinct()
                .toList();
        boolean named = kinds.size() <= MOST_KINDS
                && count.rows().stream().noneMatch(row -> row.kind().isOn());
        return count.countsDaysOff() ? "days off" : named ? "work on " + Words.series(kinds, "and") : "work";
    }

    private static String subject(CountingProof count) {
        DaySet days = count.days();
        Horizon horizon = count.roster().horizon();
        if (days.size() == horizon.days() && days.size() > 1) {
            return "the " + days.size() + " days";
        }
        String named = count.phrases().of(days);
        boolean weekends = days.size() > 2 && days.stream().allMatch(horizon::isWeekend);
        if (named.length() <= LONGEST_SUBJECT && !named.startsWith("every") && !weekends) {
            return named;
        }
        Set<DayOfWeek> weekdays = days.stream().mapToObj(horizon::weekday).collect(Collectors.toSet());
        boolean all = weekdays.size() == 1
                && 7 * (days.size() - 1) == days.stream().max().orElseThrow() - days.next(0);
        int last = days.stream().max().orElseThrow();
        all |= weekends
                && IntStream.rangeClosed(days.next(0), last)
                        .allMatch(day -> days.contains(day) || !horizon.isWeekend(day));
        String noun = weekdays.size() == 1
                ? DayPhrases.weekday(horizon.weekday(days.next(0)))
                : weekends ? "weekend day" : "day";
        return (all ? "the " + days.size() + " " : days.size() + " of the ") + noun + "s from "
                + count.phrases().stretch(days.next(0), days.stream().max().orElseThrow());
    }

    /** The cited request that asks for the most days of the proof, a minimum before any maximum. */
    private static SourceRef place(CountingProof count) {
        Map<SourceRef, Long> votes = new TreeMap<>();
        for (Certificate.Weight weight : count.certificate().weights()) {
            Bound request = count.row(weight).at(weight.day());
            if (request != null) {
                votes.merge(request.source(), weight.weight() > 0 ? Integer.MAX_VALUE : 1L, Long::sum);
            }
        }
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(count.roster().staff().source());
    }
}
