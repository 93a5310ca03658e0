package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Workers who can give the same for the same reason.
 *
 * @param best as in the certificate, with its sign
 * @param bestLine of the first of them, where the reason does not make the figure plain
 */
record WorkerShare(
        List<Cohort> cohorts,
        long best,
        Reason reason,
        @Nullable Line bestLine) {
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
    static List<WorkerShare> of(CountingProof count) {
        Group group = count.group();
        List<WorkerShare> all = new ArrayList<>();
        for (Certificate.Share share : count.certificate().shares()) {
            if (share.lines() > 0
                    && (group == null || group.members().contains(share.cohort().first()))) {
                all.add(of(count, share));
            }
        }
        return merge(all, share -> List.of(share.best, share.reason.key()));
    }

    private static WorkerShare of(CountingProof count, Certificate.Share share) {
        List<Cohort> cohorts = List.of(share.cohort());
        Certificate.Reasons reasons = share.reasons();
        if (reasons == null) {
            return new WorkerShare(cohorts, share.best(), Reason.UNKNOWN, null);
        }
        WorkerRules rules = share.cohort().rules();
        LimitWords words = new LimitWords(count.roster(), rules, count.phrases());
        List<Limit> limits = reasons.limits();
        boolean inDays = count.reading() != CountingProof.Reading.POINTS;
        WorkerArithmetic arithmetic = count.isRing()
                ? null
                : !count.isOnOff()
                        ? ShiftArithmetic.of(count, share.cohort(), limits)
                        : inDays ? WorkerArithmetic.of(count, rules, limits) : null;
        boolean plain = arithmetic != null && arithmetic.days() == count.shown(share.best());
        boolean onlyFixed = limits.stream().allMatch(LimitWords::isOnSingleDays);
        // One rule about two days needs no example, and a line that gives nothing shows nothing.
        boolean evident = !count.isOnOff()
                && (inDays || count.hasCompany())
                && ((share.best() == 0 && count.reading() == CountingProof.Reading.SHORTAGE)
                        || (!count.isRing()
                                && limits.size() == 1
                                && count.days().size() <= 2));
        List<String> clauses = words.clauses(
                limits,
                day -> (plain || onlyFixed)
                        ? count.days().contains(day)
                        : reasons.window().contains(day));
        return new WorkerShare(
                cohorts,
                share.best(),
                new Reason(clauses, plain && arithmetic != null ? arithmetic.working() : ""),
                plain || onlyFixed || evident ? null : reasons.bestLine());
    }

    /** Joins those that have the same key. A reason that they do not share is lost. */
    static List<WorkerShare> merge(List<WorkerShare> all, Function<WorkerShare, Object> key) {
        Map<Object, List<WorkerShare>> alike = new LinkedHashMap<>();
        all.forEach(share -> alike.computeIfAbsent(key.apply(share), unused -> new ArrayList<>())
                .add(share));
        List<WorkerShare> merged = new ArrayList<>();
        for (List<WorkerShare> same : alike.values()) {
            WorkerShare first = same.get(0);
            boolean shared = same.stream().allMatch(share -> share.reason.key().equals(first.reason.key()));
            List<Cohort> cohorts =
                    same.stream().flatMap(share -> share.cohorts.stream()).toList();
            merged.add(new WorkerShare(
                    cohorts, first.best, shared ? first.reason : Reason.UNKNOWN, shared ? first.bestLine : null));
        }
        merged.sort(Comparator.comparingLong(WorkerShare::count).reversed());
        return merged;
    }

    long count() {
        return WorkerNameList.count(cohorts);
    }

    /** As in "Ada and Ben: each has leave on day 3" and "Ada has leave on day 3". */
    String describe(CountingProof count) {
        String names = WorkerNameList.names(count.roster(), cohorts, count.detail().names);
        List<String> clauses = reason.clauses();
        if (clauses == null) {
            return names + ", by the lines below";
        }
        boolean outside = count.rows().stream()
                .noneMatch(row -> cohorts.stream()
                        .anyMatch(each -> count.weights(row).get(0).points(count.roster(), row, each.first()) != 0));
        String free = outside && !count.isOnOff()
                ? "counts for none of these requests"
                : switch (count.reading()) {
                    case SHORTAGE -> count.countsDaysOn() ? "may work them all" : "may take one on each of these days";
                    case SURPLUS -> count.countsDaysOn() ? "may be off on them all" : "need have none of them";
                    case POINTS ->
                        count.countsDaysOn()
                                ? "is free to work these days or not"
                                : "scores no more, whatever the shifts";
                };
        return names
                + (count() == 1 ? " " : ": each ")
                + (clauses.isEmpty() ? free : Words.clauses(clauses))
                + reason.aside();
    }

    /** The start of a sentence about all the workers of an argument, or all the {@code others}, up to its "so". */
    String because(CountingProof count, boolean others) {
        List<String> clauses = reason.clauses();
        if (clauses == null) {
            return (others ? "The others are bound by the lines below, so " : "Under the lines below, ");
        }
        String group = count.groupName();
        String who = count() == 1
                ? WorkerNameList.names(count.roster(), cohorts, 1)
                : "Everyone" + (others ? " else" : "") + (group == null ? "" : " in " + group);
        return clauses.isEmpty()
                ? "At best, "
                : who + " " + Words.clauses(clauses) + (clauses.size() > 1 ? ". So " : ", so ");
    }
}
