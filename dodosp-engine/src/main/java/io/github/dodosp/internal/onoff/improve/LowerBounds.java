package io.github.dodosp.internal.onoff.improve;

import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.WorkerClass;
import io.github.dodosp.internal.onoff.line.LineConstraints;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lower bounds on the parts of a {@link Score}, so that a search which reaches one may stop. */
final class LowerBounds {

    private LowerBounds() {}

    /** The fewest changes, or denied wishes, if each worker takes its own best line and the requests are ignored. */
    static long against(OnOffProblem problem, List<int[]> leanings, LineProgramme programme) {
        long sum = 0;
        List<int[]> byLine = problem.lineLength() == problem.days()
                ? leanings
                : List.of(leanings.stream().flatMapToInt(Arrays::stream).toArray());
        for (int worker = 0; worker < byLine.size(); worker++) {
            int[] own = byLine.get(worker);
            if (Arrays.stream(own).anyMatch(leaning -> leaning != 0)) {
                LineConstraints constraints = problem.classOf(
                                problem.roster().staff().cohortOf(worker))
                        .constraints();
                sum += programme.least(constraints, own)
                        + Arrays.stream(own).filter(leaning -> leaning < 0).count();
            }
        }
        return sum;
    }

    /** The days of work that the requests need, or that the workers' own rules do if those are more. */
    static long work(OnOffProblem problem, LineProgramme programme) {
        int[] ones = new int[problem.lineLength()];
        Arrays.fill(ones, 1);
        long own = 0;
        for (WorkerClass workerClass : problem.classes()) {
            int free = programme.ignoringCounts(workerClass.constraints(), ones, new byte[ones.length]);
            own += (long) workerClass.size()
                    * Math.max(free, workerClass.constraints().minTotal());
        }
        return Math.max(own, requested(problem));
    }

    /**
     * The least sum of squared surpluses for this much work, which is reached by spreading it evenly over the days that
     * have room.
     */
    static long surplus(OnOffProblem problem, long work) {
        long left = work - requested(problem);
        long squares = 0;
        for (int level = 1; left > 0 && level <= problem.roster().workers(); level++) {
            int height = level;
            long filled = Math.min(
                    left,
                    IntStream.range(0, problem.days())
                            .filter(day -> problem.max(day) - problem.min(day) >= height)
                            .count());
            squares += filled * (2L * level - 1);
            left -= filled;
        }
        return squares;
    }

    private static long requested(OnOffProblem problem) {
        return IntStream.range(0, problem.days()).mapToLong(problem::min).sum();
    }
}
