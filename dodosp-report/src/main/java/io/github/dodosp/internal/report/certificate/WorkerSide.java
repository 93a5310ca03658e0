package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.report.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The half of a count that adds up what the workers can give. */
final class WorkerSide {
    private WorkerSide() {}

    static List<Part> of(CountingProof count, List<WorkerShare> all) {
        List<WorkerShare> rows = fewEnough(count, all);
        List<Part> parts = new ArrayList<>();
        parts.add(
                count.isRing()
                        ? ring(count, rows.get(0))
                        : rows.size() == 1 ? alike(count, rows.get(0)) : sum(count, rows));
        if (count.detail() != Detail.BAREST) {
            parts.addAll(BestLines.of(count, rows));
        }
        return parts;
    }

    /** Past the most common reasons, those who give the same are one row whatever their reasons. */
    static List<WorkerShare> fewEnough(CountingProof count, List<WorkerShare> all) {
        List<WorkerShare> rows = all;
        for (int reasons = count.detail().rows - 1; reasons >= 0 && rows.size() > count.detail().rows; reasons--) {
            rows = new ArrayList<>(all.subList(0, reasons));
            rows.addAll(WorkerShare.merge(all.subList(reasons, all.size()), WorkerShare::best));
        }
        return rows;
    }

    private static Part alike(CountingProof count, WorkerShare all) {
        long each = count.shown(all.best());
        String who = all.count() == 1
                ? WorkerNameList.names(count.roster(), all.cohorts(), 1)
                : all.reason().clauses() == null ? "each worker" : "each";
        String gives = switch (count.reading()) {
            case SHORTAGE -> (each == 0 ? " covers none" : " covers at most " + each) + ofTheDays(count);
            case SURPLUS -> (count.countsDaysOff() ? " has at least " : " works at least ") + each + ofTheDays(count);
            case POINTS -> " scores at most " + Words.count(each, "point");
        };
        return new Part.Sum(
                all.because(count, false) + who + gives + all.reason().aside() + ".",
                List.of(),
                Words.count(all.count(), "worker") + " x " + each + " = " + all.count() * each + ", which is "
                        + count.gap() + ".");
    }

    private static String ofTheDays(CountingProof count) {
        if (!count.countsDaysOn()) {
            return " of these " + count.units();
        }
        return (count.days().size() == count.roster().days() ? " of the " : " of these ")
                + Words.count(count.days().size(), "day");
    }

    private static Part ring(CountingProof count, WorkerShare all) {
        long total = count.shown(all.best());
        String gives = switch (count.reading()) {
            case SHORTAGE -> "gives these days at most " + count.units(total);
            case SURPLUS -> "puts at least " + count.units(total) + " on these days";
            case POINTS -> "scores at most " + Words.count(total, "point");
        };
        return new Part.Paragraph("The " + count.workers() + " lines join up into one rotation of "
                + (long) count.workers() * count.roster().days() + " days. " + all.because(count, false)
                + "the whole rotation " + gives + ", which is " + count.gap() + ".");
    }

    private static Part sum(CountingProof count, List<WorkerShare> rows) {
        List<Part.Term> terms = terms(count, rows);
        String lead = switch (count.reading()) {
            case SHORTAGE -> Words.capital(ofTheDays(count).strip()) + ", the workers can cover at most:";
            case SURPLUS ->
                Words.capital(ofTheDays(count).strip()) + ", the workers must "
                        + (count.countsDaysOff() ? "have" : "work") + " at least:";
            case POINTS -> "The workers can score at most:";
        };
        if (terms.size() > count.detail().rows) {
            return new Part.Paragraph(lead + " "
                    + terms.stream()
                            .map(Part.Term::factors)
                            .collect(Collectors.joining(" + "))
                            .replaceAll(" workers?", "")
                    + " = " + count.shown(count.certificate().granted()) + ", which is " + count.gap()
                    + ". Each term is a number of workers times what each of them gives.");
        }
        return new Part.Sum(
                lead,
                terms,
                "That makes " + count.shown(count.certificate().granted()) + ", which is " + count.gap() + ".");
    }

    static List<Part.Term> terms(CountingProof count, List<WorkerShare> rows) {
        List<Part.Term> terms = new ArrayList<>();
        for (WorkerShare share : rows) {
            long each = count.shown(share.best());
            terms.add(new Part.Term(
                    Words.count(share.count(), "worker") + " x " + each, share.count() * each, share.describe(count)));
        }
        return terms;
    }
}
