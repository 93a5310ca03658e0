package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;

/** One worker must work more of some shifts than the others of a group, with whom that worker has to be, can. */
final class CompanyArgument {
    private static final int MOST_SHIFTS = 6;

    private CompanyArgument() {}

    /** Empty unless all weights are 1, and on one worker's one rule {@code with}. */
    static Optional<Argument> of(CountingProof count, List<WorkerShare> shares) {
        List<Certificate.Weight> weights = count.certificate().weights();
        Certificate.Weight first = weights.get(0);
        String worker = first.worker();
        if (worker == null
                || weights.stream()
                        .anyMatch(each -> each.weight() != 1
                                || !worker.equals(each.worker())
                                || !Objects.equals(first.group(), each.group()))) {
            return Optional.empty();
        }
        int own = count.roster().staff().indexOf(worker);
        Requests row = count.row(first);
        WorkerShare needy = among(shares, each -> each == own).get(0);
        List<WorkerShare> others = among(shares, row::counts);
        String name = UserText.worker(count.roster(), own);
        String group = CountingProof.members(row);
        long least = -needy.best();
        long most =
                others.stream().mapToLong(each -> each.best() * each.count()).sum();
        String which = weights.size() == 1 ? "it" : "at least " + least + " of them";
        List<Part> parts = new ArrayList<>();
        String company = "works only with someone of " + withMembers(count, row) + ".";
        boolean fixed =
                List.of("must work " + shifts(count)).equals(needy.reason().clauses());
        parts.add(new Part.Paragraph(
                fixed
                        ? name + " must work " + shifts(count) + ", and " + company
                        : name + " " + company + " Take " + shifts(count) + ". " + needy.because(count, false) + name
                                + " works " + which + "."));
        if (others.isEmpty()) {
            parts.add(new Part.Paragraph("But the group has nobody else in it."));
        } else if (most == 0) {
            parts.add(new Part.Items(
                    "But nobody else of the group can work " + (weights.size() == 1 ? "it:" : "any of them:"),
                    WorkerSide.fewEnough(count, others).stream()
                            .map(each -> each.describe(count))
                            .toList()));
        } else {
            parts.add(new Part.Sum(
                    "But the others of the group can work at most:",
                    WorkerSide.terms(count, WorkerSide.fewEnough(count, others)),
                    "That makes " + most + ", which is " + (least - most) + " short of " + least + "."));
        }
        return Optional.of(new Argument(
                name + " needs someone of " + group + " on the same shift, and cannot "
                        + (count.days().size() == 1
                                ? "have that " + count.phrases().on(count.days())
                                : "always have that")
                        + ".",
                parts));
    }

    /** What the general argument has to say of its rows for {@code with}. */
    static String scoring(CountingProof count) {
        return count.rows().stream()
                .filter(row -> count.accompanied(row) != null)
                .findFirst()
                .map(
                        row -> count.accompanied(row) + " works only with someone of " + withMembers(count, row)
                                + ", so the others of the group on a shift, less " + count.accompanied(row)
                                + ", are at least 0. In such a row the others get the points, and the one who needs them loses as many. ")
                .orElse("");
    }

    /** The group's name, and who is in it. No quoted line shows that. */
    private static String withMembers(CountingProof count, Requests row) {
        List<Cohort> others = count.roster().staff().cohorts().stream()
                .filter(cohort -> row.counts(cohort.first()))
                .toList();
        return CountingProof.members(row)
                + (others.isEmpty()
                        ? ""
                        : " (that is, with " + WorkerNameList.anyOf(count.roster(), others, count.detail().names)
                                + ")");
    }

    private static String shifts(CountingProof count) {
        if (count.countsDaysOn()) {
            return count.phrases().of(count.days());
        }
        if (count.rows().size() == count.roster().shifts().declared().size()
                && count.certificate().weights().size()
                        == count.rows().size() * count.days().size()
                && count.rows().size() > 1) {
            return "all the shifts " + count.phrases().on(count.days());
        }
        return count.rows().size() > MOST_SHIFTS && count.detail() == Detail.BAREST
                ? Words.count(count.certificate().weights().size(), "shift") + " "
                        + count.phrases().on(count.days())
                : Words.clauses(count.rows().stream()
                        .map(row -> UserText.clipped(row.kind().name(), 30) + " "
                                + count.phrases().on(CountingProof.daysOf(count.weights(row))))
                        .toList());
    }

    private static List<WorkerShare> among(List<WorkerShare> shares, IntPredicate workers) {
        return shares.stream()
                .map(share -> new WorkerShare(
                        share.cohorts().stream()
                                .filter(cohort -> workers.test(cohort.first()))
                                .toList(),
                        share.best(),
                        share.reason(),
                        share.bestLine()))
                .filter(share -> share.count() > 0)
                .toList();
    }
}
