package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagesTest {
    private Project project;

    @BeforeEach
    void anEmptyProject(@TempDir Path root) {
        project = new Project(root);
    }

    @Test
    void everyKindOfCertificateHasAPageWithItsRepairs() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/messages"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".roster")).toList()) {
                project.write("in/" + file.getFileName(), Files.readString(file));
            }
        }
        project.generate("html");
        List<Result> infeasible = project.results.stream()
                .filter(result -> result.status() == Status.INFEASIBLE)
                .toList();
        assertThat(infeasible).hasSizeGreaterThan(30);
        for (Result result : infeasible) {
            String page = page(result.file().replace("in/", "").replace(".roster", ""));
            assertThat(page).contains("class=\"conflict\"").doesNotContain("in/", "left:-", "width:-");
            assertThat(page.contains("id=\"repairs\""))
                    .isEqualTo(!((Result.Solved) result.answer()).repairs().isEmpty());
        }
    }

    @Test
    void aProofAboutShiftsMarksItsDaysAndNamesItsShiftsAsText() throws IOException {
        String ward = """
    days 2027-03-01..2027-03-07
    workers Ada, Ben, Cleo
    shifts {
      Early: 07:00..15:00
      "<Late>": 14:00..22:00
    }
    bounds { rest: 11h.. }
    """;
        project.write("in/count.roster", ward + "requests on \"<Late>\" { tue: 2 }\nrequests on Early { wed: 2 }\n");
        project.write("in/worker.roster", ward + "worker Ada {\n\"<Late>\": tue\nEarly: wed\n}\n");
        project.generate("html");
        assertThat(page("count"))
                .contains(
                        "<tr><td>1<td class=\"fault\">2 !<td class=\"fault\">3 !<td>4",
                        "The requests need</span> <b>4</b>",
                        "The workers can give</span> <b>3</b>",
                        "for &lt;Late&gt;",
                        "<code>rest: 11h..</code>")
                .doesNotContain("<Late>");
        assertThat(page("worker"))
                .contains("at least 11h of rest", "must work &lt;Late&gt; on Tue 2 Mar", "must work Early on Wed 3 Mar")
                .doesNotContain("<Late>");
    }

    @Test
    void aHugeScheduleIsCutAndItsCoverCountsEveryone() throws IOException {
        project.write("in/a.roster", "days 7\nworkers 50000\nrequests { daily: 31234 }\n");
        project.generate("html");
        assertThat(page("a"))
                .contains("the first 1000 of 50000 workers", "</div>31234<", ">W1000<")
                .doesNotContain(">W1001<");
    }

    @Test
    void cellsThatACommittedScheduleLacksAreUnknown() throws IOException {
        project.write("in/a.roster", "days 2027-03-01..2027-03-03\nworkers Ada, Ben\n");
        project.write("in/a.lock.csv", "worker,2027-03-01,2027-03-02\nAda,X,.\nEve,.,X\n");
        project.generate("html");
        assertThat(page("a"))
                .contains("Ada</a><td class=\"on\">on<td><td>?\n", "Ben</a><td>?<td>?<td>?\n", "Eve has a row");
    }

    @Test
    void aRunThatGoesRoundTheEndIsMarkedAtBothEnds() throws IOException {
        project.write("in/a.roster", "days 7\nworkers Ada\nedges cyclic\nbounds { consecutive on: ..1 }\n");
        project.write("in/a.lock.csv", "worker,1,2,3,4,5,6,7\nAda,X,.,.,.,.,.,X\n");
        project.generate("html");
        assertThat(page("a"))
                .contains("Ada</a><td class=\"on fault\">on!<td><td><td><td><td><td class=\"on fault\">on!");
    }

    @Test
    void anUndecidedRosterClaimsNothing() throws IOException {
        project.write("in/a.roster", Project.FEASIBLE);
        project.generate("html");
        Outcome found = ((Result.Solved) project.results.get(0).answer()).outcome();
        Outcome open = new Outcome(
                found.roster(), new Verdict.Undecided(), found.complexity(), null, List.of(), List.of(), true);
        StringWriter page = new StringWriter();
        Format.HTML.write(
                new Result("a.roster", List.of(), new Result.Solved(open, false, List.of(), Duration.ZERO)), "", page);
        assertThat(page.toString())
                .contains("Undecided", "Neither a schedule nor a proof")
                .doesNotContain("<table");
    }

    @Test
    void theBytesAreTheSameInAnyLocaleAndZone() throws IOException {
        project.write("in/a.roster", "days 2027-03-20..2027-04-30\nworkers Ida, Ian\nrequests { daily: 1 }\n");
        project.write("in/b.roster", "days 9\nworkers 1\nrequests { day 2: 2 }\n");
        project.generate(BuildCache.none(), "html");
        List<String> plain = List.of(page("a"), page("b"), page("index"));
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            project.generate(BuildCache.none(), "html");
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
        assertThat(List.of(page("a"), page("b"), page("index"))).isEqualTo(plain);
    }

    private String page(String name) throws IOException {
        return Files.readString(project.root.resolve("out/" + name + ".html"));
    }
}
