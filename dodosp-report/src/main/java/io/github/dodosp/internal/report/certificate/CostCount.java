package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.UnavoidableCost;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The count in an {@link UnavoidableCost}, in words. With one weight and no own costs it counts shifts, and else points. */
final class CostCount {
    private static final int MOST_ROWS_NAMED = 3;
    private static final int MOST_NAMES = 6;

    private final Roster roster;
    private final UnavoidableCost proof;
    private final DayPhrases phrases;
    private final long weight;
    private final boolean lessCosts;

    /** Whether all weights are the same, and no cell counts twice. */
    private final boolean even;

    /** What a figure is divided by to be shown. */
    private final long unit;

    CostCount(Roster roster, UnavoidableCost proof) {
        this.roster = roster;
        this.proof = proof;
        phrases = new DayPhrases(roster.horizon());
        weight = proof.asks().get(0).weight();
        lessCosts = proof.shares().stream().anyMatch(UnavoidableCost.Share::lessCosts);
        even = proof.asks().stream().allMatch(ask -> ask.weight() == weight && !overlaps(ask));
        unit = countsShifts() ? weight : 1;
    }

    private boolean overlaps(UnavoidableCost.Ask ask) {
        return ask.row().kind().contains(Line.OFF)
                || proof.asks().stream()
                        .anyMatch(other -> other.day() == ask.day()
                                && !other.row().equals(ask.row())
                                && (other.row().kind().values()
                                                & ask.row().kind().values())
                                        != 0);
    }

    private boolean countsShifts() {
        return even && !lessCosts && proof.shares().stream().allMatch(share -> share.best() % weight == 0);
    }

    long value() {
        return proof.need() - proof.capacity();
    }

    /** What follows "because". */
    String reason() {
        String lines = UnavoidableArgument.lines(
                roster,
                proof.shares().stream().flatMap(share -> share.rules().stream()).toList());
        String held = lines.isEmpty() ? "" : " (" + lines + ")";
        if (!even || (!lessCosts && !countsShifts())) {
            return "the requests" + subject() + " cannot all be met at a lower cost under the workers' rules" + held
                    + ", as a count with weights shows.";
        }
        String asked = "the requests" + subject() + (weight > 0 ? " need " : " have room for ")
                + shifts(proof.need() / weight);
        if (lessCosts) {
            return asked + ", and the workers cannot " + (weight > 0 ? "cover them all" : "keep to that")
                    + " without breaking preferred rules of their own" + held + ".";
        }
        long gap = value() / Math.abs(weight);
        return asked + ", and the workers " + (weight > 0 ? "can cover at most " : "must work at least ")
                + proof.capacity() / weight + held + ". That is " + gap + (weight > 0 ? " short" : " over")
                + (gap == 1 ? ", which" : ", and each")
                + " costs at least " + Words.number(Math.abs(weight)) + ".";
    }

    private String shifts(long count) {
        return roster.shifts().areDeclared() ? Words.count(count, "shift") : Words.count(count, "day") + " of work";
    }

    /** As in " for Early on every Saturday and Sunday". */
    private String subject() {
        List<String> rows =
                proof.asks().stream().map(ask -> label(ask.row())).distinct().toList();
        boolean sameDays =
                proof.asks().size() == rows.size() * days(proof.asks()).size();
        String named = rows.size() > MOST_ROWS_NAMED
                ? " for " + rows.size() + " kinds of shift"
                : rows.equals(List.of("any shift")) ? "" : " for " + Words.series(rows, "and");
        return named + (sameDays ? " " + phrases.on(days(proof.asks())) : " on some days");
    }

    static String label(Requests row) {
        String group = row.groupName();
        return (row.kind().isOn() ? "any shift" : UserText.clipped(row.kind().name(), 30))
                + (group == null ? "" : " of " + UserText.clipped(group, 40));
    }

    private DaySet days(List<UnavoidableCost.Ask> asks) {
        BitSet days = new BitSet();
        asks.forEach(ask -> days.set(ask.day()));
        return DaySet.copyOf(days);
    }

