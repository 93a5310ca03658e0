package io.github.dodosp.internal.review;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.model.Diagnostic;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.report.Review;
import io.github.dodosp.internal.report.stored.StoredResult;
import io.github.dodosp.internal.report.stored.StoredResults;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.run.Today;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads a spec and a stored result, and holds each claim of the one against the other. */
public final class Reviewer {

    /** A listed schedule can have 50,000,000 cells, and so be far larger than any spec. */
    private static final int MOST_MEGABYTES = 256;

    private Reviewer() {}

    /** {@code from} is that of the run which gave the result. */
    public static Review review(String spec, String result, Duration timeLimit, Today from) {
        Reading reading = SpecReader.read(Path.of(spec), spec);
        List<Diagnostic> diagnostics = new ArrayList<>(reading.diagnostics());
        try {
            StoredResult stored = StoredResults.parse(
                    TextFile.open(Path.of(result), MOST_MEGABYTES).text(), spec);
            Reading fitting = stored.size() == null ? reading : reading.identicalOnly();
            diagnostics = fitting.diagnostics();
            Roster roster = fitting.roster();
            if (roster != null && from.past(roster.horizon()) < 0) {
                diagnostics = List.of(new Diagnostic(Diagnostic.Severity.ERROR, spec, 1, 1, Today.NO_DATES, ""));
            } else if (roster != null) {
                Backdrop backdrop = new Backdrop(spec, from.past(roster.horizon()));
                return summed(result, findings(roster, stored, backdrop, Deadline.after(timeLimit)), diagnostics);
            }
        } catch (TextFile.Unreadable e) {
            diagnostics.add(new Diagnostic(Diagnostic.Severity.ERROR, result, 1, 1, e.reason(), ""));
        } catch (StoredResult.Malformed e) {
            diagnostics.add(e.diagnostic(result));
        }
        return new Review(result, Review.Standing.INVALID, List.of(), List.of(), diagnostics);
    }

    private static List<Finding> findings(Roster spec, StoredResult stored, Backdrop backdrop, Deadline deadline) {
        boolean anyNumber = spec.staff().minimal() || stored.size() != null;
        boolean fits = anyNumber
                ? stored.workers() >= 1 && stored.workers() <= Staff.MOST_WORKERS
                : stored.workers() == spec.workers();
        if (stored.days() != spec.days() || !fits) {
            return List.of(Finding.fails("It is for " + Words.count(stored.workers(), "worker") + " over "
                    + Words.count(stored.days(), "day") + ", which is not what the spec has."));
        }
        boolean infeasible = stored.status().equals("infeasible");
        if (infeasible == stored.certificates().isEmpty() || (infeasible && stored.schedule() != null)) {
            return List.of(Finding.fails("Its status, " + stored.status() + ", does not go with what it holds."));
        }
        Roster roster = anyNumber ? spec.withWorkers(stored.workers()) : spec;
        List<Finding> findings = new ArrayList<>();
        if (stored.schedule() != null) {
            findings.add(ScheduleReview.of(roster, stored.schedule(), backdrop));
        }
        Roster cited = backdrop.citedBy(stored.certificates(), roster);
        for (StoredResult.Proof proof : stored.certificates()) {
            findings.add(ProofReview.of(cited, proof, deadline));
        }
        if (stored.size() != null) {
            findings.addAll(SizeReview.of(roster, stored.size(), deadline));
        }
        if (anyNumber && infeasible && cited.equals(roster) && standing(findings) == Review.Standing.HOLDS) {
            findings.add(SizeReview.noNumberWorks(roster, stored, deadline));
        }
        return findings;
    }

    private static Review summed(String file, List<Finding> findings, List<Diagnostic> diagnostics) {
        return new Review(
                file,
                standing(findings),
                findings.stream().map(Finding::sentence).distinct().toList(),
                findings.stream()
                        .flatMap(finding -> finding.breaches().stream())
                        .toList(),
                diagnostics);
    }

    private static Review.Standing standing(List<Finding> findings) {
        return findings.stream()
                .map(Finding::standing)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }
}
