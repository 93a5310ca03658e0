package io.github.dodosp.internal.lsp.diagnostics;

import io.github.dodosp.internal.lsp.workspace.Places;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.ViolationMessage;
import io.github.dodosp.internal.report.text.CostText;
import io.github.dodosp.internal.report.text.UndecidedText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** Marks a verdict. Its code is the {@code status} of the JSON result. */
final class VerdictMarkers {

    private static final int BREACHES_SHOWN = 5;

    private VerdictMarkers() {}

    /** For a search that takes long enough to be noticed. */
    static Marker deciding(Places places) {
        return Marker.at(places.heading(), DiagnosticSeverity.Hint, "deciding", "Looking for a schedule.");
    }

    /** None if the input is bad. */
    static List<Marker> of(Result result, Snapshot snapshot, Places places) {
        if (result.answer() instanceof Result.Violated violated) {
            return violated(violated, snapshot, places);
        }
        if (!(result.answer() instanceof Result.Solved solved)) {
            return List.of();
        }
        if (solved.verdict() instanceof Verdict.Infeasible infeasible) {
            return new CertificateMarkers(solved, infeasible.certificate(), snapshot, places).markers();
        }
        if (solved.verdict() instanceof Verdict.Undecided undecided) {
            String message = "Undecided: " + UndecidedText.headline(solved.outcome()) + "\n"
                    + String.join("\n", UndecidedText.sentences(solved.outcome(), undecided));
            return List.of(
                    Marker.at(places.heading(), DiagnosticSeverity.Warning, Status.UNDECIDED.word(), message.strip()));
        }
        return List.of(Marker.at(places.heading(), DiagnosticSeverity.Hint, Status.FEASIBLE.word(), feasible(solved)));
    }

    private static String feasible(Result.Solved solved) {
        Roster roster = solved.roster();
        Costs costs = solved.costs();
        if (solved.commitment() != null) {
            return "The committed schedule holds." + (costs == null ? "" : " " + CostText.headline(costs));
        }
        boolean fewest = solved.outcome().size() != null && roster.workers() > 1;
        return "There is a schedule for " + Words.count(roster.workers(), "worker") + (fewest ? ", and no fewer," : "")
                + " over " + Words.count(roster.days(), "day") + ".";
    }

    /** An error on each rule that the committed schedule breaks, with the rows that break it as related places. */
    private static List<Marker> violated(Result.Violated violated, Snapshot snapshot, Places places) {
        Map<SourceRef, List<ViolationMessage>> byRule = new TreeMap<>();
        violated.breaches()
                .forEach(breach -> byRule.computeIfAbsent(breach.source(), first -> new ArrayList<>())
                        .add(breach));
        String advice = "To mend it with the fewest changes, run `dodosp update "
                + (violated.from().isEmpty() ? "" : "--from " + violated.from() + " ")
                + UserText.printable(snapshot.name()) + "`.";
        List<Marker> markers = new ArrayList<>();
        byRule.forEach((rule, breaches) -> {
            StringJoiner message = new StringJoiner("\n");
            message.add("The committed schedule breaks this rule: "
                    + breaches.get(0).message());
            breaches.stream().limit(BREACHES_SHOWN).skip(1).forEach(breach -> message.add(breach.message()));
            if (breaches.size() > BREACHES_SHOWN) {
                message.add("And " + Words.count(breaches.size() - BREACHES_SHOWN, "more place") + ".");
            }
            message.add(advice);
            Places.Place place = places.of(rule);
            List<DiagnosticRelatedInformation> rows = rows(breaches, violated, places);
            markers.add(error(place, message.toString()).withRelated(rows));
            if (!place.document().equals(snapshot.spec())) {
                rows.add(0, new DiagnosticRelatedInformation(place.location(), UserText.clipped(rule.text(), 80)));
                markers.add(error(places.whereNamed(rule.file()), message.toString())
                        .withRelated(rows));
            }
        });
        return markers;
    }

    private static List<DiagnosticRelatedInformation> rows(
            List<ViolationMessage> breaches, Result.Violated violated, Places places) {
        List<DiagnosticRelatedInformation> rows = new ArrayList<>();
        for (ViolationMessage breach : breaches.subList(0, Math.min(breaches.size(), Marker.MOST_RELATED))) {
            String worker = breach.worker();
            CommittedSchedule.Row row = worker == null
                    ? null
                    : violated.plan().rows().get(violated.roster().staff().indexOf(worker));
            SourceRef source = row == null ? new SourceRef(violated.lock(), 1, 1, "") : row.source();
            rows.add(new DiagnosticRelatedInformation(places.of(source).location(), breach.message()));
        }
        return rows;
    }

    private static Marker error(Places.Place place, String message) {
        return Marker.at(place, DiagnosticSeverity.Error, Status.VIOLATED.word(), message);
    }
}