    /** Both sums, term by term. */
    List<Part> working() {
        long need = proof.need() / unit;
        long capacity = proof.capacity() / unit;
        if (countsShifts()) {
            String size = Words.number(Math.abs(weight));
            return List.of(
                    new Part.Sum(
                            "The requests " + (weight > 0 ? "need " : "have room for ") + shifts(need) + ":",
                            asked(),
                            ""),
                    new Part.Sum(
                            "Of these, the workers " + (weight > 0 ? "can cover at most:" : "must work at least:"),
                            given(),
                            "That makes " + capacity + ", which is " + Math.abs(need - capacity)
                                    + (weight > 0 ? " short" : " over") + ". Each costs at least " + size
                                    + ", where it is allowed at all: " + Math.abs(need - capacity) + " x " + size
                                    + " = "
                                    + Words.number(value()) + "."));
        }
        return List.of(
                new Part.Sum(
                        "Give a worker points for each of these shifts. Missing a request by one costs at least as much as "
                                + "its points, where it is allowed at all. Meeting them all scores at least " + need
                                + ":",
                        asked(),
                        ""),
                new Part.Sum(
                        "The workers can score at most"
                                + (lessCosts ? ", after taking off what the preferred rules named here charge:" : ":"),
                        given(),
                        "That makes " + capacity + ". The difference of " + Words.number(value())
                                + " is paid for missed requests" + (lessCosts ? " or for those rules." : ".")));
    }

    private List<Part.Term> asked() {
        Map<Map.Entry<Requests, Long>, List<UnavoidableCost.Ask>> alike = new LinkedHashMap<>();
        proof.asks()
                .forEach(ask -> alike.computeIfAbsent(Map.entry(ask.row(), ask.weight()), first -> new ArrayList<>())
                        .add(ask));
        List<Part.Term> terms = new ArrayList<>();
        alike.forEach((key, asks) -> {
            Map<Integer, Integer> times = new TreeMap<>(Comparator.reverseOrder());
            asks.forEach(ask -> times.merge(ask.asked(), 1, Integer::sum));
            long sum = asks.stream().mapToLong(UnavoidableCost.Ask::asked).sum();
            terms.add(new Part.Term(
                    countsShifts()
                            ? Words.count(asks.size(), "day")
                            : (key.getValue() > 0 ? "at least " : "at most ") + sum + " x "
                                    + Words.count(key.getValue(), "point"),
                    sum * key.getValue() / unit,
                    label(key.getKey()) + " " + new DayPhrases(roster.horizon(), roster.days()).on(days(asks)) + ": "
                            + times.entrySet().stream()
                                    .map(each -> Words.count(each.getValue(), "day") + " x " + each.getKey())
                                    .collect(Collectors.joining(" + "))));
        });
        return terms;
    }

    private List<Part.Term> given() {
        Map<Map.Entry<Long, List<String>>, List<Cohort>> alike = new LinkedHashMap<>();
        for (UnavoidableCost.Share share : proof.shares()) {
            List<String> rules = share.rules().stream()
                    .map(rule -> '"' + UserText.clipped(rule.text(), 60) + '"')
                    .toList();
            alike.computeIfAbsent(Map.entry(share.best() / unit, rules), first -> new ArrayList<>())
                    .add(new Cohort(share.worker(), 1, roster.staff().common()));
        }
        boolean ring = roster.edges() == Edges.ROTATING;
        List<Part.Term> terms = new ArrayList<>();
        alike.forEach((key, workers) -> terms.add(new Part.Term(
                (ring ? "1 rotation" : Words.count(workers.size(), "worker")) + " x " + key.getKey(),
                workers.size() * key.getKey(),
                (ring ? "all lines" : WorkerNameList.names(roster, workers, MOST_NAMES))
                        + (key.getValue().isEmpty()
                                ? ", with one shift a day"
                                : ", by " + Words.series(key.getValue(), "and")))));
        return terms;
    }
}
