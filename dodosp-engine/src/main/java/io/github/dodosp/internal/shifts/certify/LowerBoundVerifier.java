package io.github.dodosp.internal.shifts.certify;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.shifts.compile.CoverCosts;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.compile.UnitCosts;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.LowerBound;
import java.util.Arrays;

/** Works out again what a {@link LowerBound}'s prices and splits prove, with no search for a schedule. */
public final class LowerBoundVerifier {

    /** What a proof comes to. */
    public sealed interface Result {}

    /** No schedule costs less. */
    public record Proves(long value) implements Result {}

    /** It names a tally, worker or day that the roster lacks, or has numbers too large to add up. */
    public record Misfit() implements Result {}

    private final CoverCosts cover;
    private final LagrangianBound bounds;
    private final long largestPrice;

    /** For each of the proof's tallies, the roster's. */
    private final int[] tallies;

    private LowerBoundVerifier(CoverCosts cover, LagrangianBound bounds, int[] tallies) {
        this.cover = cover;
        this.bounds = bounds;
        this.tallies = tallies;
        largestPrice = LagrangianBound.largestPrice(cover);
    }

    /**
     * Works out the bound, whatever value the proof claims.
     *
     * @throws io.github.dodosp.internal.support.OutOfBudget at the deadline, or if the roster is too large
     */
    public static Result verify(Roster roster, LowerBound proof, Deadline deadline) {
        if (proof.root().split() == null && proof.root().prices().length == 0 && proof.value() <= 0) {
            return new Proves(0);
        }
        CoverCosts cover = new CoverCosts(new ShiftProblem(roster, true, deadline));
        UnitCosts units = UnitCosts.of(roster);
        int[] tallies =
                proof.tallies().stream().mapToInt(cover.tallies::indexOf).toArray();
        if (!LagrangianBound.fits(cover.problem)
                || proof.scale() < 1
                || proof.scale() > units.scale()
                || Arrays.stream(tallies).anyMatch(tally -> tally < 0)
                || Arrays.stream(tallies).distinct().count() < tallies.length) {
            return new Misfit();
        }
        LowerBoundVerifier verifier =
                new LowerBoundVerifier(cover, new LagrangianBound(cover, units, proof.scale(), deadline), tallies);
        return verifier.fits(proof.root()) ? new Proves(verifier.bound(proof.root(), Subset.ALL)) : new Misfit();
    }

    private boolean fits(LowerBound.Node node) {
        long[] prices = node.prices();
        LowerBound.Split split = node.split();
        return (prices.length == 0 || prices.length == tallies.length * cover.days)
                && Arrays.stream(prices).allMatch(price -> price >= -largestPrice && price <= largestPrice)
                && (split == null || (fits(split.question()) && fits(split.yes()) && fits(split.no())));
    }

    private boolean fits(LowerBound.Question question) {
        if (question instanceof LowerBound.HasValue has) {
            return within(has.worker(), cover.problem.roster.workers()) && within(has.day(), cover.days);
        }
        LowerBound.AtMost atMost = (LowerBound.AtMost) question;
        return within(atMost.tally(), tallies.length)
                && within(atMost.day(), cover.days)
                && within(atMost.most() + 1, CoverCosts.OPEN);
    }

    private static boolean within(int index, int count) {
        return index >= 0 && index < count;
    }

    private long bound(LowerBound.Node node, Subset subset) {
        LowerBound.Split split = node.split();
        if (split != null) {
            LowerBound.Question question = split.question() instanceof LowerBound.AtMost atMost
                    ? new LowerBound.AtMost(tallies[atMost.tally()], atMost.day(), atMost.most())
                    : split.question();
            return Math.min(
                    bound(split.yes(), subset.with(question, true)), bound(split.no(), subset.with(question, false)));
        }
        long[] given = node.prices();
        long[] prices = new long[cover.slots()];
        for (int tally = 0; tally * cover.days < given.length; tally++) {
            System.arraycopy(given, tally * cover.days, prices, tallies[tally] * cover.days, cover.days);
        }
        return bounds.of(prices, subset).value();
    }
}
