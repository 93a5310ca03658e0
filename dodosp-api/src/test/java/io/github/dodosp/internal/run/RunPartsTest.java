package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.run.find.NamePatterns;
import io.github.dodosp.internal.run.options.TimeLimit;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunPartsTest {
    @ParameterizedTest
    @CsvSource({"FEASIBLE,UNDECIDED,3", "UNDECIDED,INFEASIBLE,1", "INFEASIBLE,BAD_INPUT,2", "BAD_INPUT,FAULT,4"})
    void theGraverExitWins(Exit lesser, Exit graver, int code) {
        assertThat(List.of(lesser.or(graver).code(), graver.or(lesser).code())).containsOnly(code);
    }

    @Test
    void aFaultOfOursClaimsNothing() {
        Result result = LoadedSpec.guarded("a.roster", List.of(), () -> {
            throw new IllegalStateException("a schedule breaks a rule");
        });
        assertThat(Exit.of(result)).isEqualTo(Exit.FAULT);
        assertThat(result.status()).isEqualTo(Status.UNDECIDED);
        assertThat(result.diagnostics().get(0).message()).contains("a fault in dodosp", "a schedule breaks a rule");
    }

    @ParameterizedTest
    @CsvSource({
        "**/*.roster,a.roster,true",
        "**/*.roster,x/y/a.roster,true",
        "*.roster,x/a.roster,false",
        "x/,x/y/a.roster,true",
        "x/**/a.roster,x/ba.roster,false",
        "?.roster,ab.roster,false",
        "[a] (1).roster,[a] (1).roster,true",
        "a.roster,axroster,false"
    })
    void patterns(String pattern, String name, boolean matches) {
        assertThat(new NamePatterns(List.of(pattern), List.of()).test(name)).isEqualTo(matches);
        assertThat(new NamePatterns(List.of(), List.of(pattern)).test(name)).isEqualTo(!matches);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "NaN", "5d", "1,5", ""})
    void badTimeLimits(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> TimeLimit.parse(text));
    }

    @Test
    void timeLimitsMayBeFractionsOrHuge() {
        assertThat(TimeLimit.parse("0.5")).hasMillis(500);
        assertThat(TimeLimit.parse("1e400")).isGreaterThan(Duration.ofDays(36_500));
    }

    @Test
    void progressRepeatsUntilItIsStopped() throws InterruptedException {
        List<String> lines = new CopyOnWriteArrayList<>();
        CountDownLatch twice = new CountDownLatch(2);
        Progress progress = Progress.start("a.roster", Duration.ofMillis(1), line -> {
            lines.add(line);
            twice.countDown();
        });
        boolean heard = twice.await(1, TimeUnit.MINUTES);
        progress.stop();
        assertThat(heard).isTrue();
        assertThat(lines).allMatch(line -> line.startsWith("a.roster: still solving after "));
    }
}
