package io.github.dodosp.internal.lsp.diagnostics;

import io.github.dodosp.internal.lsp.workspace.Places;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.source.Diagnostic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** Marks the reader's errors and warnings. Those of a table are also summed up where the spec names it, as it may not be open. */
final class InputMarkers {

    private static final int MOST_FIXES_IN_SUMMARY = 5;

    private final Snapshot snapshot;
    private final Places places;
    private final List<Marker> markers = new ArrayList<>();

    private InputMarkers(Snapshot snapshot, Places places) {
        this.snapshot = snapshot;
        this.places = places;
    }

    static List<Marker> of(List<Diagnostic> diagnostics, Snapshot snapshot, Places places) {
        Map<String, List<Diagnostic>> byFile = new LinkedHashMap<>();
        diagnostics.forEach(each ->
                byFile.computeIfAbsent(each.file(), first -> new ArrayList<>()).add(each));
        InputMarkers all = new InputMarkers(snapshot, places);
        byFile.forEach(all::add);
        return all.markers;
    }

    private void add(String file, List<Diagnostic> diagnostics) {
        List<Marker> own = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            Places.Place place = places.of(file, diagnostic.span());
            if (place == null) {
                markers.add(marker(
                        places.whereNamed(file), diagnostic, UserText.printable(file) + ": " + diagnostic.message()));
            } else {
                Diagnostic.Fix fix = diagnostic.fix();
                own.add(marker(place, diagnostic, diagnostic.message())
                        .withFixes(fix == null ? List.of() : List.of(QuickFix.of(fix, place.document(), snapshot))));
            }
        }
        markers.addAll(own);
        if (!own.isEmpty() && !file.equals(snapshot.name())) {
            markers.add(summary(file, diagnostics, own));
        }
    }

    private Marker summary(String file, List<Diagnostic> diagnostics, List<Marker> own) {
        Diagnostic worst = diagnostics.stream()
                .min(Comparator.comparing(Diagnostic::severity))
                .orElseThrow();
        String more = own.size() == 1 ? "" : " (and " + (own.size() - 1) + " more in this file)";
        return marker(places.whereNamed(file), worst, withPlace(worst) + more)
                .withRelated(own.stream()
                        .map(each -> new DiagnosticRelatedInformation(
                                each.document().location(each.diagnostic().getRange()),
                                each.diagnostic().getMessage()))
                        .toList())
                .withFixes(own.stream()
                        .flatMap(each -> each.fixes().stream())
                        .limit(MOST_FIXES_IN_SUMMARY)
                        .toList());
    }

    private static String withPlace(Diagnostic diagnostic) {
        return UserText.place(diagnostic.file(), diagnostic.line(), diagnostic.column()) + diagnostic.message();
    }

    private static Marker marker(Places.Place place, Diagnostic diagnostic, String message) {
        DiagnosticSeverity severity = switch (diagnostic.severity()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
        };
        return Marker.at(place, severity, diagnostic.code().word(), message);
    }
}
