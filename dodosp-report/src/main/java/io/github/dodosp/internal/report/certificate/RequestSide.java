package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The half of a count that adds up the requests: day by day where they are few, else by the number asked for. */
final class RequestSide {
    private static final int MOST_COLUMNS = 14;
    private static final int MOST_ADDED = 7;

    private RequestSide() {}

    static Part of(CountingProof count) {
        if (hasCalendar(count)) {
            return calendar(count, true);
        }
        Part.Sum sum = sum(count);
        if (sum.terms().size() <= count.detail().rows) {
            return sum;
        }
        return isOneTermARow(count, sum)
                ? byRow(count, sum)
                : new Part.Paragraph(sum.lead() + " "
                        + sum.terms().stream()
                                .map(term -> Long.toString(term.value()))
                                .collect(Collectors.joining(" + "))
                        + (count.countsDaysOn() ? "." : ", shift by shift."));
    }

    private static boolean isOneTermARow(CountingProof count, Part.Sum sum) {
        return !count.countsDaysOn()
                && count.reading() != CountingProof.Reading.POINTS
                && sum.terms().size() == count.rows().size();
    }

    /** The sum as a sentence that still names its shifts, and its days if these are the same for all. */
    private static Part byRow(CountingProof count, Part.Sum sum) {
        boolean sameDays = count.certificate().weights().size()
                == count.rows().size() * count.days().size();
        String terms = IntStream.range(0, sum.terms().size())
                .mapToObj(index -> sum.terms().get(index).value() + " "
                        + CountingProof.doing(count.rows().get(index))
                        + (count.rows().get(index).group() == null
                                ? ""
                                : " of " + CountingProof.members(count.rows().get(index))))
                .collect(Collectors.joining(" + "));
        String days = new DayPhrases(count.roster().horizon()).on(count.days());
        return new Part.Paragraph((sameDays ? Words.capital(days) : "Counting some of the days") + ", t"
                + sum.lead().substring(1) + " " + terms + ".");
    }

    private static boolean hasCalendar(CountingProof count) {
        return count.days().size() <= MOST_COLUMNS && count.rows().size() <= count.detail().rows;
    }

    /** Without {@code scored} it shows only what each day asks for. */
    static Part calendar(CountingProof count, boolean scored) {
        List<Integer> days = count.days().stream().boxed().toList();
        boolean points = scored && count.reading() == CountingProof.Reading.POINTS;
        List<Part.Row> rows = new ArrayList<>();
        for (Requests requests : count.rows()) {
            String whose = whose(count, requests);
            String[] least = blanks(days.size());
            String[] most = blanks(days.size());
            String[] worth = blanks(days.size());
            for (Certificate.Weight weight : count.weights(requests)) {
                int column = days.indexOf(weight.day());
                (weight.weight() > 0 ? least : most)[column] = Integer.toString(count.asked(weight));
                worth[column] = signed(weight.weight());
            }
            rows.add(new Part.Row(whose + "at least", List.of(least)));
            rows.add(new Part.Row(whose + "at most", List.of(most)));
            if (points) {
                rows.add(new Part.Row(whose + "points each", List.of(worth)));
            }
        }
        rows.removeIf(row -> row.cells().stream().allMatch(String::isEmpty));
        return new Part.Calendar(days, rows, count.reading() == CountingProof.Reading.POINTS ? "" : total(count));
    }

    /** The need in points, with its working where the calendar shows the days. */
    static String score(CountingProof count) {
        List<Certificate.Weight> weights = new ArrayList<>(count.certificate().weights());
        weights.removeIf(weight -> weight.worker() != null);
        if (!hasCalendar(count) || weights.size() <= 1 || weights.size() > 2 * MOST_COLUMNS) {
            return Long.toString(count.certificate().need());
        }
        weights.sort(Comparator.comparing(weight -> weight.weight() < 0));
        StringBuilder working = new StringBuilder();
        for (Certificate.Weight weight : weights) {
            int size = Math.abs(weight.weight());
            working.append(weight.weight() < 0 ? (working.isEmpty() ? "-" : " - ") : working.isEmpty() ? "" : " + ")
                    .append(count.asked(weight))
                    .append(size > 1 ? "x" + size : "");
        }
        return working + " = " + count.certificate().need();
    }

    private static String total(CountingProof count) {
        long need = count.shown(count.certificate().need());
        return count.reading() == CountingProof.Reading.POINTS
                ? "at least " + Words.count(need, "point")
                : count.units(need);
    }

    private static String whose(CountingProof count, Requests row) {
        String worker = count.accompanied(row);
        String label = CountingProof.label(row) + (worker == null ? "" : " less " + worker);
        return label.isEmpty() ? "" : label + ", ";
    }

    private static Part.Sum sum(CountingProof count) {
        List<Part.Term> terms = new ArrayList<>();
        for (Requests row : count.rows()) {
            // With several shifts, each is one term, so that there are not too many.
            Map<List<Integer>, List<Certificate.Weight>> alike =
                    new TreeMap<>(Comparator.<List<Integer>, Integer>comparing(key -> -key.get(0))
                            .thenComparing(key -> -key.get(1)));
            for (Certificate.Weight weight : count.weights(row)) {
                alike.computeIfAbsent(
                                List.of(
                                        weight.weight(),
                                        count.countsDaysOn() || count.rows().size() == 1 ? count.asked(weight) : 0),
                                unused -> new ArrayList<>())
                        .add(weight);
            }
            alike.values().forEach(same -> terms.add(term(count, row, same)));
        }
        String lead = switch (count.reading()) {
            case SHORTAGE -> "The requests need ";
            case SURPLUS -> "The requests have room for ";
            case POINTS -> "Days x workers x points each come to ";
        };
        return new Part.Sum(lead + total(count) + ":", terms, "");
    }

    private static Part.Term term(CountingProof count, Requests row, List<Certificate.Weight> same) {
        int weight = same.get(0).weight();
        Map<Integer, Integer> times = new TreeMap<>(Comparator.reverseOrder());
        same.forEach(each -> times.merge(count.asked(each), 1, Integer::sum));
        long asked = same.stream().mapToLong(count::asked).sum();
        String side = weight > 0 ? "at least " : "at most ";
        String points = count.reading() == CountingProof.Reading.POINTS ? " x " + signed(weight) : "";
        String which = whose(count, row) + count.phrases().of(CountingProof.daysOf(same));
        if (times.size() == 1) {
            return new Part.Term(
                    Words.count(same.size(), "day") + " x " + side + count.asked(same.get(0)) + points,
                    count.shown(asked * weight),
                    which);
        }
        Stream<String> added = same.size() <= MOST_ADDED
                ? same.stream().map(each -> Integer.toString(count.asked(each)))
                : times.entrySet().stream().map(each -> Words.count(each.getValue(), "day") + " x " + each.getKey());
        return new Part.Term(
                points.isEmpty() ? Words.count(same.size(), "day") : side + asked + points,
                count.shown(asked * weight),
                which + ": " + added.collect(Collectors.joining(" + ")));
    }

    private static String signed(int weight) {
        return (weight > 0 ? "+" : "") + weight;
    }

    private static String[] blanks(int size) {
        String[] cells = new String[size];
        Arrays.fill(cells, "");
        return cells;
    }
}
