package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A counting certificate together with how its sums are read. */
final class CountingProof {
    /** Weights of 1 on one row of requests count days of work. So do weights of -1, with the signs turned. */
    enum Reading {
        SHORTAGE,
        SURPLUS,
        POINTS
    }

    private final Roster roster;
    private final Certificate.Counting certificate;
    private final List<@Nullable String> rows = new ArrayList<>();
    private final Reading reading;
    private final DaySet days;
    private final DayPhrases phrases;
    private final Map<List<Boolean>, int[]> weightsByMembership = new HashMap<>();

    CountingProof(Roster roster, Certificate.Counting certificate) {
        this.roster = roster;
        this.certificate = certificate;
        for (Certificate.Weight weight : certificate.weights()) {
            if (!rows.contains(weight.group())) {
                rows.add(weight.group());
            }
        }
        reading = allWeigh(1) ? Reading.SHORTAGE : allWeigh(-1) ? Reading.SURPLUS : Reading.POINTS;
        days = daysOf(certificate.weights());
        phrases = new DayPhrases(roster.horizon());
    }

    private boolean allWeigh(int value) {
        return rows.size() == 1 && certificate.weights().stream().allMatch(weight -> weight.weight() == value);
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

    /** The groups whose requests have weights, with null for the plain ones. */
    List<@Nullable String> rows() {
        return rows;
    }

    /** The group that the whole argument is about, if there is one. */
    @Nullable
    String group() {
        return rows.size() == 1 ? rows.get(0) : null;
    }

    /** The workers that the argument is about. */
    int workers() {
        return roster.workers(group());
    }

    /** As in "7 workers" and "the 3 workers of seniors". */
    String staff() {
        String group = group();
        String count = Words.count(workers(), "worker");
        return group == null ? count : "the " + count + " of " + UserText.group(group);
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
        Range range = roster.requests(weight.group()).range(weight.day());
        return weight.weight() > 0 ? range.min() : Math.min(range.max(), roster.workers(weight.group()));
    }

    /** As in "1 short of 36" and "2 more than 4". */
    String gap() {
        return (certificate.need() - certificate.granted())
                + (reading == Reading.SURPLUS ? " more than " : " short of ")
                + shown(certificate.need());
    }

    /** What each day on is worth for the workers of a cohort. */
    int[] weights(Cohort cohort) {
        List<Boolean> membership = new ArrayList<>();
        for (String row : rows) {
            membership.add(
                    row == null || roster.group(row).orElseThrow().members().contains(cohort.first()));
        }
        return weightsByMembership.computeIfAbsent(membership, key -> {
            int[] weights = new int[roster.days()];
            for (Certificate.Weight weight : certificate.weights()) {
                weights[weight.day()] += key.get(rows.indexOf(weight.group())) ? weight.weight() : 0;
            }
            return weights;
        });
    }
}
