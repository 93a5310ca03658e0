package io.github.dodosp.internal.improve;

import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.line.Track;
import io.github.dodosp.internal.problem.Crew;
import io.github.dodosp.internal.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What no schedule can beat, so that a search which gets there may stop. */
final class Floors {

    private Floors() {}

    /** The cells that go against these leanings if each worker thinks only of itself. */
    static long against(Problem problem, List<int[]> leanings, LineProgramme programme) {
        long sum = 0;
        List<int[]> byLine = problem.lineLength() == problem.days()
                ? leanings
                : List.of(leanings.stream().flatMapToInt(Arrays::stream).toArray());
        for (int worker = 0; worker < byLine.size(); worker++) {
            int[] own = byLine.get(worker);
            if (Arrays.stream(own).anyMatch(leaning -> leaning != 0)) {
                Track track = problem.crewOf(problem.roster().staff().cohortOf(worker))
                        .track();
                sum += programme.least(track, own)
                        + Arrays.stream(own).filter(leaning -> leaning < 0).count();
            }
        }
        return sum;
    }

    /** The days of work that the requests need, or that the workers' own rules do if those are more. */
    static long work(Problem problem, LineProgramme programme) {
        int[] ones = new int[problem.lineLength()];
        Arrays.fill(ones, 1);
        long own = 0;
        for (Crew crew : problem.crews()) {
            int free = programme.ignoringCounts(crew.track(), ones, new byte[ones.length]);
            own += (long) crew.size() * Math.max(free, crew.track().minTotal());
        }
        return Math.max(own, requested(problem));
    }

    /** The sum of squares if the surplus of this much work is level over the days that have room for it. */
    static long surplus(Problem problem, long work) {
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

    private static long requested(Problem problem) {
        return IntStream.range(0, problem.days()).mapToLong(problem::min).sum();
    }
}
