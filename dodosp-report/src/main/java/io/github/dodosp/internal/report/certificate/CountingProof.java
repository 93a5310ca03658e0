package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A counting certificate together with how its sums are read. */
final class CountingProof {
    /** Weights of 1 count days of work or shifts, where no cell counts twice. So do weights of -1, with the signs turned. */
    enum Reading {
        SHORTAGE,
        SURPLUS,
        POINTS
    }

    private final Roster roster;
    private final Certificate.Counting certificate;
    private final Detail detail;
    private final boolean onOff;
    private final Map<Requests, List<Certificate.Weight>> byRow = new LinkedHashMap<>();
    private final Map<Certificate.Weight, Requests> rowOf = new HashMap<>();
    private final Reading reading;
    private final DaySet days;
    private final DayPhrases phrases;

    CountingProof(Roster roster, Certificate.Counting certificate, Detail detail) {
        this.roster = roster;
        this.certificate = certificate;
        this.detail = detail;
        onOff = OnOffRules.fit(roster);
        Map<Certificate.Weight, Requests> named = new HashMap<>();
        for (Certificate.Weight weight : certificate.weights()) {
            Requests row = named.computeIfAbsent(
                    new Certificate.Weight(0, 1, weight.group(), weight.shift(), weight.worker()),
                    first -> weight.row(roster).orElseThrow());
            rowOf.put(weight, row);
            byRow.computeIfAbsent(row, first -> new ArrayList<>()).add(weight);
        }
        reading = allWeigh(1) ? Reading.SHORTAGE : allWeigh(-1) ? Reading.SURPLUS : Reading.POINTS;
        days = daysOf(certificate.weights());
        phrases = new DayPhrases(roster.horizon(), detail.stretches);
    }

