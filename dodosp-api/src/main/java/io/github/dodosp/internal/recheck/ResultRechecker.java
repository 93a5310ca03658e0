package io.github.dodosp.internal.recheck;

import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.report.RecheckResult;
import io.github.dodosp.internal.report.stored.StoredResult;
import io.github.dodosp.internal.report.stored.StoredResults;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.support.Deadline;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads a spec and a stored result, and holds each claim of the one against the other. */
public final class ResultRechecker {

    /** A listed schedule can have 50,000,000 cells, and so be far larger than any spec. */
    private static final int MOST_MEGABYTES = 256;

    private ResultRechecker() {}

    /** {@code from} is that of the run which gave the result. */
    public static RecheckResult review(String spec, String result, Duration timeLimit, FirstOpenDay from) {
        Reading reading = SpecReader.read(Path.of(spec), spec);
        List<Diagnostic> diagnostics = new ArrayList<>(reading.diagnostics());
        try {
            StoredResult stored = StoredResults.parse(
                    TextFile.open(Path.of(result), MOST_MEGABYTES).text(), spec);
            Reading fitting = stored.size() == null ? reading : reading.identicalOnly();
            diagnostics = new ArrayList<>(fitting.diagnostics());
            Roster roster = fitting.roster();
            if (roster != null && from.past(roster.horizon()) < 0) {
                diagnostics = List.of(
                        Diagnostic.ofFile(Diagnostic.Severity.ERROR, Code.NOT_APPLICABLE, spec, FirstOpenDay.NO_DATES));
            } else if (roster != null) {
                RecheckContext context = new RecheckContext(spec, from.past(roster.horizon()));
                return summed(result, findings(roster, stored, context, Deadline.after(timeLimit)), diagnostics);
            }
        } catch (TextFile.Unreadable e) {
            diagnostics.add(Diagnostic.ofFile(Diagnostic.Severity.ERROR, Code.FILE, result, e.reason()));
        } catch (StoredResult.Malformed e) {
            diagnostics.add(e.diagnostic(result));
        }
        return new RecheckResult(result, RecheckResult.Standing.INVALID, List.of(), List.of(), diagnostics);
    }

    private static List<PartResult> findings(
            Roster spec, StoredResult stored, RecheckContext context, Deadline deadline) throws StoredResult.Malformed {
        boolean anyNumber = spec.staff().minimal() || stored.size() != null;
        boolean fits = anyNumber
                ? stored.workers() >= 1 && stored.workers() <= Staff.MOST_WORKERS
                : stored.workers() == spec.workers();
        if (stored.days() != spec.days() || !fits) {
            return List.of(PartResult.fails("It is for " + Words.count(stored.workers(), "worker") + " over "
                    + Words.count(stored.days(), "day") + ", which is not what the spec has."));
        }
        boolean infeasible = stored.status().equals("infeasible");
        if (infeasible == stored.certificates().isEmpty() || (infeasible && stored.schedule() != null)) {
            return List.of(PartResult.fails("Its status, " + stored.status() + ", does not go with what it holds."));
        }
        Roster roster = anyNumber ? spec.withWorkers(stored.workers()) : spec;
        List<PartResult> findings = new ArrayList<>();
        if (stored.schedule() != null) {
            findings.addAll(ScheduleRecheck.of(roster, stored.schedule(), stored.cost(), context));
        }
        if (stored.lowerBound() != null) {
            findings.add(LowerBoundRecheck.of(roster, stored.lowerBound(), stored.cost(), deadline));
        }
        Roster cited = context.citedBy(stored.certificates(), roster);
        for (StoredResult.Proof proof : stored.certificates()) {
            findings.add(CertificateRecheck.of(cited, proof, deadline));
        }
        if (stored.size() != null) {
            findings.addAll(SizeRecheck.of(roster, stored.size(), deadline));
        }
        if (anyNumber && infeasible && cited.equals(roster) && standing(findings) == RecheckResult.Standing.HOLDS) {
            findings.add(SizeRecheck.noNumberWorks(roster, stored, deadline));
        }
        return findings;
    }

    private static RecheckResult summed(String file, List<PartResult> findings, List<Diagnostic> diagnostics) {
        return new RecheckResult(
                file,
                standing(findings),
                findings.stream().map(PartResult::sentence).distinct().toList(),
                findings.stream()
                        .flatMap(finding -> finding.breaches().stream())
                        .toList(),
                diagnostics);
    }

    private static RecheckResult.Standing standing(List<PartResult> findings) {
        return findings.stream()
                .map(PartResult::standing)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }
}
