package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Roster;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the engine has to say about a spec.
 *
 * @param roster the roster that the verdict is about: for {@code workers minimal}, with the number found
 * @param size for {@code workers minimal} and for sizing
 * @param moreCertificates conflicts that remain when the verdict's is set aside
 * @param cutShort whether the deadline ended the work that follows the verdict
 * @param lowerBound on the cost of any schedule, where one was chosen for its cost
 */
public record Outcome(
        Roster roster,
        Verdict verdict,
        Complexity complexity,
        @Nullable Size size,
        List<Certificate> moreCertificates,
        List<Repair> repairs,
        boolean cutShort,
        @Nullable LowerBound lowerBound) {

    public Outcome(
            Roster roster,
            Verdict verdict,
            Complexity complexity,
            @Nullable Size size,
            List<Certificate> moreCertificates,
            List<Repair> repairs,
            boolean cutShort) {
        this(roster, verdict, complexity, size, moreCertificates, repairs, cutShort, null);
    }

    public Outcome {
        moreCertificates = List.copyOf(moreCertificates);
        repairs = List.copyOf(repairs);
    }

    public Outcome withRepairs(List<Repair> other) {
        return new Outcome(roster, verdict, complexity, size, moreCertificates, other, cutShort, lowerBound);
    }

    /** A verdict with nothing after it. */
    public static Outcome of(Roster roster, Verdict verdict, Complexity complexity) {
        return new Outcome(roster, verdict, complexity, null, List.of(), List.of(), false);
    }
}
