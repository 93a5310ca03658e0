package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.Nearest;
import io.github.dodosp.internal.report.certificate.Detail;
import io.github.dodosp.internal.report.certificate.Explanation;
import io.github.dodosp.internal.report.repair.RepairText;
import io.github.dodosp.internal.report.text.SizeText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Repair;
import io.github.dodosp.internal.verdict.Size;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The page of a roster that has no schedule: each conflict, and the repairs.
 *
 * @param opening what is said before the conflicts, or empty
 */
record ProofView(
        String opening,
        List<ConflictView> conflicts,
        List<String> notes,
        List<Remedy> repairs,
        @Nullable ScheduleView nearest) {
    /** One repair. */
    record Remedy(String together, List<RepairText.Step> steps) {}

    static ProofView of(Outcome outcome, Certificate first, @Nullable Nearest nearest) {
        Roster roster = outcome.roster();
        Size size = outcome.size();
        List<ConflictView> conflicts = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        if (size == null) {
            List<Certificate> all = new ArrayList<>(List.of(first));
            all.addAll(outcome.moreCertificates());
            for (Certificate certificate : all) {
                String lead = all.size() == 1
                        ? "Why there is no schedule"
                        : "Conflict " + (conflicts.size() + 1) + " of " + all.size();
                conflicts.add(ConflictView.of(lead, roster, certificate, Explanation.of(roster, certificate)));
            }
        } else {
            add(size.below(), conflicts);
            add(size.above(), conflicts);
            SizeText.otherNumbers(roster, size).ifPresent(notes::add);
        }
        if (outcome.cutShort()) {
            notes.add("Time ran out in the search for a shorter proof, more conflicts and repairs. The proof stands.");
        }
        List<Remedy> repairs = new ArrayList<>();
        for (Repair repair : outcome.repairs()) {
            List<RepairText.Step> steps = RepairText.steps(roster, repair);
            repairs.add(new Remedy(steps.size() == 1 ? "" : Words.capital(RepairText.TOGETHER), steps));
        }
        return new ProofView(
                size == null ? "" : "There is no schedule for any number of workers.",
                conflicts,
                notes,
                repairs,
                nearest == null ? null : ScheduleView.of(roster, nearest));
    }

    private static void add(Size.@Nullable Refusal refusal, List<ConflictView> conflicts) {
        if (refusal != null) {
            conflicts.add(ConflictView.of(
                    Words.capital(SizeText.lead(refusal)),
                    refusal.roster(),
                    refusal.certificate(),
                    SizeText.why(refusal, Detail.FULL)));
        }
    }

    /** The words that lead into the repairs, or none. */
    String remedy() {
        return repairs.isEmpty() ? "" : RepairText.lead(repairs.size());
    }
}
