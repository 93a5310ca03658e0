package io.github.dodosp.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.analysis.conflict.SizeCertificates;
import io.github.dodosp.internal.analysis.sizing.Sizing;
import io.github.dodosp.internal.engine.Solver;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Size;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds all that a sizing says of up to three workers against brute force. */
class SizingAgreementTest {
    @Test
    void noNumberThatWorksIsRuledOutAndNoneThatFailsIsPromised() {
        AtomicInteger proved = new AtomicInteger();
        SeededCases.run(200, TinyRoster::identical, (tiny, seed) -> {
            Size size = Sizing.search(tiny.roster(), true, 8, Solver.ANY, Deadline.never())
                    .size();
            size = size.withRefusals(
                    SizeCertificates.shrink(size.below(), Solver.ANY, Deadline.never()),
                    SizeCertificates.shrink(size.above(), Solver.ANY, Deadline.never()));
            for (int workers = 1; workers <= 3; workers++) {
                boolean works = tiny.withWorkers(workers).cheapest().isPresent();
                assertThat(works ? isRuledOut(size, workers) : isPromised(size, workers))
                        .as("%d workers, %s, %s", workers, works, size)
                        .isFalse();
            }
            proved.addAndGet(size.proved() ? 1 : 0);
        });
        SeededCases.assertCommon(proved, 150);
    }

    private static boolean isRuledOut(Size size, int workers) {
        Range possible = size.possible();
        return possible == null
                || !possible.contains(workers)
                || Stream.of(size.below(), size.above())
                        .anyMatch(refusal -> refusal != null && refusal.covers().contains(workers));
    }

    private static boolean isPromised(Size size, int workers) {
        Integer min = size.min();
        Integer max = size.max();
        return min != null
                && (workers == min
                        || (max != null && workers == max)
                        || (size.contiguous() && workers > min && (max == null || workers < max)));
    }
}
