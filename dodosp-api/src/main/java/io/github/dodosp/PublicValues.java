package io.github.dodosp;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.EditedRepair;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.ViolationMessage;
import io.github.dodosp.internal.report.certificate.Detail;
import io.github.dodosp.internal.report.certificate.Explanation;
import io.github.dodosp.internal.report.repair.RepairText;
import io.github.dodosp.internal.report.text.ExplanationText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.LowerBound;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Size;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Turns a result into the values of the public API, whose days count from 1. */
final class PublicValues {
    private PublicValues() {}

    static List<RosterDiagnostic> diagnostics(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(each -> new RosterDiagnostic(
                        switch (each.severity()) {
                            case ERROR -> RosterDiagnostic.Severity.ERROR;
                            case WARNING -> RosterDiagnostic.Severity.WARNING;
                        },
                        each.code().word(),
                        each.file(),
                        each.line(),
                        each.column(),
                        each.message()))
                .toList();
    }

    static RosterVerdict verdict(Result result) {
        if (result.answer() instanceof Result.Violated violated) {
            return new RosterVerdict.Violated(violated.breaches().stream()
                    .map(breach -> violation(breach, 0))
                    .toList());
        }
        if (!(result.answer() instanceof Result.Solved solved)) {
            return new RosterVerdict.Invalid();
        }
        if (solved.verdict() instanceof Verdict.Feasible feasible) {
            Costs costs = solved.costs();
            LowerBound bound = solved.outcome().lowerBound();
            return new RosterVerdict.Feasible(
                    new RosterSchedule(solved.roster(), feasible.schedule()),
                    costs == null
                            ? List.of()
                            : costs.items().stream()
                                    .map(item -> violation(item.breach(), item.cost()))
                                    .toList(),
                    costs == null || bound == null ? OptionalLong.empty() : OptionalLong.of(bound.value()),
                    solved.outcome().cutShort());
        }
        if (solved.verdict() instanceof Verdict.Infeasible infeasible) {
            return new RosterVerdict.Infeasible(
                    certificates(solved.outcome(), infeasible.certificate()),
                    solved.repairs().stream()
                            .map(repair -> repair(solved.roster(), repair))
                            .toList(),
                    solved.outcome().cutShort());
        }
        return new RosterVerdict.Undecided();
    }

    private static List<RosterCertificate> certificates(Outcome outcome, Certificate first) {
        List<RosterCertificate> all = new ArrayList<>(List.of(certificate(outcome.roster(), first)));
        outcome.moreCertificates().forEach(more -> all.add(certificate(outcome.roster(), more)));
        Size size = outcome.size();
        if (size != null) {
            Stream.concat(Stream.ofNullable(size.below()), Stream.ofNullable(size.above()))
                    .forEach(refusal -> all.add(certificate(refusal.roster(), refusal.certificate())));
        }
        return all.stream().distinct().toList();
    }

    private static RosterCertificate certificate(Roster roster, Certificate certificate) {
        List<RosterRule> rules =
                certificate.rules().stream().map(PublicValues::rule).toList();
        String text = ExplanationText.of(
                UserText.title(roster) + " has no schedule", roster, Explanation.of(roster, certificate), Detail.FULL);
        if (certificate instanceof Certificate.Counting counting) {
            return new RosterCertificate.Counting(
                    rules,
                    text,
                    counting.weights().stream().map(PublicValues::weight).toList(),
                    counting.need(),
                    counting.capacity());
        }
        return certificate instanceof Certificate.Worker worker
                ? new RosterCertificate.Worker(rules, text, roster.staff().name(worker.worker()))
                : new RosterCertificate.Search(rules, text, ((Certificate.Search) certificate).minimal());
    }

    private static RosterCertificate.Weight weight(Certificate.Weight weight) {
        return new RosterCertificate.Weight(
                weight.day() + 1,
                weight.weight(),
                Optional.ofNullable(weight.shift()),
                Optional.ofNullable(weight.group()),
                Optional.ofNullable(weight.worker()));
    }

    private static RosterRepair repair(Roster roster, EditedRepair repair) {
        return new RosterRepair(
                RepairText.summary(roster, repair.repair()),
                repair.edits().stream()
                        .map(edit -> new RosterRepair.Edit(edit.file(), edit.line(), edit.delete(), edit.insert()))
                        .toList());
    }

    private static RosterViolation violation(ViolationMessage breach, long cost) {
        return new RosterViolation(
                rule(breach.source()),
                Optional.ofNullable(breach.worker()),
                breach.firstDay() + 1,
                breach.lastDay() + 1,
                cost,
                breach.message());
    }

    private static RosterRule rule(SourceRef rule) {
        return new RosterRule(rule.file(), rule.line(), rule.column(), rule.text());
    }
}
