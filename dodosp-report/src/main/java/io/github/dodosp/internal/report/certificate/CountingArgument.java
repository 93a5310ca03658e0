package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Words any counting certificate as two sums: what the requests ask for, and what the workers can give. */
final class CountingArgument {
    private static final int MOST_NAMED = 10;

    /** How the sums are read. Too much work has only weights of -1, so it is told with the signs turned. */
    private enum Unit {
        TOO_LITTLE_WORK,
        TOO_MUCH_WORK,
        POINTS
    }

    private final Roster roster;
    private final Certificate.Counting certificate;
    private final Unit unit;
    private final int sign;

    CountingArgument(Roster roster, Certificate.Counting certificate) {
        this.roster = roster;
        this.certificate = certificate;
        this.unit = allWeigh(certificate, 1)
                ? Unit.TOO_LITTLE_WORK
                : allWeigh(certificate, -1) ? Unit.TOO_MUCH_WORK : Unit.POINTS;
        this.sign = unit == Unit.TOO_MUCH_WORK ? -1 : 1;
    }

    private static boolean allWeigh(Certificate.Counting certificate, int weight) {
        return certificate.weights().stream().allMatch(each -> each.weight() == weight);
    }

    Argument tell() {
        String staff = Words.count(roster.workers(), "worker");
        long need = sign * certificate.need();
        long capacity = sign * certificate.granted();
        long gap = certificate.need() - certificate.granted();
        return switch (unit) {
            case TOO_LITTLE_WORK ->
                argument(
                        "the requests need more work than " + staff + " can give.",
                        "The requests need at least " + Words.count(need, "day") + " of work:",
                        "On those days, the rules let the workers give at most " + capacity + ":",
                        capacity + " is " + gap + " short of " + need);
            case TOO_MUCH_WORK ->
                argument(
                        "the requests allow less work than " + staff + " must do.",
                        "The requests allow at most " + Words.count(need, "day") + " of work:",
                        "On those days, the rules make the workers do at least " + capacity + ":",
                        capacity + " is " + gap + " more than " + need);
            case POINTS ->
                argument(
                        staff + " cannot meet the requests of "
                                + Words.count(certificate.weights().size(), "day") + " together.",
                        "Let each worker on duty score the points given here, and none on other days.\n"
                                + "  A schedule that meets the requests scores at least " + need + ":",
                        "The rules let the workers score at most " + capacity + ":",
                        capacity + " is " + gap + " short of " + need);
        };
    }

    private Argument argument(String sentence, String requests, String workers, String shortfall) {
        return new Argument(
                place(),
                sentence,
                "  " + requests + "\n" + requestRows() + "  " + workers + "\n" + workerRows() + "  " + shortfall
                        + ". This follows from:\n");
    }

    /** The cited request that covers the most days of the proof. */
    private Rule place() {
        Map<Rule, Integer> days = new TreeMap<>();
        for (Certificate.Weight weight : certificate.weights()) {
            Bound request = roster.requests().at(weight.day());
            if (request != null) {
                days.merge(request.rule(), 1, Integer::sum);
            }
        }
        Rule place = roster.staff().rule();
        int most = 0;
        for (Rule rule : certificate.rules()) {
            if (days.getOrDefault(rule, 0) > most) {
                place = rule;
                most = days.getOrDefault(rule, 0);
            }
        }
        return place;
    }

    /** A row for each pair of a weight and a number asked for. */
    private String requestRows() {
        Map<List<Integer>, BitSet> rows = new LinkedHashMap<>();
        for (Certificate.Weight weight : certificate.weights()) {
            Range range = roster.requests().range(weight.day());
            int asked = weight.weight() > 0 ? range.min() : Math.min(range.max(), roster.workers());
            rows.computeIfAbsent(List.of(weight.weight(), asked), key -> new BitSet())
                    .set(weight.day());
        }
        DayNames names = new DayNames(roster.horizon());
        Sum sum = new Sum("day");
        rows.forEach((key, days) -> {
            int weight = key.get(0);
            long asked = key.get(1);
            String factors = (weight > 0 ? "at least " : "at most ") + asked + " on duty"
                    + (unit == Unit.POINTS ? " x " + Words.count(weight, "point") : "");
            sum.add(
                    days.cardinality(),
                    factors,
                    asked * days.cardinality() * weight * sign,
                    names.stretches(days, MOST_NAMED));
        });
        return sum.text();
    }

    /** A row for the workers who can give the same. */
    private String workerRows() {
        Map<Long, List<Cohort>> rows = new LinkedHashMap<>();
        for (Certificate.Share share : certificate.shares()) {
            rows.computeIfAbsent(sign * share.best(), key -> new ArrayList<>()).add(share.cohort());
        }
        Sum sum = new Sum("worker");
        rows.forEach((each, cohorts) -> {
            long count = cohorts.stream().mapToLong(Cohort::count).sum();
            String factor = Words.count(each, unit == Unit.POINTS ? "point" : "day");
            sum.add(count, factor, count * each, names(cohorts, count));
        });
        return sum.text();
    }

    private List<String> names(List<Cohort> cohorts, long count) {
        if (count == roster.workers() && count > 1) {
            return List.of("everyone");
        }
        List<String> names = new ArrayList<>();
        for (Cohort cohort : cohorts) {
            for (int i = 0; i < cohort.count() && names.size() < MOST_NAMED; i++) {
                names.add(UserText.worker(roster, cohort.first() + i));
            }
        }
        if (names.size() < count) {
            names.add("and " + (count - names.size()) + " more");
        }
        return names;
    }
}
