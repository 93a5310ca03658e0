package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The half of a count that adds up the requests: day by day where they are few, else by the number asked for. */
final class RequestSide {
    private static final int MOST_COLUMNS = 14;
    private static final int MOST_TERMS = 12;

    private RequestSide() {}

    static Part of(CountingProof count) {
        return count.days().size() <= MOST_COLUMNS ? calendar(count, true) : sum(count);
    }

    /** Without {@code scored} it shows only what each day asks for. */
    static Part calendar(CountingProof count, boolean scored) {
        List<Integer> days = count.days().stream().boxed().toList();
        boolean points = scored && count.reading() == CountingProof.Reading.POINTS;
        List<Part.Row> rows = new ArrayList<>();
        for (String group : count.rows()) {
            String whose = group == null ? "" : UserText.group(group) + ", ";
            String[] least = blanks(days.size());
            String[] most = blanks(days.size());
            String[] worth = blanks(days.size());
            for (Certificate.Weight weight : count.certificate().weights()) {
                if (Objects.equals(weight.group(), group)) {
                    int column = days.indexOf(weight.day());
                    (weight.weight() > 0 ? least : most)[column] = Integer.toString(count.asked(weight));
                    worth[column] = signed(weight.weight());
                }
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
        if (count.days().size() > MOST_COLUMNS || weights.size() == 1) {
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
                : Words.count(need, "day") + " of work";
    }

    private static Part sum(CountingProof count) {
        Map<List<Integer>, List<Certificate.Weight>> alike =
                new TreeMap<>(Comparator.<List<Integer>, Integer>comparing(key -> key.get(0))
                        .thenComparing(key -> -key.get(1))
                        .thenComparing(key -> -key.get(2)));
        for (Certificate.Weight weight : count.certificate().weights()) {
            List<Integer> key = List.of(count.rows().indexOf(weight.group()), weight.weight(), count.asked(weight));
            alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(weight);
        }
        boolean points = count.reading() == CountingProof.Reading.POINTS;
        List<Part.Term> terms = new ArrayList<>();
        long restDays = 0;
        long rest = 0;
        for (List<Certificate.Weight> same : alike.values()) {
            Certificate.Weight weight = same.get(0);
            long value = count.shown((long) same.size() * count.asked(weight) * weight.weight());
            if (terms.size() >= MOST_TERMS && alike.size() > MOST_TERMS + 1) {
                restDays += same.size();
                rest += value;
                continue;
            }
            String group = weight.group();
            String factors = Words.count(same.size(), "day") + " x " + (weight.weight() > 0 ? "at least " : "at most ")
                    + count.asked(weight) + (points ? " x " + signed(weight.weight()) : "");
            String whose = group == null ? "" : UserText.group(group) + ", ";
            terms.add(new Part.Term(factors, value, whose + count.phrases().of(CountingProof.daysOf(same))));
        }
        if (restDays > 0) {
            terms.add(new Part.Term(Words.count(restDays, "more request"), rest, ""));
        }
        String lead = switch (count.reading()) {
            case SHORTAGE -> "The requests need ";
            case SURPLUS -> "The requests have room for ";
            case POINTS -> "Days x workers x points each come to ";
        };
        return new Part.Sum(lead + total(count) + ":", terms, "");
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
