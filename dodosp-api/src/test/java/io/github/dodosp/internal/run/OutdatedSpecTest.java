package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.find.SpecFinder;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutdatedSpecTest {
    @Test
    void aSpecThatIsEditedDuringItsSearchKeepsItsFilesAndIsNotReported(@TempDir Path folder) throws IOException {
        Project project = new Project(folder);
        project.write("in/a.roster", Project.FEASIBLE);
        project.generate("csv");
        Map<String, String> before = project.contents("out");
        project.results.clear();
        Spec spec = SpecFinder.at(
                        project.write("in/a.roster", CostlyWard.spec(28, 20)).toString())
                .get(0);
        SolveOptions longSearch = SolveOptions.of(SolveOptions.Goal.GENERATE, Duration.ofMinutes(1))
                .withEffort("max");
        AtomicInteger looks = new AtomicInteger();

        new Run(longSearch, project.to("out", "csv"), BuildCache.none(), project)
                .decideSome(List.of(spec), Map.of(spec, () -> looks.incrementAndGet() > 100));

        assertThat(project.results).isEmpty();
        assertThat(project.contents("out")).isEqualTo(before);
    }
}
