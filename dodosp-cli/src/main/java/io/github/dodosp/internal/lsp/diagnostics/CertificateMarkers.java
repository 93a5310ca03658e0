package io.github.dodosp.internal.lsp.diagnostics;

import io.github.dodosp.internal.lsp.workspace.Places;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.certificate.Detail;
import io.github.dodosp.internal.report.certificate.Explanation;
import io.github.dodosp.internal.report.repair.RepairText;
import io.github.dodosp.internal.report.text.ExplanationText;
import io.github.dodosp.internal.report.text.SizeText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Size;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;

/**
 * Marks the proofs that there is no schedule. Each line that one cites gets an error, with the others as related places and
 * with every repair as a quick fix. One line of the spec also has the argument.
 */
final class CertificateMarkers {

    private static final int MOST_MARKED = 200;
    private static final int MOST_LINES = 24;

    /** A certificate for this roster, and the words that lead into its headline. */
    private record Conflict(String lead, Roster roster, Certificate certificate) {}

    private final Snapshot snapshot;
    private final Places places;
    private final Result.Solved solved;
    private final List<Conflict> conflicts;

    CertificateMarkers(Result.Solved solved, Certificate first, Snapshot snapshot, Places places) {
        this.snapshot = snapshot;
        this.places = places;
        this.solved = solved;
        conflicts = conflicts(solved.outcome(), first);
    }

    private static List<Conflict> conflicts(Outcome outcome, Certificate first) {
        Size size = outcome.size();
        if (size != null && (size.below() != null || size.above() != null)) {
            return Stream.of(size.below(), size.above())
                    .filter(Objects::nonNull)
                    .map(refusal -> new Conflict(
                            "No schedule for any number of workers; " + SizeText.lead(refusal),
                            refusal.roster(),
                            refusal.certificate()))
                    .toList();
        }
        List<Certificate> all = new ArrayList<>(List.of(first));
        all.addAll(outcome.moreCertificates());
        List<Conflict> conflicts = new ArrayList<>();
        for (Certificate certificate : all) {
            String which = all.size() == 1 ? "" : " (conflict " + (conflicts.size() + 1) + " of " + all.size() + ")";
            conflicts.add(new Conflict("No schedule" + which, outcome.roster(), certificate));
        }
        return conflicts;
    }

    /** For a proof that has not been shortened yet, and so may cite every line: one error that says no more than the verdict. */
    static Marker provisional(Places places) {
        return error(places.heading(), "No schedule. Looking for a short proof.");
    }

    List<Marker> beforeRepairs() {
        return markers(conflicts.get(0), "\n\n  Looking for more conflicts, and for repairs.");
    }

    List<Marker> markers() {
        List<QuickFix> repairs = solved.repairs().stream()
                .map(repair -> QuickFix.of(
                        Words.capital(RepairText.summary(solved.roster(), repair.repair())), repair, snapshot))
                .toList();
        List<Marker> markers = new ArrayList<>();
        for (Conflict conflict : conflicts) {
            markers(conflict, markers.isEmpty() ? afterFirst() : "")
                    .forEach(marker -> markers.add(marker.withFixes(repairs)));
        }
        return markers;
    }

    private String afterFirst() {
        Outcome outcome = solved.outcome();
        return (outcome.repairs().isEmpty() ? "" : "\n\n" + RepairText.list(outcome.roster(), outcome.repairs()))
                + (outcome.cutShort() ? "\n\n  The time limit ended the search for a shorter proof and repairs." : "");
    }

    private List<Marker> markers(Conflict conflict, String ending) {
        Explanation explanation = Explanation.of(conflict.roster(), conflict.certificate(), Detail.TRIMMED);
        String argument = argument(conflict.roster(), explanation, Detail.TRIMMED);
        if (argument.lines().count() > MOST_LINES) {
            explanation = Explanation.of(conflict.roster(), conflict.certificate(), Detail.BRIEF);
            argument = argument(conflict.roster(), explanation, Detail.BRIEF);
        }
        Map<Places.Place, SourceRef> cited = cited(explanation.place(), conflict.certificate());
        String headline = conflict.lead() + ": " + explanation.headline();
        List<Marker> markers = new ArrayList<>();
        for (Places.Place place : cited.keySet().stream().limit(MOST_MARKED).toList()) {
            String message = markers.isEmpty() ? headline + argument + ending : headline;
            markers.add(error(place, message)
                    .withRelated(cited.entrySet().stream()
                            .filter(other -> !other.getKey().equals(place))
                            .limit(Marker.MOST_RELATED)
                            .map(other -> new DiagnosticRelatedInformation(
                                    other.getKey().location(),
                                    UserText.clipped(other.getValue().text(), 80)))
                            .toList()));
        }
        return markers;
    }

    /** The main place first, then the spec's other lines, then the tables' rows. The first is always in the spec. */
    private Map<Places.Place, SourceRef> cited(SourceRef main, Certificate certificate) {
        List<SourceRef> rules =
                Stream.concat(Stream.of(main), certificate.rules().stream()).toList();
        Map<Places.Place, SourceRef> cited = new LinkedHashMap<>();
        rules.stream()
                .filter(rule -> rule.file().equals(snapshot.name()))
                .forEach(rule -> cited.putIfAbsent(places.of(rule), rule));
        if (cited.isEmpty()) {
            cited.put(places.whereNamed(main.file()), main);
        }
        rules.forEach(rule -> cited.putIfAbsent(places.of(rule), rule));
        return cited;
    }

    /** Without the quoted lines, which the editor shows as related places. */
    private static String argument(Roster roster, Explanation explanation, Detail detail) {
        String body = ExplanationText.body(
                roster,
                new Explanation(
                        explanation.place(),
                        explanation.headline(),
                        explanation.parts(),
                        List.of(),
                        explanation.days()),
                detail);
        return body.isEmpty() ? "" : "\n\n" + body;
    }

    private static Marker error(Places.Place place, String message) {
        return Marker.at(place, DiagnosticSeverity.Error, Status.INFEASIBLE.word(), message);
    }
}