    private boolean allWeigh(int value) {
        if (certificate.weights().stream().anyMatch(weight -> weight.weight() != value || weight.worker() != null)) {
            return false;
        }
        List<Requests> rows = rows();
        for (Requests row : rows) {
            for (Requests other : rows.subList(0, rows.indexOf(row))) {
                if (onOff || row.kind().isOff() != other.kind().isOff() || overlap(row, other)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether one cell can count for weighted requests of both rows. */
    private boolean overlap(Requests one, Requests other) {
        Group first = one.group();
        Group second = other.group();
        return (one.kind().values() & other.kind().values()) != 0
                && (first == null || second == null || !Collections.disjoint(first.members(), second.members()))
                && daysOf(weights(one)).stream().anyMatch(daysOf(weights(other))::contains);
    }

    static DaySet daysOf(List<Certificate.Weight> weights) {
        BitSet days = new BitSet();
        weights.forEach(weight -> days.set(weight.day()));
        return DaySet.copyOf(days);
    }

    Roster roster() {
        return roster;
    }

    Certificate.Counting certificate() {
        return certificate;
    }

    Reading reading() {
        return reading;
    }

    DaySet days() {
        return days;
    }

    DayPhrases phrases() {
        return phrases;
    }

    Detail detail() {
        return detail;
    }

    /** Whether the roster has only days on and off, and the basic bounds. */
    boolean isOnOff() {
        return onOff;
    }

    /** The rows of requests that have weights. */
    List<Requests> rows() {
        return List.copyOf(byRow.keySet());
    }

    List<Certificate.Weight> weights(Requests row) {
        return byRow.getOrDefault(row, List.of());
    }

    Requests row(Certificate.Weight weight) {
        return Objects.requireNonNull(rowOf.get(weight));
    }

    /** The worker whose rule {@code with} a row stands for, or null for a row of requests. */
    @Nullable
    String accompanied(Requests row) {
        String worker = weights(row).get(0).worker();
        return worker == null ? null : UserText.clipped(worker, 40);
    }

    boolean hasCompany() {
        return certificate.weights().stream().anyMatch(weight -> weight.worker() != null);
    }

    /** Whether every row counts all who are on duty, and no single shift. */
    boolean countsDaysOn() {
        return byRow.keySet().stream().allMatch(row -> row.kind().isOn());
    }

    boolean countsDaysOff() {
        return byRow.keySet().stream().allMatch(row -> row.kind().isOff());
    }

    /** What the weights of 1 count. */
    String units() {
        return countsDaysOff() ? "days off" : countsDaysOn() ? "days of work" : "shifts";
    }

    String units(long number) {
        return number + " " + (Math.abs(number) == 1 ? units().replaceFirst("s\\b", "") : units());
    }

    /** As in "Night" and "Night of seniors". It is empty for the plain requests. */
    static String label(Requests row) {
        String kind = row.kind().isOn() ? "" : UserText.clipped(row.kind().name(), 30);
        return row.group() == null ? kind : kind + (kind.isEmpty() ? "" : " of ") + members(row);
    }

    /** As in "on duty", "on Night" and "off". */
    static String doing(Requests row) {
        return row.kind().isOn()
                ? "on duty"
                : row.kind().isOff()
                        ? "off"
                        : "on " + UserText.clipped(row.kind().name(), 30);
    }

    /** The group of a row that has one. That of an {@code apart} is its workers' names. */
    static String members(Requests row) {
        String name = Objects.requireNonNull(row.groupName());
        return row.origin() == Requests.Origin.APART ? UserText.clipped(name, 40) : UserText.group(name);
    }

    /** The group that the whole argument is about, if there is one. */
    @Nullable
    Group group() {
        Group first = rows().get(0).group();
        return !hasCompany() && byRow.keySet().stream().allMatch(row -> Objects.equals(row.group(), first))
                ? first
                : null;
    }

    /** Its name, as {@link #members} gives it. */
    @Nullable
    String groupName() {
        return group() == null ? null : members(rows().get(0));
    }

    /** The workers that the argument is about. */
    int workers() {
        return group() == null ? roster.workers() : roster.workers(rows().get(0));
    }

    /** As in "7 workers" and "the 3 workers of seniors". */
    String staff() {
        String group = groupName();
        String count = Words.count(workers(), "worker");
        return group == null ? count : "the " + count + " of " + group;
    }

    /** Whether the one share is that of a whole rotation. */
    boolean isRing() {
        return roster.workers() > 1 && roster.edgesKeeping(certificate.rules()::contains) == Edges.ROTATING;
    }

    /** A figure of the certificate's as it is shown. */
    long shown(long figure) {
        return reading == Reading.SURPLUS ? -figure : figure;
    }

    /** The end of its request that a weight stands on. */
    int asked(Certificate.Weight weight) {
        return weight.asked(roster, row(weight));
    }

    /** As in "1 short of 36" and "2 more than 4". */
    String gap() {
        return (certificate.need() - certificate.granted())
                + (reading == Reading.SURPLUS ? " more than " : " short of ")
                + shown(certificate.need());
    }

    /** By day and value, what a worker of a cohort scores. */
    int[][] points(Cohort cohort) {
        int[][] points = new int[roster.days()][roster.shifts().values()];
        rowOf.forEach((weight, row) -> {
            for (int value = 0; value < points[0].length; value++) {
                points[weight.day()][value] +=
                        row.kind().contains(value) ? weight.points(roster, row, cohort.first()) : 0;
            }
        });
        return points;
    }

    /** The minutes for which a shift gets one point, if every weight follows its shift's length; else 0. */
    int minutesPerPoint() {
        Set<Integer> each = new HashSet<>();
        rowOf.forEach((weight, row) -> {
            long values = row.kind().values();
            int minutes = Long.bitCount(values) == 1 ? roster.shifts().minutes(Long.numberOfTrailingZeros(values)) : 0;
            each.add(weight.weight() > 0 && minutes % weight.weight() == 0 ? minutes / weight.weight() : 0);
        });
        return each.size() == 1 && (group() != null || rows().stream().allMatch(row -> row.group() == null))
                ? each.iterator().next()
                : 0;
    }
}
