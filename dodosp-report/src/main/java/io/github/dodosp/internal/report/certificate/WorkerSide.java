package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.report.words.Words;
import java.util.ArrayList;
import java.util.List;

/** The half of a count that adds up what the workers can give. */
final class WorkerSide {
    private static final int MOST_REASONS = 8;
    private static final int MOST_TERMS = 16;

    private WorkerSide() {}

    static List<Part> of(CountingProof count, List<WorkerShare> all) {
        List<WorkerShare> rows = fewEnough(all);
        List<Part> parts = new ArrayList<>();
        parts.add(
                count.isRing()
                        ? ring(count, rows.get(0))
                        : rows.size() == 1 ? alike(count, rows.get(0)) : sum(count, rows));
        parts.addAll(BestLines.of(count, rows));
        return parts;
    }

    /** Past the most common reasons, those who give the same are one row whatever their reasons. */
    static List<WorkerShare> fewEnough(List<WorkerShare> all) {
        if (all.size() <= MOST_REASONS + 2) {
            return all;
        }
        List<WorkerShare> rows = new ArrayList<>(all.subList(0, MOST_REASONS));
        rows.addAll(WorkerShare.merge(all.subList(MOST_REASONS, all.size()), WorkerShare::best));
        return rows;
    }

    private static Part alike(CountingProof count, WorkerShare all) {
        long each = count.shown(all.best());
        String who = all.count() == 1
                ? WorkerNameList.names(count.roster(), all.cohorts(), 1)
                : all.reason().clauses() == null ? "each worker" : "each";
        String gives = switch (count.reading()) {
            case SHORTAGE -> (each == 0 ? " covers none" : " covers at most " + each) + ofTheDays(count);
            case SURPLUS -> " works at least " + each + ofTheDays(count);
            case POINTS -> " scores at most " + Words.count(each, "point");
        };
        return new Part.Sum(
                all.because(count, false) + who + gives + all.reason().aside() + ".",
                List.of(),
                Words.count(all.count(), "worker") + " x " + each + " = " + all.count() * each + ", which is "
                        + count.gap() + ".");
    }

    private static String ofTheDays(CountingProof count) {
        return (count.days().size() == count.roster().days() ? " of the " : " of these ")
                + Words.count(count.days().size(), "day");
    }

    private static Part ring(CountingProof count, WorkerShare all) {
        long total = count.shown(all.best());
        String gives = switch (count.reading()) {
            case SHORTAGE -> "gives these days at most " + Words.count(total, "day") + " of work";
            case SURPLUS -> "puts at least " + Words.count(total, "day") + " of work on these days";
            case POINTS -> "scores at most " + Words.count(total, "point");
        };
        return new Part.Paragraph("The " + count.workers() + " lines join up into one rotation of "
                + (long) count.workers() * count.roster().days() + " days. " + all.because(count, false)
                + "the whole rotation " + gives + ", which is " + count.gap() + ".");
    }

    private static Part sum(CountingProof count, List<WorkerShare> rows) {
        List<Part.Term> terms = new ArrayList<>();
        long restWorkers = 0;
        long rest = 0;
        for (WorkerShare share : rows) {
            long each = count.shown(share.best());
            if (terms.size() >= MOST_TERMS && rows.size() > MOST_TERMS + 1) {
                restWorkers += share.count();
                rest += share.count() * each;
            } else {
                String factors = Words.count(share.count(), "worker") + " x " + each;
                terms.add(new Part.Term(factors, share.count() * each, share.describe(count)));
            }
        }
        if (restWorkers > 0) {
            terms.add(new Part.Term(Words.count(restWorkers, "more worker"), rest, ""));
        }
        String lead = switch (count.reading()) {
            case SHORTAGE -> Words.capital(ofTheDays(count).strip()) + ", the workers can cover at most:";
            case SURPLUS -> Words.capital(ofTheDays(count).strip()) + ", the workers must work at least:";
            case POINTS -> "The workers can score at most:";
        };
        return new Part.Sum(
                lead,
                terms,
                "That makes " + count.shown(count.certificate().granted()) + ", which is " + count.gap() + ".");
    }
}
