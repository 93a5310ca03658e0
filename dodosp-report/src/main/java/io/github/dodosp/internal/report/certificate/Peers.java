package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Terms;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Workers who can give the same for the same reason.
 *
 * @param best as in the certificate, with its sign
 * @param bestLine of the first of them, where the reason does not make the figure plain
 */
record Peers(
        List<Cohort> cohorts,
        long best,
        Reason reason,
        @Nullable DaySet bestLine) {
    /**
     * Why they can give no more.
     *
     * @param clauses follow a name; null where the certificate does not say, and none where no rule holds them back
     * @param working the step from the clauses to the figure, or empty
     */
    record Reason(@Nullable List<String> clauses, String working) {
        static final Reason UNKNOWN = new Reason(null, "");

        List<Object> key() {
            return List.of(Optional.ofNullable(clauses), working);
        }

        boolean isFree() {
            return clauses != null && clauses.isEmpty();
        }

        String aside() {
            return working.isEmpty() ? "" : " (" + working + ")";
        }
    }

    /** The workers that the argument is about, the largest set first. */
    static List<Peers> of(Count count) {
        String group = count.group();
        Set<Integer> members =
                group == null ? null : count.roster().group(group).orElseThrow().members();
        List<Peers> all = new ArrayList<>();
        for (Certificate.Share share : count.certificate().shares()) {
            if (members == null || members.contains(share.cohort().first())) {
                all.add(of(count, share));
            }
        }
        return merge(all, peers -> List.of(peers.best, peers.reason.key()));
    }

    private static Peers of(Count count, Certificate.Share share) {
        List<Cohort> cohorts = List.of(share.cohort());
        Certificate.Reasons reasons = share.reasons();
        if (reasons == null) {
            return new Peers(cohorts, share.best(), Reason.UNKNOWN, null);
        }
        Terms terms = share.cohort().terms();
        LimitWords words = new LimitWords(count.roster().horizon(), terms);
        List<Limit> limits = reasons.limits();
        boolean inDays = count.reading() != Count.Reading.POINTS && !count.isRing();
        Reckoning reckoning = inDays ? Reckoning.of(count, terms, limits) : null;
        boolean plain = reckoning != null && reckoning.days() == count.shown(share.best());
        boolean onlyFixed = limits.stream().allMatch(Limit.FixedDays.class::isInstance);
        List<String> clauses = words.clauses(
                limits,
                day -> (plain || onlyFixed)
                        ? count.days().contains(day)
                        : reasons.window().contains(day));
        return new Peers(
                cohorts,
                share.best(),
                new Reason(clauses, plain && reckoning != null ? reckoning.working() : ""),
                plain || onlyFixed ? null : reasons.bestLine());
    }

    /** Joins those that have the same key. A reason that they do not share is lost. */
    static List<Peers> merge(List<Peers> all, Function<Peers, Object> key) {
        Map<Object, List<Peers>> alike = new LinkedHashMap<>();
        all.forEach(peers -> alike.computeIfAbsent(key.apply(peers), unused -> new ArrayList<>())
                .add(peers));
        List<Peers> merged = new ArrayList<>();
        for (List<Peers> same : alike.values()) {
            Peers first = same.get(0);
            boolean shared = same.stream().allMatch(peers -> peers.reason.key().equals(first.reason.key()));
            List<Cohort> cohorts =
                    same.stream().flatMap(peers -> peers.cohorts.stream()).toList();
            merged.add(new Peers(cohorts, first.best, shared ? first.reason : Reason.UNKNOWN, first.bestLine));
        }
        merged.sort(Comparator.comparingLong(Peers::count).reversed());
        return merged;
    }

    long count() {
        return People.count(cohorts);
    }

    /** As in "Ada and Ben: each has leave on day 3" and "Ada has leave on day 3". */
    String describe(Count count) {
        String names = People.names(count.roster(), cohorts, 6);
        List<String> clauses = reason.clauses();
        if (clauses == null) {
            return names + ", by the lines below";
        }
        String free = switch (count.reading()) {
            case SHORTAGE -> "may work them all";
            case SURPLUS -> "may be off on them all";
            case POINTS -> "is free to work these days or not";
        };
        return names
                + (count() == 1 ? " " : ": each ")
                + (clauses.isEmpty() ? free : Words.clauses(clauses))
                + reason.aside();
    }

    /** The start of a sentence about all the workers of an argument, or all the {@code others}, up to its "so". */
    String because(Count count, boolean others) {
        List<String> clauses = reason.clauses();
        if (clauses == null) {
            return (others ? "The others are bound by the lines below, so " : "Under the lines below, ");
        }
        String group = count.group();
        String who = count() == 1
                ? People.names(count.roster(), cohorts, 1)
                : "Everyone" + (others ? " else" : "") + (group == null ? "" : " in " + UserText.group(group));
        return clauses.isEmpty()
                ? "At best, "
                : who + " " + Words.clauses(clauses) + (clauses.size() > 1 ? ". So " : ", so ");
    }
}
