package io.github.dodosp.internal.onoff.lagrangian;

import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.onoff.certify.Certificates;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.ScheduleAssembler;
import io.github.dodosp.internal.onoff.compile.Weights;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.SeededRandom;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.stream.IntStream;

/**
 * Valid lines that miss the requests by as few worker-days as a price search can find. With a cap on the prices every
 * missed worker-day comes to cost the same, so the search settles on few misses and not on evenly spread ones.
 */
public final class NearestCover {
    private static final double PRICE_CAP = 2;
    private static final int LEAST_PATIENCE = 30;
    private static final int MOST_PATIENCE = 400;

    private static final int ROUNDS_BETWEEN_BOUNDS = 12;
    private static final int[] LARGEST_WEIGHTS = {1, 2, 6};

    /**
     * What the search came to.
     *
     * @param least no schedule misses by fewer worker-days
     */
    public record Nearest(Schedule.Lines lines, long least) {}

    private NearestCover() {}

    /**
     * Every worker must have a line.
     *
     * @param known no schedule misses by less
     * @param patience the steps to go on for without a gain
     */
    public static Nearest search(OnOffProblem problem, long known, long patience, Deadline deadline) {
        long least = known;
        LineProgramme programme = new LineProgramme(deadline);
        CoverMultipliers multipliers = new CoverMultipliers(problem, PRICE_CAP);
        LineMover mover = LineMover.open(problem, multipliers, LineMover.FIRST_POOL, programme, new SeededRandom(3));
        Schedule.Lines best = ScheduleAssembler.schedule(problem, mover.sharedLines());
        long missing = multipliers.missing();
        long lastGain = programme.work();
        int idle = 0;
        while (missing > least
                && idle < MOST_PATIENCE
                && (idle < LEAST_PATIENCE || programme.work() - lastGain < patience)) {
            deadline.check();
            // Early on nearly every step is a gain, so the first rounds run to their end and do not stop at each one.
            mover.round(idle == 0 ? least : missing - 1);
            if (multipliers.missing() < missing) {
                missing = multipliers.missing();
                best = ScheduleAssembler.schedule(problem, mover.sharedLines());
                lastGain = programme.work();
                idle = 0;
            } else {
                idle = mover.fineRounds() > 0 ? idle + 1 : 0;
                if (idle % ROUNDS_BETWEEN_BOUNDS == ROUNDS_BETWEEN_BOUNDS / 3 && idle <= LEAST_PATIENCE) {
                    least = Math.max(least, bound(problem, multipliers, missing, deadline));
                }
            }
        }
        return new Nearest(best, least);
    }

    /**
     * A lower bound on the missed worker-days. Missing one makes up at most the largest weight, so the bound is the
     * shortfall divided by that weight.
     */
    private static long bound(OnOffProblem problem, CoverMultipliers multipliers, long goal, Deadline deadline) {
        double[] direction = IntStream.range(0, problem.slots())
                .mapToDouble(slot -> -multipliers.lambda(slot))
                .toArray();
        long bound = 0;
        for (int index = 0; index < LARGEST_WEIGHTS.length && bound < goal; index++) {
            int largest = LARGEST_WEIGHTS[index];
            Certificate.Counting counting =
                    Certificates.counting(problem, Weights.round(problem, direction, largest), deadline);
            bound = counting == null
                    ? bound
                    : Math.max(bound, (counting.need() - counting.capacity() + largest - 1) / largest);
        }
        return bound;
    }
}
