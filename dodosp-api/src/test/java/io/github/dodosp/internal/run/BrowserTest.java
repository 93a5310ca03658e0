package io.github.dodosp.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the pages in headless Chromium, where {@code browser/probe.html} measures them. */
class BrowserTest {
    private static final List<String> NAMES = List.of(
            "=1+1", "<i>x</i>", "../x", "a, b; c|d", "\" onclick=\"x'", "</script>", "a b", "a_20b", "Zoë {{id}}");
    private static final Map<String, String> FACTS = new HashMap<>();
    private static final Optional<Path> CHROMIUM = Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();

    @BeforeAll
    static void measure(@TempDir Path root) throws IOException, InterruptedException {
        if (CHROMIUM.isEmpty()) {
            return;
        }
        generate(new Project(root));
        FACTS.put(
                "year.csv",
                Files.readAllLines(root.resolve("out/year.schedule.csv")).get(50));
        try (InputStream probe = Objects.requireNonNull(BrowserTest.class.getResourceAsStream("/browser/probe.html"))) {
            Files.copy(probe, root.resolve("probe.html"));
        }
        // Chromium's sandbox does not start for root or in most containers.
        Process browser = new ProcessBuilder(
                        CHROMIUM.get().toString(),
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--allow-file-access-from-files",
                        "--user-data-dir=" + root.resolve("profile"),
                        "--dump-dom",
                        root.resolve("probe.html").toUri().toString())
                .redirectOutput(root.resolve("dom").toFile())
                .redirectError(root.resolve("log").toFile())
                .start();
        try {
            assertThat(browser.waitFor(3, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
        } finally {
            browser.destroyForcibly();
        }
        assertThat(browser.exitValue())
                .as(Files.readString(root.resolve("log")))
                .isZero();
        Matcher fact = Pattern.compile("(?m)(?:^|>)([\\w.]+)=(\\S*)$").matcher(Files.readString(root.resolve("dom")));
        while (fact.find()) {
            FACTS.put(fact.group(1), URLDecoder.decode(fact.group(2), UTF_8));
        }
    }

    private static void generate(Project project) throws IOException {
        String names = NAMES.stream()
                .map(name -> '"' + name.replace("\"", "\\\"") + '"')
                .collect(Collectors.joining(", "));
        project.write(
                "in/names.roster",
                "roster \"</title><i>x</i>\"\ndays 2027-03-03..2027-04-02\nworkers " + names
                        + "\nrequests { daily: 9 }\nworker \"../x\" { prefer off: 2027-03-04 }\n");
        project.write("in/year.roster", "days 2027-01-01..2027-12-31\nworkers 50\nrequests { daily: 33 }\n");
        project.write(
                "in/broken.roster",
                "days 4\nworkers Ada, Ben\nrequests { daily: 1 }\nbounds { consecutive on: ..2 }\n");
        project.write("in/broken.lock.csv", "worker,1,2,3,4\nAda,X,X,X,.\nBen,.,.,.,.\n");
        project.write(
                "in/crowded.roster",
                "days 4\nworkers 3\nrequests {\ndaily: 3\nthu: 1\n}\nbounds { consecutive on: ..2 }\n");
        project.write("in/shifts.roster", """
                days 35
                workers Ada
                shifts {
                  EarlyHeadNurse: 8h
                  EarlyNurse: 8h
                  "<i>x</i>": 8h
                }
                requests on EarlyNurse { prefer daily: 1 }
                """);
        project.write(
                "in/shifts.lock.csv",
                "worker,"
                        + IntStream.rangeClosed(1, 35)
                                .mapToObj(Integer::toString)
                                .collect(Collectors.joining(",")) + "\nAda,EarlyHeadNurse,<i>x</i>,."
                        + ",EarlyNurse".repeat(32) + "\n");
        project.write("in/sub/a #1 & 50%.roster", Project.FEASIBLE);
        project.write("in/typo.roster", "dyas 3\n");
        project.generate();
    }

    @BeforeEach
    void needsChromium() {
        assertThat(CHROMIUM.isPresent() || System.getenv("CI") == null)
                .as("CI needs chromium on the PATH")
                .isTrue();
        assumeTrue(CHROMIUM.isPresent(), "there is no chromium on the PATH");
    }

    @Test
    void noPageIsWiderThanTheScreenOrHoldsUsersMarkup() {
        for (String page : List.of("index", "names", "year", "broken", "crowded", "shifts")) {
            for (String width : List.of(".1280", ".360")) {
                assertThat(FACTS)
                        .containsEntry("overflow." + page + width, "0")
                        .containsEntry("markup." + page + width, "0");
            }
        }
    }

    @Test
    void namesStayTextAndEachLinksToItsCalendarAlone() {
        String names = String.join("\n", NAMES);
        assertThat(FACTS)
                .containsEntry("title", "</title><i>x</i>")
                .containsEntry("names", names)
                .containsEntry("calendars.360", "0")
                .containsEntry("alone.360", names)
                .containsEntry("alone.1280", names)
                .containsEntry("wishes", "on*");
    }

    @Test
    void gridAndCalendarShowTheSchedule() {
        assertThat(List.of("W50," + FACTS.get("year.grid"), "W50," + FACTS.get("year.calendar")))
                .containsOnly(FACTS.get("year.csv"));
    }

    @Test
    void headsAndNamesStayInView() {
        for (String width : List.of(".1280", ".360")) {
            assertThat(number("firstRow" + width)).isNegative();
            assertThat(number("head" + width)).isBetween(-1, 1);
            assertThat(number("name" + width)).isBetween(-1, 1);
        }
        assertThat(number("scrolled.360")).isPositive();
    }

    @Test
    void faultsAreMarkedByMoreThanColour() {
        assertThat(FACTS)
                .containsEntry("broken.cells", "on!,on!,on!,\n,,,")
                .containsEntry("broken.cover", "1 1 1 0!")
                .containsEntry("crowded.days", "1 ! 2 ! 3 !")
                .containsEntry("crowded.ratio", "0.67");
    }

    @Test
    void shiftsHaveCodesThatFitAndColoursOfTheirOwn() {
        assertThat(FACTS)
                .containsEntry("shifts.cells", "EHN,I,,EN")
                .containsEntry("shifts.key", "EarlyHeadNurse,EarlyNurse,<i>x</i>")
                .containsEntry("shifts.colours", "3")
                .containsEntry("shifts.clipped.360", "0")
                .containsEntry("shifts.clipped.1280", "0")
                .containsEntry("shifts.totals", "272h")
                .containsEntry("shifts.cost", "Cost: 3");
    }

    @Test
    void theIndexLeadsToEveryPage() {
        assertThat(FACTS)
                .containsEntry(
                        "index.links",
                        "broken.html\ncrowded.html\nnames.html\nshifts.html\nsub/a #1 & 50%.html\nyear.html")
                .containsEntry(
                        "index.badges",
                        "! Breaks rules\n✕ No schedule\n✓ Has a schedule\n✓ Has a schedule\n✓ Has a schedule\n! Invalid spec\n✓ Has a schedule");
    }

    private static int number(String key) {
        return Integer.parseInt(Objects.requireNonNull(FACTS.get(key), key));
    }
}
